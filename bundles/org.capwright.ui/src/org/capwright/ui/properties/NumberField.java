package org.capwright.ui.properties;

import java.util.function.Consumer;
import org.capwright.ui.support.Numbers;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A text field whose value counts once the user presses Enter or leaves it. */
public final class NumberField {
  private static final int DIGITS = 10;

  private final Text text;
  private String shown = "";

  public NumberField(Composite parent, String name, Consumer<String> receiver) {
    text = new Text(parent, SWT.BORDER);
    text.setData(FormToolkit.KEY_DRAW_BORDER, false);
    text.setToolTipText(name);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(text);
    Listener commit =
        event -> {
          // What is shown is rounded, so an untouched field must change nothing.
          if (!text.getText().equals(shown)) {
            shown = text.getText();
            receiver.accept(shown);
          }
        };
    text.addListener(SWT.DefaultSelection, commit);
    text.addListener(SWT.FocusOut, commit);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addListener(SWT.FocusOut, event -> text.clearSelection());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            text.setText(shown);
          }
        });
  }

  /** Shows a value, unless the user is in the middle of typing another. */
  public void show(double value, boolean enabled) {
    String next = Numbers.format(value, DIGITS);
    if (text.getText().equals(shown) && !next.equals(shown)) {
      shown = next;
      text.setText(next);
    }
    text.setEnabled(enabled);
  }

  /** Shows no value, as for several that differ, unless the user is typing one. */
  void showBlank(boolean enabled) {
    if (text.getText().equals(shown) || !enabled) {
      shown = "";
      text.setText("");
    }
    text.setEnabled(enabled);
  }

  public void clear() {
    showBlank(false);
  }
}
