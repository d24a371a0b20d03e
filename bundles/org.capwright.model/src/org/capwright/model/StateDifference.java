package org.capwright.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.PartNames;
import org.capwright.mesh.edit.Mirror;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.Content;

/** What the history keeps to get from one state to another. */
final class StateDifference {
  private final String scheme;
  private final UnaryOperator<Content> content;
  private final LengthUnit unit;
  private final Optional<Mirror> mirror;
  private final PartNames names;
  private final BodyTable bodies;
  private final Links links;
  private final SurfaceOptions generalOptions;
  private final Map<Integer, Optional<String>> faceChoices;
  private final Map<Integer, Optional<String>> nodeChoices;

  StateDifference(DocumentState from, DocumentState to) {
    scheme = to.scheme();
    Content target = to.content();
    if (!from.scheme().equals(scheme)) {
      content = old -> target;
    } else if (from.content().equals(target)) {
      content = old -> old;
    } else {
      content = from.content().differenceTo(target);
    }
    unit = to.unit();
    mirror = to.mirror();
    names = to.partNames();
    bodies = to.bodyTable();
    links = to.links();
    generalOptions = to.options().withFaceChoices(Map.of()).withNodeChoices(Map.of());
    faceChoices = changes(from.options().faceChoices(), to.options().faceChoices());
    nodeChoices = changes(from.options().nodeChoices(), to.options().nodeChoices());
  }

  DocumentState apply(DocumentState from) {
    SurfaceOptions options =
        generalOptions
            .withFaceChoices(changed(from.options().faceChoices(), faceChoices))
            .withNodeChoices(changed(from.options().nodeChoices(), nodeChoices));
    return new DocumentState(
        scheme, content.apply(from.content()), unit, options, mirror, names, bodies, links);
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
