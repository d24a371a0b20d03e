package org.capwright.ui.editor;

import org.capwright.ui.support.Theme;
import org.capwright.ui.support.Wording;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The line at the foot of an editor: the latest message if there is one, and else a hint. */
public final class Messages {
  private String hint = "";
  private String message = "";
  private boolean refusal;
  private boolean wraps;
  private Runnable listener = () -> {};

  /** Shows a message until the user does something else. */
  public void tell(String text) {
    show(text, false, true);
  }

  /** Shows a message during a drag, on one line, so that the view keeps its size. */
  void prompt(String text) {
    show(text, false, false);
  }

  /** Says why something cannot be done. */
  public void refuse(String reason) {
    show(reason, true, true);
  }

  public void clear() {
    show("", false, false);
  }

  public String text() {
    return message.isEmpty() ? hint : message;
  }

  public boolean isRefusal() {
    return refusal;
  }

  void setHint(String text) {
    hint = text;
    listener.run();
  }

  /** Creates the line's control. A long message makes it taller; a hint is cut short. */
  Control createLine(Composite parent) {
    var line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 3).applyTo(line);
    var label = new Label(line, SWT.WRAP);
    var data = new GridData(SWT.FILL, SWT.TOP, true, false);
    data.widthHint = 1;
    label.setLayoutData(data);
    int oneLine = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    listener =
        () -> {
          if (!label.isDisposed() && !text().equals(label.getToolTipText())) {
            label.setText(LegacyActionTools.escapeMnemonics(text()));
            label.setToolTipText(text());
            label.setForeground(refusal ? Theme.refusal() : null);
            data.heightHint = wraps ? SWT.DEFAULT : oneLine;
            label.requestLayout();
          }
        };
    listener.run();
    return line;
  }

  private void show(String text, boolean isRefusal, boolean mayWrap) {
    message = Wording.of(text);
    refusal = isRefusal;
    wraps = mayWrap;
    listener.run();
  }
}
