package org.capwright.ui.wizards;

import java.util.Optional;
import org.capwright.kernel.InputException;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;

/** Writes the active editor's document in any format that can hold it. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private Optional<ExportPage> page = Optional.empty();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle(Texts.get("ExportWizard.export"));
    if (!(Documents.activePage().getActiveEditor() instanceof DocumentEditor editor)) {
      addPage(refusal(Texts.get("ExportWizard.noDocument")));
      return;
    }
    Optional<String> unreadable = editor.session().document().readOnlyReason();
    if (unreadable.isEmpty()) {
      page = Optional.of(new ExportPage(editor));
    }
    addPage(page.isPresent() ? page.get() : refusal(unreadable.get()));
  }

  @Override
  public boolean performFinish() {
    return page.orElseThrow().start();
  }

  private static IWizardPage refusal(String reason) {
    return new FormPage(Texts.get("ExportWizard.export"), reason) {
      @Override
      protected void createFields(Composite form) {}

      @Override
      protected void check() {
        throw new InputException(reason);
      }
    };
  }
}
