package org.capwright.fit.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Reference;
import org.capwright.ui.editor.Banner;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;

/** Fits a new cage, or that of the active document, to a scan. The scan becomes a reference. */
public final class FitWizard extends Wizard implements IImportWizard {
  private final IWorkbenchPage window = Documents.activePage();
  private final Optional<DocumentEditor> editor =
      window.getActiveEditor() instanceof DocumentEditor active
          ? Optional.of(active)
          : Optional.empty();
  private final FitPage page;

  public FitWizard() {
    this(Optional.empty());
  }

  /** A scan that is named gets a cage of its own, whatever the active document is. */
  FitWizard(Optional<String> scan) {
    page =
        new FitPage(
            editor.filter(any -> scan.isEmpty()).map(active -> active.session().document()),
            scan.orElse(""),
            editor.filter(active -> active.session().scene().camera().isYUp()).isPresent());
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle(Texts.get("FitWizard.title"));
    addPage(page);
  }

  /** Without a preview to take, the wizard stays open until the fit is done. */
  @Override
  public boolean performFinish() {
    Optional<Fitted> fitted = page.fitted();
    fitted.ifPresentOrElse(
        this::deliver,
        () ->
            page.fit(
                done -> {
                  getShell().close();
                  deliver(done);
                }));
    return fitted.isPresent();
  }

  private void deliver(Fitted fitted) {
    Reference scan = fitted.request().scan();
    if (fitted.request().cage().isPresent()) {
      Session session = editor.orElseThrow().session();
      session.attempt(
          () -> {
            link(session.document(), scan);
            session
                .document()
                .edit(
                    MeshOperation.together(
                        Texts.get("FitWizard.step"), (mesh, selection) -> fitted.result().edit()),
                    MeshSelection.EMPTY);
          });
    } else {
      Document document = Document.of(fitted.result().cage(), Extensions.installed());
      link(document, scan);
      document.file().markUnsaved();
      Documents.show(
          window,
          document,
          Texts.get("FitWizard.name", Documents.stem(String.valueOf(scan.file().getFileName()))));
      Session.of(document)
          .ifPresent(
              session -> {
                session.scene().camera().setYUp(page.isYUp());
                session.changed();
              });
    }
    if (!fitted.warnings().isEmpty() && window.getActiveEditor() instanceof DocumentEditor shown) {
      shown
          .banner()
          .show(
              "fit",
              String.join("\n", fitted.warnings()),
              new Banner.Choice(Texts.get("FitWizard.dismiss"), () -> {}));
    }
  }

  private static void link(Document document, Reference scan) {
    document.setReferences(
        Texts.get("FitWizard.linkStep"),
        Stream.concat(document.state().references().stream(), Stream.of(scan)).distinct().toList());
  }
}
