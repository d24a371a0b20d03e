package org.capwright.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.Content;

/** What the history keeps to get from one state to another. */
final class StateDifference {
  private static final Content NO_CONTENT = new UnreadContent("", "");

  /** The state to get to, without what may be large: the content and the choices. */
  private final DocumentState settings;

  private final UnaryOperator<Content> content;
  private final Map<Integer, Optional<String>> faceChoices;
  private final Map<Integer, Optional<String>> nodeChoices;

  StateDifference(DocumentState from, DocumentState to) {
    Content target = to.content();
    if (!from.scheme().equals(to.scheme())) {
      content = old -> target;
    } else if (from.content().equals(target)) {
      content = old -> old;
    } else {
      content = from.content().differenceTo(target);
    }
    SurfaceOptions general = to.options().withFaceChoices(Map.of()).withNodeChoices(Map.of());
    settings = to.withContent(NO_CONTENT).withOptions(general);
    faceChoices = changes(from.options().faceChoices(), to.options().faceChoices());
    nodeChoices = changes(from.options().nodeChoices(), to.options().nodeChoices());
  }

  DocumentState apply(DocumentState from) {
    SurfaceOptions options =
        settings
            .options()
            .withFaceChoices(changed(from.options().faceChoices(), faceChoices))
            .withNodeChoices(changed(from.options().nodeChoices(), nodeChoices));
    return settings.withContent(content.apply(from.content())).withOptions(options);
  }

  private static Map<Integer, Optional<String>> changes(
      Map<Integer, String> from, Map<Integer, String> to) {
    var changes = new HashMap<Integer, Optional<String>>();
    Stream.concat(from.keySet().stream(), to.keySet().stream())
        .filter(place -> !Objects.equals(from.get(place), to.get(place)))
        .forEach(place -> changes.put(place, Optional.ofNullable(to.get(place))));
    return changes;
  }

  private static Map<Integer, String> changed(
      Map<Integer, String> choices, Map<Integer, Optional<String>> changes) {
    var result = new HashMap<>(choices);
    result.keySet().removeAll(changes.keySet());
    changes.forEach((place, id) -> id.ifPresent(present -> result.put(place, present)));
    return result;
  }
}
