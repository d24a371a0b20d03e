package org.capwright.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.capwright.analysis.Extremes;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Surface;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Field;
import org.capwright.model.ShadingInfo;
import org.capwright.model.Specimen;
import org.capwright.ui.support.FieldText;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;

/**
 * The shading of an editor: which it is, what was typed for it, and the Jobs that keep its colours
 * up to date.
 */
public final class ShadingRun {
  private final Session session;
  private final Document document;
  private final LatestTask work = new LatestTask();
  private final LatestTask search = new LatestTask();
  private final Map<String, Settings> settings = new HashMap<>();
  private String id = "shaded";
  private List<Field> fields = List.of();
  private Optional<Colouring> colouring = Optional.of(Finish.SHADED);
  private Optional<Extremes> extremes = Optional.empty();
  private String problem = "";
  private Optional<DocumentState> coloured = Optional.empty();

  /** What the user has typed for one shading. It is kept while others are shown. */
  static final class Settings {
    final Map<String, String> texts = new HashMap<>();
    String low = "";
    String high = "";
  }

  private record Outcome(
      Surface surface, List<Field> fields, Optional<Colouring> colouring, String problem) {}

  ShadingRun(Session session) {
    this.session = session;
    document = session.document();
  }

  public String id() {
    return id;
  }

  /** Goes over to an installed shading. */
  public void choose(String shading) {
    id = document.extensions().shading(shading).id();
    fields = List.of();
    colouring = Optional.empty();
    problem = "";
    start(true);
    session.changed();
  }

  /** Returns the least and the greatest value, once they have been found. */
  public Optional<Extremes> extremes() {
    return extremes;
  }

  /**
   * Says why there are no colours, or why the typed range is not used; it is empty if all is well.
   */
  public String problem() {
    return problem.isEmpty()
        ? Objects.toString(Numbers.fault(() -> map().ifPresent(this::ranged)), "")
        : problem;
  }

  String label() {
    return document.extensions().shading(id).label();
  }

  List<Field> fields() {
    return fields;
  }

  Settings settings() {
    return settings.computeIfAbsent(id, any -> new Settings());
  }

  /** Returns the values as the shading gave them, with its own range. */
  Optional<ValueMap> map() {
    return colouring.filter(ValueMap.class::isInstance).map(ValueMap.class::cast);
  }

  /** Works the colours out anew once changes have paused, unless they suit any surface. */
  void update() {
    if (dependsOnModel()) {
      search.abandon();
      work.whenQuiet(() -> start(false));
    }
  }

  /** Does that after a step of the history; during a drag the legend holds still. */
  void catchUp() {
    if (dependsOnModel() && !coloured.equals(Optional.of(document.state()))) {
      update();
    }
  }

  /** Shows the colours with the range that was typed. */
  void show() {
    Colouring shown = colouring.orElse(Finish.SHADED);
    session
        .scene()
        .setColouring(shown instanceof ValueMap map && problem().isEmpty() ? ranged(map) : shown);
    session.changed();
  }

  void close() {
    work.abandon();
    search.abandon();
  }

  private boolean dependsOnModel() {
    return !fields.isEmpty() || colouring.filter(Finish.class::isInstance).isEmpty();
  }

  private ValueMap ranged(ValueMap map) {
    Settings typed = settings();
    return map.withRange(
        new Range(
            typed.low.isBlank()
                ? map.range().low()
                : Numbers.require(Texts.get("ShadingRun.lowName"), typed.low),
            typed.high.isBlank()
                ? map.range().high()
                : Numbers.require(Texts.get("ShadingRun.highName"), typed.high)));
  }

  private void start(boolean isAsked) {
    close();
    extremes = Optional.empty();
    document
        .surface()
        .current()
        .ifPresent(
            live -> {
              DocumentState state = document.state();
              Surface surface = live.surface().copy();
              ShadingInfo info = document.extensions().shading(id);
              Map<String, String> texts = Map.copyOf(settings().texts);
              coloured = Optional.of(state);
              var task =
                  new Task<Outcome>(
                      info.label(),
                      progress ->
                          colour(
                              info,
                              new Specimen(state, surface, document.extensions(), progress),
                              texts),
                      outcome -> {
                        if (document.surface().current().equals(Optional.of(live))) {
                          receive(outcome);
                        }
                      });
              task.onRefusal(
                  reason -> receive(new Outcome(surface, List.of(), Optional.empty(), reason)));
              work.start(task);
              if (isAsked) {
                task.waitBriefly();
              }
            });
  }

  /** A value that is refused must not take away the field in which to mend it. */
  private static Outcome colour(ShadingInfo info, Specimen specimen, Map<String, String> texts) {
    List<Field> fields = info.fields(specimen);
    try {
      Map<String, Object> values = new HashMap<>();
      fields.stream()
          .filter(field -> texts.containsKey(field.key()))
          .forEach(
              field ->
                  values.put(
                      field.key(),
                      FieldText.read(
                          field, texts.getOrDefault(field.key(), ""), specimen.state().unit())));
      return new Outcome(
          specimen.surface(), fields, Optional.of(info.colouring(specimen, values)), "");
    } catch (InputException e) {
      return new Outcome(
          specimen.surface(), fields, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  private void receive(Outcome outcome) {
    fields = outcome.fields;
    colouring = outcome.colouring;
    problem = outcome.problem;
    show();
    map()
        .ifPresent(
            map -> {
              var task =
                  new Task<Optional<Extremes>>(
                      label(),
                      progress -> Extremes.of(outcome.surface, map.gauge(), progress),
                      found -> {
                        extremes = found;
                        session.changed();
                      });
              task.onRefusal(session.messages()::refuse).setSystem(true);
              search.start(task);
            });
  }
}
