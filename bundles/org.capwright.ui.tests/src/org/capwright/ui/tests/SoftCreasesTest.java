package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class SoftCreasesTest extends InWorkbench {
  @Test
  void aTypedSharpnessRoundsTheOutlineOfAFace() {
    Editor editor = boxWithSelectedFace();
    type("5/2");
    editor.untilMesh("a soft crease", mesh -> mesh.topology().edgeSharpness(0) == 2.5);
    Ui.control(
        Label.class, "the radius", label -> isRadius(label) && label.getText().endsWith(" mm"));
    type("-1");
    Ui.until("a refusal", editor.session().messages()::isRefusal);
    type("7");
    Ui.control(Label.class, "no radius", label -> label.getText().equals("0: a true crease"));
    assertEquals(2, editor.undoSteps());
  }

  @Test
  void theSurfaceFollowsTheSliderAndOneDragIsOneStep() {
    Editor editor = boxWithSelectedFace();
    Scale slider = Ui.control(Scale.class, "the slider", Scale::isEnabled);
    Point size = Ui.get(slider::getSize);
    // After a long press, as on a busy machine, GTK's slider follows at a quarter of the speed.
    User.drag(
        1,
        Ui.get(() -> slider.toDisplay(size.x / 2, size.y / 2)),
        Ui.get(() -> slider.toDisplay(size.x / 3, size.y / 2)),
        () -> {
          editor.untilMesh(
              "less than half way", mesh -> Math.abs(mesh.topology().edgeSharpness(0) - 3.8) < 1);
          Ui.until("the finer surface", () -> patches(editor) > 100);
        });
    assertEquals(1, editor.undoSteps());
    User.press("ctrl+z");
    editor.untilMesh("the smooth box", mesh -> !mesh.topology().hasSoftCreases());
    Ui.until("the slider at 0", () -> slider.getSelection() == 0);
  }

  @Test
  void aHoleIsLeftOutAndStaysSelected() {
    Editor editor = boxWithSelectedFace();
    User.click(
        Ui.control(
            Button.class, "the box", box -> box.isEnabled() && box.getText().equals("Hole")));
    Ui.until("five faces of six", () -> patches(editor) == 20);
    assertTrue(editor.mesh().topology().isHole(0));
    editor.untilSelected(MeshSelection.ofFaces(0));
  }

  private static Editor boxWithSelectedFace() {
    Editor editor = Editor.on(Primitives.box(60, 60, 60, 1, 1, 1));
    Ui.run(() -> editor.session().selection().select(MeshSelection.ofFaces(0)));
    return editor;
  }

  private static void type(String value) {
    User.click(
        Ui.control(
            Text.class,
            "the field",
            text -> text.isEnabled() && "Sharpness".equals(text.getToolTipText())));
    User.press("ctrl+a");
    User.enter(value);
  }

  private static boolean isRadius(Label label) {
    return String.valueOf(label.getToolTipText()).contains("across the selected edges");
  }

  private static int patches(Editor editor) {
    return editor
        .document()
        .surface()
        .current()
        .map(built -> built.surface().patchCount())
        .orElse(0);
  }
}
