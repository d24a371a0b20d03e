package org.capwright.gpt.ui;

import java.util.function.Consumer;
import org.capwright.gpt.GptContent;
import org.capwright.gpt.Stars;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The choice between the paper's shape at extraordinary vertices and the fair one. */
public final class StarsSection extends DocumentSection {
  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    label(parent, Texts.get("StarsSection.stars"));
    Button fair =
        getWidgetFactory().createButton(parent, Texts.get("StarsSection.fair"), SWT.CHECK);
    fair.setToolTipText(Texts.get("StarsSection.fairTip"));
    fair.addListener(SWT.Selection, event -> change(now -> set(now, fair.getSelection())));
    return selection -> {
      if (selection.document().state().content() instanceof GptContent content) {
        fair.setSelection(content.stars() == Stars.FAIR);
      }
    };
  }

  private static void set(DocumentSelection selection, boolean isFair) {
    if (selection.document().state().content() instanceof GptContent content) {
      selection
          .document()
          .setContent(
              Texts.get("StarsSection.step"), content.withStars(isFair ? Stars.FAIR : Stars.PAPER));
    }
  }
}
