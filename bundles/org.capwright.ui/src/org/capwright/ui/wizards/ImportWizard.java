package org.capwright.ui.wizards;

import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a document from a file in any readable format. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private final ImportPage page = new ImportPage();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle(Texts.get("ImportWizard.import"));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    page.start(Documents.activePage());
    return true;
  }
}
