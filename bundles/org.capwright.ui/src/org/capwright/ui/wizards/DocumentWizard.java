package org.capwright.ui.wizards;

import org.capwright.kernel.InputException;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** The New, Import or Export wizard, as the word after its class name in the plugin.xml says. */
public final class DocumentWizard extends Wizard
    implements INewWizard, IImportWizard, IExportWizard, IExecutableExtension {
  public static final String NEW_ID = "org.capwright.ui.newDocument";

  private String word = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    word = String.valueOf(data);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    switch (word) {
      case "new" -> show(Texts.get("DocumentWizard.new"), new NewDocumentPage());
      case "import" -> show(Texts.get("DocumentWizard.import"), new ImportPage());
      default -> show(Texts.get("DocumentWizard.export"), exportPage());
    }
  }

  @Override
  public boolean performFinish() {
    return ((FormPage) getStartingPage()).finish();
  }

  private void show(String title, FormPage page) {
    setWindowTitle(title);
    addPage(page);
  }

  private static FormPage exportPage() {
    if (!(Documents.activePage().getActiveEditor() instanceof DocumentEditor editor)) {
      return refusal(Texts.get("DocumentWizard.noDocument"));
    }
    return editor
        .session()
        .document()
        .readOnlyReason()
        .map(DocumentWizard::refusal)
        .orElseGet(() -> new ExportPage(editor));
  }

  private static FormPage refusal(String reason) {
    return new FormPage(Texts.get("DocumentWizard.export"), reason) {
      @Override
      protected void createFields(Composite form) {}

      @Override
      protected void check() {
        throw new InputException(reason);
      }
    };
  }
}
