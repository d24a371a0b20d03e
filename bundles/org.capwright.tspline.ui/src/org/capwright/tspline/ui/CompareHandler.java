package org.capwright.tspline.ui;

import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.Document;
import org.capwright.tspline.IntervalMesh;
import org.capwright.tspline.TSplineScheme;
import org.capwright.tspline.UnfitMeshException;
import org.capwright.ui.commands.EditorHandler;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Opens the GT-spline of a T-spline's mesh, or the other way round, beside the editor. If the mesh
 * has no T-spline, it selects what is in the way.
 */
public final class CompareHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    editor.session().attempt(() -> compare(editor));
  }

  private static void compare(DocumentEditor editor) {
    Document document = editor.session().document();
    ControlMesh mesh =
        document.mesh().orElseThrow(() -> new InputException(Texts.get("CompareHandler.noMesh")));
    boolean toGt = document.scheme().equals(TSplineScheme.ID);
    try {
      Task.<Object>await(
              Texts.get("CompareHandler.findingKnotIntervals"),
              progress -> toGt ? mesh : IntervalMesh.fitting(mesh).toSpline(mesh))
          .ifPresent(
              other ->
                  showBeside(
                      editor,
                      Document.of(other, document.extensions()),
                      toGt
                          ? Texts.get("CompareHandler.gtSpline")
                          : Texts.get("CompareHandler.tSpline")));
    } catch (UnfitMeshException unfit) {
      editor.session().selection().select(unfit.places());
      throw new InputException(Texts.get("CompareHandler.noTSpline", unfit.reason()), unfit);
    }
  }

  /** The first editor is now half as wide. */
  private static void refit(Session session) {
    session.scene().fit();
    session.changed();
  }

  private static void showBeside(DocumentEditor editor, Document other, String scheme) {
    IWorkbenchPage page = editor.getSite().getPage();
    other.setUnit(editor.session().document().unit());
    Documents.show(
        page,
        other,
        Texts.get("CompareHandler.documentName", Documents.stem(editor.getPartName()), scheme));
    if (page.getActiveEditor() instanceof DocumentEditor opened && opened != editor) {
      opened.session().shading().choose(editor.session().shading().id());
      EModelService models = editor.getSite().getService(EModelService.class);
      MPart part = opened.getSite().getService(MPart.class);
      Object present = part.getParent();
      if (present instanceof MPartSashContainerElement left) {
        MPartStack right = models.createModelElement(MPartStack.class);
        right.getChildren().add(part);
        right.setSelectedElement(part);
        models.insert(right, left, EModelService.RIGHT_OF, 0.5f);
        page.activate(editor);
        page.activate(opened);
        Display.getCurrent().asyncExec(() -> refit(editor.session()));
      }
    }
  }
}
