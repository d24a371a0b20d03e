package org.capwright.ui.views;

import java.util.List;
import org.capwright.ui.wizards.DocumentWizard;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor, with the Outline and the Properties to its right and Surface Quality below. */
public final class ModellingPerspective implements IPerspectiveFactory {
  public static final String ID = "org.capwright.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.73f, editor);
    side.addView(IPageLayout.ID_OUTLINE);
    side.addView(ParameterView.ID);
    layout
        .createFolder("lower", IPageLayout.BOTTOM, 0.4f, "side")
        .addView(IPageLayout.ID_PROP_SHEET);
    IFolderLayout foot = layout.createFolder("foot", IPageLayout.BOTTOM, 0.82f, editor);
    foot.addView(QualityView.ID);
    foot.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    List.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET, QualityView.ID, ParameterView.ID)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut(DocumentWizard.NEW_ID);
  }
}
