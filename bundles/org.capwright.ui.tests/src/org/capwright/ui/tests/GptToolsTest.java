package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.gpt.GptScheme;
import org.capwright.gpt.GptSpline;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

/** The menus of the GPT scheme edit and simplify, each in one step. */
class GptToolsTest extends InWorkbench {
  @Test
  void edgesAreInsertedAndRemoved() {
    Editor editor = Editor.on(sheet());
    Ui.run(() -> editor.document().setScheme(GptScheme.ID));
    Ui.run(() -> editor.session().selection().select(MeshSelection.ofFaces(14)));
    User.press("alt+s", "i");
    untilPatches(editor, 39);
    activateWindow();
    Ui.run(() -> editor.session().selection().select(MeshSelection.ofEdges(1)));
    User.press("alt+s", "r");
    untilPatches(editor, 38);
    activateWindow();
    User.press("ctrl+z", "ctrl+z");
    editor.untilMesh("the control mesh", sheet()::equals);
  }

  @Test
  void simplifyingIsPreviewedFirst() {
    Editor editor = Editor.on(sheet());
    User.press("alt+t", "y");
    Ui.untilActive("Simplify");
    User.press("5", "0", "percent");
    Ui.control(Label.class, "the result for 50 %", label -> label.getText().contains(", 1 after"));
    assertEquals("Deviation (mm)", Ui.get(() -> editor.session().scene().legend().title()));
    assertEquals(0, editor.undoSteps());
    User.press("Return");
    untilPatches(editor, 1);
    assertEquals(1, editor.undoSteps());
    assertEquals("", Ui.get(() -> editor.session().scene().legend().title()));
  }

  @Test
  void aSolidBecomesFixedPatchesAndAChangeOfSettingsDropsThePreview() {
    Editor editor = Editor.on(Primitives.box(2, 2, 2, 2, 2, 2));
    User.press("alt+t", "y");
    Ui.untilActive("Simplify");
    Ui.run(() -> editor.document().setMirror(Optional.of(Mirror.X)));
    activateWindow();
    Ui.until(
        "the dialog to close",
        () ->
            Stream.of(Ui.display().getShells())
                .noneMatch(shell -> shell.getText().equals("Simplify")));
    User.press("alt+t", "y");
    Ui.untilActive("Simplify");
    User.press("5", "percent");
    Ui.control(
        Label.class,
        "the result for 5 %",
        label -> label.getText().matches("(?s).*, 6 after.*Symmetry goes off.*"));
    User.press("Return");
    Ui.until("fixed patches", () -> editor.document().scheme().equals("bezier"));
  }

  private static void untilPatches(Editor editor, int count) {
    Ui.until(
        count + " patches",
        () ->
            editor.document().state().content() instanceof GptSpline spline
                && spline.patchCount() == count);
  }
}
