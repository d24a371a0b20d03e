package org.capwright.rcp;

import org.capwright.ui.support.Texts;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** What the Outline and the Properties show beside the welcome page. */
final class NoDocumentPage extends MessagePage implements IContentOutlinePage, IPropertySheetPage {
  NoDocumentPage() {
    setMessage(Texts.get("NoDocumentPage.message"));
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
