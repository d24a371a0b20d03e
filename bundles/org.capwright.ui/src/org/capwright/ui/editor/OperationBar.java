package org.capwright.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.capwright.model.Field;
import org.capwright.model.Polylines;
import org.capwright.ui.support.FieldText;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The fields of the latest operation, in a row below the viewport. */
final class OperationBar {
  private final FieldRow row;
  private final Pencil pencil;
  private final Map<Field, String> entered = new HashMap<>();
  private final List<Control> inputs = new ArrayList<>();

  /** Lets the user draw a polyline in the viewport, at a typed depth. */
  interface Pencil {
    void draw(String depth, Consumer<List<double[]>> answer);
  }

  /** What the user does in the bar. */
  interface Listener {
    /** Hears the text of each field that has been touched. */
    void changed(Map<Field, String> texts);

    void accept();

    void cancel();
  }

  OperationBar(Composite parent, Runnable onLeave, Pencil pencil) {
    this.pencil = pencil;
    row = new FieldRow(parent, onLeave);
  }

  void show(String title, List<Field> fields, Map<String, ?> presets, Listener listener) {
    row.begin(title);
    inputs.clear();
    entered.clear();
    for (Field field : fields) {
      if (presets.get(field.key()) instanceof Double preset) {
        entered.put(field, Numbers.format(preset, 10));
      }
      Control input =
          create(
              field,
              text -> {
                entered.put(field, text);
                listener.changed(Map.copyOf(entered));
              });
      input.setToolTipText(Texts.term(field.label()));
      inputs.add(input);
      watch(input, listener, true);
      if (field.kind() == Field.Kind.POLYLINES) {
        addPencil((Text) input, listener);
      }
    }
    addButton(Texts.get("OperationBar.ok"), listener::accept, listener);
    addButton(Texts.get("OperationBar.cancel"), listener::cancel, listener);
    row.show();
  }

  void setFocus() {
    inputs.stream().findFirst().ifPresent(Control::setFocus);
  }

  /** Hands the keys back to the viewport, if a field has them. */
  void leave() {
    row.leave();
  }

  void hide() {
    row.hide();
  }

  private Control create(Field field, Consumer<String> receiver) {
    return row.add(field, entered.getOrDefault(field, FieldText.suggestion(field)), receiver);
  }

  private void addPencil(Text points, Listener listener) {
    var depth = new AtomicReference<>("0");
    Consumer<List<double[]>> add =
        drawn -> {
          if (!points.isDisposed() && points.isVisible()) {
            points.setText(Polylines.added(points.getText(), drawn));
            points.setFocus();
          }
        };
    addButton(Texts.get("OperationBar.draw"), () -> pencil.draw(depth.get(), add), listener);
    Control field = create(Field.length("depth", Texts.get("OperationBar.atDepth"), 0), depth::set);
    field.setToolTipText(Texts.get("OperationBar.depthTip"));
    watch(field, listener, true);
  }

  private void addButton(String label, Runnable action, Listener listener) {
    var button = new Button(row.control, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    watch(button, listener, false);
  }

  private void watch(Control input, Listener listener, boolean enterAccepts) {
    row.watch(
        input, enterAccepts ? Optional.of(listener::accept) : Optional.empty(), listener::cancel);
  }
}
