package org.capwright.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.model.Field;
import org.capwright.model.Polylines;
import org.capwright.ui.support.FieldText;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** The fields of the latest operation, in a row below the viewport. */
final class OperationBar {
  private final Composite control;
  private final Runnable onLeave;
  private final Pencil pencil;
  private final IBindingService bindings =
      PlatformUI.getWorkbench().getService(IBindingService.class);
  private final Map<Field, String> entered = new HashMap<>();
  private final List<Control> inputs = new ArrayList<>();
  private boolean keysTaken;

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
    this.onLeave = onLeave;
    control = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().center(true).spacing(8).applyTo(control);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .exclude(true)
        .applyTo(control);
    control.setVisible(false);
    control.addListener(SWT.Dispose, event -> takeKeys(false));
    // The rows wrap, so the height follows the width.
    parent.addListener(SWT.Resize, event -> fitWidth());
  }

  void show(String title, List<Field> fields, Map<String, ?> presets, Listener listener) {
    Stream.of(control.getChildren()).forEach(Control::dispose);
    inputs.clear();
    entered.clear();
    var heading = new Label(control, SWT.NONE);
    heading.setText(LegacyActionTools.escapeMnemonics(title));
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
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
      input.setToolTipText(field.label());
      inputs.add(input);
      watch(input, listener, true);
      if (field.kind() == Field.Kind.POLYLINES) {
        addPencil((Text) input, listener);
      }
    }
    addButton(Texts.get("OperationBar.ok"), listener::accept, listener);
    addButton(Texts.get("OperationBar.cancel"), listener::cancel, listener);
    layOut(true);
  }

  void setFocus() {
    inputs.stream().findFirst().ifPresent(Control::setFocus);
  }

  /** Hands the keys back to the viewport, if a field has them. */
  void leave() {
    if (keysTaken) {
      takeKeys(false);
      onLeave.run();
    }
  }

  /** The controls stay until the next are shown, since one of them may be sending an event. */
  void hide() {
    if (!control.isDisposed() && control.getVisible()) {
      leave();
      layOut(false);
    }
  }

  private Control create(Field field, Consumer<String> receiver) {
    if (field.kind() == Field.Kind.TOGGLE) {
      var box = new Button(control, SWT.CHECK);
      box.setText(field.label());
      box.setSelection(field.suggestion().equals(true));
      box.addListener(SWT.Selection, event -> receiver.accept(String.valueOf(box.getSelection())));
      return box;
    }
    var pair = new Composite(control, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(4).applyTo(pair);
    new Label(pair, SWT.NONE).setText(field.label());
    if (field.kind() == Field.Kind.CHOICE) {
      var combo = new Combo(pair, SWT.READ_ONLY);
      combo.setItems(field.choices().toArray(String[]::new));
      combo.select(0);
      combo.addListener(SWT.Selection, event -> receiver.accept(combo.getText()));
      return combo;
    }
    var text = new Text(pair, SWT.BORDER);
    int width =
        switch (field.kind()) {
          case TEXT, POLYLINES -> 200;
          case COUNT -> 28;
          default -> 64;
        };
    RowDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
    text.setText(entered.getOrDefault(field, FieldText.suggestion(field)));
    text.addListener(SWT.Modify, event -> receiver.accept(text.getText()));
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    return text;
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
    var button = new Button(control, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    watch(button, listener, false);
  }

  /** The editor's commands have plain letters and digits as keys, which must reach the fields. */
  private void watch(Control input, Listener listener, boolean enterAccepts) {
    input.addListener(SWT.FocusIn, event -> takeKeys(true));
    input.addListener(SWT.FocusOut, event -> takeKeys(false));
    input.addListener(
        SWT.Traverse,
        event -> {
          boolean accepts = enterAccepts && event.detail == SWT.TRAVERSE_RETURN;
          if (accepts || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            Runnable answer = accepts ? listener::accept : listener::cancel;
            answer.run();
          }
        });
  }

  private void takeKeys(boolean take) {
    if (take != keysTaken) {
      keysTaken = take;
      bindings.setKeyFilterEnabled(!take);
    }
  }

  private void fitWidth() {
    ((GridData) control.getLayoutData()).widthHint = control.getParent().getClientArea().width;
  }

  private void layOut(boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    fitWidth();
    control.setVisible(shown);
    control.getParent().layout(true, true);
  }
}
