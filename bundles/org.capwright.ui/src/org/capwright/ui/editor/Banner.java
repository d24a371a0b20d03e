package org.capwright.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.capwright.ui.support.Wording;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Notices above the viewport, each with links that deal with it. They wait for the user. */
public final class Banner {
  private final Composite control;
  private final Map<String, Control> notices = new HashMap<>();

  /** A link in a notice. Following it removes the notice. */
  public record Choice(String label, Runnable action) {}

  Banner(Composite parent) {
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(control);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(control);
  }

  /** Shows a notice in place of any other on the same topic. */
  public void show(String topic, String text, Choice... choices) {
    if (control.isDisposed()) {
      return;
    }
    hide(topic);
    var notice = new Composite(control, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2 + choices.length).spacing(8, 0).applyTo(notice);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(notice);
    new Label(notice, SWT.NONE).setImage(JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
    var label = new Label(notice, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(Wording.of(text)));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    for (Choice choice : choices) {
      var link = new Link(notice, SWT.NONE);
      link.setText("<a>" + choice.label() + "</a>");
      link.addListener(
          SWT.Selection,
          event -> {
            hide(topic);
            choice.action().run();
          });
    }
    notices.put(topic, notice);
    layOut();
  }

  public void hide(String topic) {
    Control notice = notices.remove(topic);
    if (notice != null && !notice.isDisposed()) {
      notice.dispose();
      layOut();
    }
  }

  private void layOut() {
    ((GridData) control.getLayoutData()).exclude = notices.isEmpty();
    control.setVisible(!notices.isEmpty());
    control.getParent().layout(true, true);
  }
}
