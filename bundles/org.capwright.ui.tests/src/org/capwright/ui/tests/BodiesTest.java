package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalInt;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.viewport.Picture;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

/** Hidden and locked bodies, and how the gizmo holds a selection. */
class BodiesTest extends InWorkbench {
  @Test
  void aHiddenBodyIsNeitherDrawnNorPickedAndALockedOneStays() {
    Editor editor = Editor.on(sheet());
    MeshSelection face = MeshSelection.ofFaces(0);
    Ui.run(
        () ->
            editor
                .document()
                .setBodies(
                    "Colour",
                    face,
                    body -> body.withColour(OptionalInt.of(0xff0000)).withLocked(true)));
    assertTrue(redPixels(editor) > 1000);
    User.click(editor.at(MIDDLE));
    User.press("z");
    User.enter("5");
    Ui.until("the reason", () -> editor.session().messages().text().startsWith("Body 1 is locked"));
    assertEquals(sheet(), editor.mesh());
    User.press("shift+h");
    editor.untilSelected(MeshSelection.EMPTY);
    assertEquals(0, redPixels(editor));
    User.click(editor.at(MIDDLE));
    User.press("ctrl+a");
    editor.untilSelected(MeshSelection.EMPTY);
    User.press("ctrl+z");
    assertTrue(redPixels(editor) > 1000);
  }

  @Test
  void theEditorsKeysActOnABodyThatIsPickedInTheOutline() {
    Editor editor = Editor.on(sheet());
    pickFirstBody();
    User.press("z");
    User.enter("5");
    editor.untilMesh("the move", mesh -> mesh.coordinate(0, 2) == 5);
    pickFirstBody();
    User.press("shift+d");
    OperationsTest.untilField("X");
    User.enter("100");
    editor.untilMesh(
        "the copy",
        mesh -> mesh.topology().nodeCount() > ROW * ROW && mesh.coordinate(ROW * ROW, 0) == 70);
  }

  @Test
  void aSoftSelectionTurnsAboutAMovedPivot() {
    Editor editor = Editor.on(sheet());
    User.click(editor.at(MIDDLE));
    User.press("shift+o", "shift+p", "x");
    User.enter("10");
    User.press("e", "z");
    User.enter("90");
    editor.untilMesh("the turn", mesh -> mesh.coordinate(MIDDLE, 1) == -10);
    assertArrayEquals(new double[] {10, -10, 0}, editor.position(MIDDLE));
    // The radius is 30, so the next node turns by three quarters of the angle.
    assertEquals(-20 * Math.sin(Math.toRadians(67.5)), editor.position(MIDDLE - 1)[1], 1e-12);
    assertEquals(1, editor.undoSteps());
  }

  @Test
  void theGizmoFollowsTheNormal() {
    ControlMesh box = Primitives.box(20, 20, 20, 1, 1, 1);
    Editor editor = Editor.on(box);
    Ui.run(() -> editor.session().selection().select(MeshSelection.ofNodes(0)));
    User.press("a", "z");
    User.enter("10*sqrt(3)");
    editor.untilMesh("the move", mesh -> !mesh.equals(box));
    assertArrayEquals(
        Arrays.stream(box.position(0)).map(x -> 2 * x).toArray(), editor.position(0), 1e-12);
  }

  @Test
  void aMirroringScaleTurnsTheFacesInTheSameStep() {
    ControlMesh box = Primitives.box(20, 20, 20, 1, 1, 1);
    Editor editor = Editor.on(box);
    User.press("ctrl+a", "r", "x");
    User.enter("-1");
    editor.untilMesh("the turned faces", mesh -> !mesh.topology().equals(box.topology()));
    assertEquals(-box.coordinate(0, 0), editor.position(0)[0]);
    editor.untilSelected(MeshSelection.ofNodes(0, 1, 2, 3, 4, 5, 6, 7));
    assertEquals(1, editor.undoSteps());
  }

  @Test
  void aPointOfTheSurfaceIsDraggedAndItsNodeFollows() {
    Editor editor = Editor.on(sheet());
    User.click(editor.at(MIDDLE));
    User.press("shift+e", "z");
    User.enter("4");
    editor.untilMesh("the move", mesh -> !mesh.equals(sheet()));
    // A regular node weighs 4/9 at its point.
    assertArrayEquals(new double[] {0, 0, 9}, editor.position(MIDDLE), 1e-6);
  }

  private static void pickFirstBody() {
    Tree outline =
        Ui.control(
            Tree.class,
            "the Outline",
            tree -> tree.getItemCount() > 0 && tree.getItem(0).getText().startsWith("Bodies"));
    User.click(
        Ui.get(
            () ->
                outline.toDisplay(
                    Geometry.centerPoint(outline.getItem(0).getItem(0).getBounds()))));
    Ui.until("the focus", outline::isFocusControl);
  }

  private static int redPixels(Editor editor) {
    Picture picture = editor.picture();
    int count = 0;
    // The triad's corner is left out.
    for (int y = 0; y < picture.height() / 2; y++) {
      for (int x = 0; x < picture.width(); x++) {
        int rgb = picture.rgb(x, y);
        count += (rgb >> 16) > 130 + (rgb & 0xff) ? 1 : 0;
      }
    }
    return count;
  }
}
