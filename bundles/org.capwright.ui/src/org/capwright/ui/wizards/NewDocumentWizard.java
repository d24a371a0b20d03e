package org.capwright.ui.wizards;

import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Starts a document from a primitive or a sample. */
public final class NewDocumentWizard extends Wizard implements INewWizard {
  public static final String ID = "org.capwright.ui.newDocument";

  private final NewDocumentPage page = new NewDocumentPage();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle(Texts.get("NewDocumentWizard.new"));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    page.open(Documents.activePage());
    return true;
  }
}
