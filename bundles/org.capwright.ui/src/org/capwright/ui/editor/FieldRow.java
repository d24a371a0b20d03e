package org.capwright.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.model.Field;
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

/** A row of fields below the viewport. It wraps, and takes no room while it is hidden. */
final class FieldRow {
  final Composite control;

  private final Runnable onLeave;
  private final IBindingService bindings =
      PlatformUI.getWorkbench().getService(IBindingService.class);
  private boolean keysTaken;

  /** Takes what hands the focus back to the viewport. */
  FieldRow(Composite parent, Runnable onLeave) {
    this.onLeave = onLeave;
    control = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().margins(3, 0).center(true).spacing(8).applyTo(control);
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

  /** Empties the row but for a heading. */
  void begin(String title) {
    Stream.of(control.getChildren()).forEach(Control::dispose);
    var heading = new Label(control, SWT.NONE);
    heading.setText(LegacyActionTools.escapeMnemonics(title));
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
  }

  /** Adds the control for a field, which starts with a text and tells the receiver each new one. */
  Control add(Field field, String start, Consumer<String> receiver) {
    if (field.kind() == Field.Kind.TOGGLE) {
      var box = new Button(control, SWT.CHECK);
      box.setText(Texts.term(field.label()));
      box.setSelection(Boolean.parseBoolean(start));
      box.addListener(SWT.Selection, event -> receiver.accept(String.valueOf(box.getSelection())));
      return box;
    }
    var pair = new Composite(control, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(4).applyTo(pair);
    new Label(pair, SWT.NONE).setText(Texts.term(field.label()));
    if (field.kind() == Field.Kind.CHOICE) {
      var combo = new Combo(pair, SWT.READ_ONLY);
      combo.setItems(field.choices().stream().map(Texts::term).toArray(String[]::new));
      combo.select(field.choices().indexOf(start));
      combo.addListener(
          SWT.Selection,
          event -> receiver.accept(field.choices().get(Math.max(0, combo.getSelectionIndex()))));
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
    if (field.kind() == Field.Kind.ANGLE) {
      new Label(pair, SWT.NONE).setText("°");
    }
    text.setText(start);
    text.addListener(SWT.Modify, event -> receiver.accept(text.getText()));
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addListener(SWT.FocusOut, event -> text.clearSelection());
    return text;
  }

  /** Adds a field that acts at once, so that Enter and Escape just leave it. */
  Control addLive(Field field, String start, Consumer<String> receiver) {
    Control input = add(field, start, receiver);
    if (input instanceof Text) {
      RowDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(input);
    }
    input.setToolTipText(Texts.term(field.label()));
    watch(input, Optional.of(this::leave), this::leave);
    return input;
  }

  /** The editor's commands have plain letters and digits as keys, which must reach the fields. */
  void watch(Control input, Optional<Runnable> onEnter, Runnable onEscape) {
    input.addListener(SWT.FocusIn, event -> takeKeys(true));
    input.addListener(SWT.FocusOut, event -> takeKeys(false));
    input.addListener(
        SWT.Traverse,
        event -> {
          boolean enters = onEnter.isPresent() && event.detail == SWT.TRAVERSE_RETURN;
          if (enters || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            (enters ? onEnter.get() : onEscape).run();
          }
        });
  }

  /** Hands the keys back to the viewport, if a field has them. */
  void leave() {
    if (keysTaken) {
      takeKeys(false);
      onLeave.run();
    }
  }

  void show() {
    layOut(true);
  }

  /** The controls stay until the next are added, since one of them may be sending an event. */
  void hide() {
    if (!control.isDisposed() && control.getVisible()) {
      leave();
      layOut(false);
    }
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
