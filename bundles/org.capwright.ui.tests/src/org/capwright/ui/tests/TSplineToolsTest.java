package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.tspline.Shape;
import org.capwright.tspline.TSpline;
import org.capwright.tspline.TSplineScheme;
import org.capwright.ui.files.Documents;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;

/** A click on the surface refines a T-spline, in one step. */
class TSplineToolsTest extends InWorkbench {
  @Test
  void aClickRefinesAndUndoTakesItBack() {
    Editor editor = Editor.on(sheet());
    Ui.run(() -> editor.document().setScheme(TSplineScheme.ID));
    Editor.named("mesh");
    TSpline before = spline(editor);

    Ui.run(() -> execute(editor, "org.capwright.tspline.ui.refineS"));
    User.click(editor.at(new double[] {5, 5, 0}));
    Ui.until("more points", () -> spline(editor).points().size() > before.points().size());
    assertEquals(2, editor.undoSteps());

    User.press("Escape", "ctrl+z");
    Ui.until("the earlier spline", () -> spline(editor).equals(before));
  }

  @Test
  void theOutlineTellsAClosedSurfaceFromAnOpenOne() {
    untilOutlined(Shape.SPHERE, "closed");
    untilOutlined(Shape.CYLINDER, "open");
  }

  private static void untilOutlined(Shape shape, String word) {
    TSpline spline = shape.make(3, 3, 2, 10);
    Ui.run(
        () ->
            Documents.show(
                Documents.activePage(), Document.of(spline, Extensions.installed()), shape.name()));
    Editor.named(shape.name());
    Ui.control(
        Tree.class,
        "the word " + word,
        tree ->
            tree.getItemCount() > 0
                && tree.getItem(0).getItemCount() > 0
                && tree.getItem(0).getItem(0).getText().contains(": " + word));
  }

  private static TSpline spline(Editor editor) {
    return Ui.get(() -> (TSpline) editor.document().state().content());
  }

  private static void execute(Editor editor, String command) {
    try {
      editor.part().getSite().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
  }
}
