package org.capwright.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.analysis.Extremes;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Field;
import org.capwright.ui.support.FieldText;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.capwright.ui.support.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** The fields of the shading, the range of its legend and its extremes, if it has any of those. */
final class ShadingBar {
  private final Session session;
  private final ShadingRun shading;
  private final FieldRow row;
  private List<Object> builtFor = List.of();
  private List<Text> ends = List.of();
  private Optional<Link> status = Optional.empty();

  ShadingBar(Composite parent, Session session, Runnable onLeave) {
    this.session = session;
    shading = session.shading();
    row = new FieldRow(parent, onLeave);
    session.onChange(this::follow);
  }

  private void follow() {
    boolean hasFields = shading.map().isPresent() || !shading.fields().isEmpty();
    if (!hasFields && shading.problem().isEmpty()) {
      builtFor = List.of();
      row.hide();
      return;
    }
    List<Object> wanted =
        List.of(
            shading.id(),
            hasFields,
            shading.fields().stream().map(field -> field.key() + field.suggestion()).toList());
    if (!wanted.equals(builtFor)) {
      builtFor = wanted;
      build(hasFields);
    }
    shading
        .map()
        .filter(any -> !ends.isEmpty())
        .ifPresent(
            map -> {
              ends.get(0).setMessage(Numbers.format(map.range().low(), 4));
              ends.get(1).setMessage(Numbers.format(map.range().high(), 4));
            });
    status.ifPresent(this::showStatus);
  }

  private void build(boolean hasRange) {
    ShadingRun.Settings typed = shading.settings();
    row.begin(shading.label());
    for (Field field : shading.fields()) {
      row.addLive(
          field,
          typed.texts.getOrDefault(field.key(), FieldText.suggestion(field)),
          text -> {
            typed.texts.put(field.key(), text);
            shading.update();
          });
    }
    ends =
        hasRange
            ? List.of(
                addEnd(Texts.get("ShadingBar.low"), typed.low, text -> typed.low = text),
                addEnd(Texts.get("ShadingBar.high"), typed.high, text -> typed.high = text))
            : List.of();
    var link = new Link(row.control, SWT.NONE);
    link.addListener(SWT.Selection, event -> mark(event.text.equals("least")));
    status = Optional.of(link);
    row.show();
  }

  private Text addEnd(String label, String start, Consumer<String> keeper) {
    return (Text)
        row.addLive(
            Field.text("end", label, ""),
            start,
            text -> {
              keeper.accept(text);
              shading.show();
            });
  }

  /** The text stays while new extremes are sought, or the row would jump. */
  private void showStatus(Link link) {
    String problem = shading.problem();
    String text =
        problem.isEmpty()
            ? shading
                .extremes()
                .map(this::describe)
                .orElse(link.getText().contains("<a") ? link.getText() : "")
            : problem.replace("<", "‹").replace("&", "&&");
    if (!text.equals(link.getText())) {
      link.setText(text);
      link.setForeground(problem.isEmpty() ? null : Theme.refusal());
      row.show();
    }
  }

  /** Of a value with a lower limit, such as a radius, only the least matters. */
  private String describe(Extremes extremes) {
    ValueMap map = shading.map().orElseThrow();
    String least = Texts.get("ShadingBar.least", quantity(extremes.least().value(), map));
    String greatest = Texts.get("ShadingBar.greatest", quantity(extremes.greatest().value(), map));
    return "<a href=\"least\">"
        + least
        + "</a>"
        + (map.alert().filter(alert -> alert.low() == 0).isPresent()
            ? ""
            : "    <a href=\"greatest\">" + greatest + "</a>");
  }

  private static String quantity(double value, ValueMap map) {
    return Numbers.format(value, 4) + (map.unit().equals("°") ? "" : " ") + map.unit();
  }

  private void mark(boolean isLeast) {
    shading
        .extremes()
        .ifPresent(
            found ->
                session.scene().setMarks((isLeast ? found.least() : found.greatest()).position()));
    session.changed();
  }
}
