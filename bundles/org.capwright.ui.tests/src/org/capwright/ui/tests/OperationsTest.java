package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.ui.editor.Messages;
import org.capwright.ui.files.Documents;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Operations with fields, by mouse and keys. */
class OperationsTest extends InWorkbench {
  @Test
  void anOutsideOperationGetsMenuFieldsPreviewSymmetryAndUndo() {
    Editor editor = Editor.on(sheet());
    User.press("m", "3");
    User.click(editor.at(8, 16));
    User.press("alt+m", "End", "Return");
    editor.untilMesh("the preview", mesh -> tips(mesh, 5) == 2);
    untilField("Height");

    User.press("1", "c", "m");
    editor.untilMesh("the typed height", mesh -> tips(mesh, 10) == 2);
    User.press("Return");
    editor.untilFocused();
    assertEquals(2, editor.undoSteps(), "the symmetry and the spikes");
    User.press("ctrl+z");
    editor.untilMesh("the flat sheet", sheet()::equals);
  }

  @Test
  void underSymmetryTheSideThatWasPickedStaysSelected() {
    Editor editor = Editor.on(sheet());
    User.press("m", "3");
    User.click(editor.at(8, 16));
    User.press("u");
    editor.untilMesh("two bosses", mesh -> mesh.topology().faceCount() == 36 + 8);
    int[] faces = Ui.get(() -> editor.session().selection().elements().faces());
    assertEquals(1, faces.length);
    assertEquals(-20, editor.mesh().coordinate(editor.mesh().topology().faceNodes(faces[0])[0], 0));
  }

  @Test
  void aRefusedValueKeepsTheFieldsOpenAndEscapeTakesAllBack() {
    Editor editor = Editor.on(sheet());
    MeshSelection face = MeshSelection.ofFaces(14);
    Ui.run(() -> editor.session().selection().select(face));
    User.press("shift+i");
    editor.untilMesh("the inset", mesh -> mesh.topology().faceCount() == 40);
    untilField("Width");
    User.enter("7");
    Ui.until("the reason", () -> editor.session().messages().text().contains("too narrow"));
    untilField("Width");

    User.press("Escape");
    editor.untilMesh("the plain sheet", sheet()::equals);
    editor.untilSelected(face);
    assertFalse(Ui.get(editor.part()::isDirty));
  }

  @Test
  void aLoopGoesWhereThePointerIsAndThenWhereItIsTyped() {
    Editor editor = Editor.on(sheet());
    User.moveTo(editor.at(new double[] {13, 10, 0}));
    User.press("l");
    editor.untilMesh("a loop at 13", mesh -> hasLoopAt(mesh, 13));

    User.click(
        Ui.control(Text.class, "the field", text -> "Fraction".equals(text.getToolTipText())));
    User.press("ctrl+a");
    User.enter("1/2");
    editor.untilMesh("a loop at 15", mesh -> hasLoopAt(mesh, 15));
    assertEquals(1, editor.undoSteps());
  }

  @Test
  void aBodyIsCopiedToAnotherDocument() {
    Editor.on(Primitives.box(10, 10, 10, 1, 1, 1));
    User.press("ctrl+c", "ctrl+w");
    Ui.until("the editor to close", () -> Documents.activePage().getActiveEditor() == null);
    Editor editor = Editor.on(sheet());
    User.press("ctrl+v");
    untilField("X");
    User.enter("50");
    editor.untilMesh(
        "the shifted box",
        mesh -> mesh.topology().nodeCount() == 57 && mesh.coordinate(56, 0) > 40);
  }

  @Test
  void aDrawnProfileIsRevolved() {
    Editor editor = Editor.on(sheet());
    User.press("n", "shift+1", "alt+m", "o", "Return");
    untilField("Points");
    User.click(Ui.control(Button.class, "the pencil", button -> button.getText().equals("Draw")));
    editor.untilFocused();
    for (double[] point : new double[][] {{0.3, 0, 5}, {12, 0, 5}, {15, 0, 15}}) {
      User.click(editor.at(point));
    }
    User.press("Return");
    Ui.control(Text.class, "the points", text -> text.getText().equals("0 0 5; 12 0 5; 15 0 15"));
    editor.untilMesh("a bowl", mesh -> mesh.topology().faceCount() == 36 + 32);
  }

  @Test
  void twoClicksMeasureADistance() {
    Editor editor = Editor.on(sheet());
    Messages messages = editor.session().messages();
    User.press("q");
    User.click(editor.at(new double[] {-15, -20, 0}));
    Ui.until("the second question", () -> messages.text().contains("second"));
    User.click(editor.at(new double[] {15, 20, 0}));
    Ui.until("the distance", () -> messages.text().startsWith("Distance"));
    assertEquals(50, Double.parseDouble(Ui.get(messages::text).split(" ")[1]), 0.5);
  }

  static void untilField(String label) {
    Ui.control(
        Control.class,
        "the field " + label,
        field -> field.isFocusControl() && label.equals(field.getToolTipText()));
  }

  private static long tips(ControlMesh mesh, double height) {
    return IntStream.range(0, mesh.topology().nodeCount())
        .filter(node -> mesh.coordinate(node, 2) == height)
        .count();
  }

  private static boolean hasLoopAt(ControlMesh mesh, double x) {
    return mesh.topology().nodeCount() == ROW * ROW + ROW
        && Math.abs(mesh.coordinate(ROW * ROW, 0) - x) < 1e-9;
  }
}
