package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.Crossings;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** The manual's mug, step by step. */
class MugTest extends InWorkbench {
  @Test
  void theMugHasItsSizesAndIsTwoNamedSolids() {
    User.press("ctrl+n");
    Ui.untilActive("New");
    Ui.control(Table.class, "the shapes", Table::isFocusControl);
    User.press("Down", "Down", "Tab");
    User.enter("40\t\t\t8");
    Editor editor = Editor.named("cylinder");
    activateWindow();
    editor.untilFocused();

    User.press("shift+2", "2");
    User.click(editor.at(0, 1));
    operate(editor, "With a", "", "shift+g");
    User.press("shift+t");
    OperationsTest.untilField("Wall");
    User.press("3", "Tab", "Tab", "Down", "Return");
    untilDone(editor);
    operate(editor, "Name", "Mug", "shift+n");
    User.press("3");
    User.click(editor.at(6 * 16, 7 * 16 + 1));
    User.hold("shift", () -> User.click(editor.at(16, 2 * 16 + 1)));
    operate(editor, "Segments", "", "g");
    operate(
        editor,
        "Radius",
        "40\t4\t\t1\t\t\t52.5",
        "alt+m",
        "Right",
        "Down",
        "Down",
        "Down",
        "Down",
        "Return");
    operate(editor, "Name", "Lid", "shift+n");

    DocumentState state = Ui.get(editor.document()::state);
    assertEquals(List.of("Mug", "Lid"), state.partNames().all());
    PatchSurface surface =
        state.build(Extensions.installed(), Progress.NONE).patches().orElseThrow();
    assertEquals(List.of(), surface.defects(Progress.NONE));
    assertEquals(List.of(), Crossings.of(surface, Progress.NONE));
    assertEquals(
        2,
        surface.measures(Progress.NONE).parts().stream().filter(part -> part.volume() > 0).count());
    checkSizes(new SurfaceLocator(surface));
  }

  /** Measures with rays from the axis, away from the handle, and with one up through the rim. */
  private static void checkSizes(SurfaceLocator mug) {
    for (int degrees = 70; degrees < 310; degrees += 7) {
      double x = Math.cos(Math.toRadians(degrees));
      double y = Math.sin(Math.toRadians(degrees));
      double z = degrees % 90 - 45;
      double outer = 100 - hit(mug, 100 * x, 100 * y, z, -x, -y, 0);
      assertEquals(80, 2 * outer, 0.01);
      assertEquals(3, outer - hit(mug, 0, 0, z, x, y, 0), 0.06);
      assertEquals(50, 50.4 - hit(mug, 38.5 * x, 38.5 * y, 50.4, 0, 0, -1), 0.01);
      assertEquals(50, hit(mug, 30 * x, 30 * y, -100, 0, 0, 1), 1e-9);
      assertEquals(47, hit(mug, 30 * x, 30 * y, 0, 0, 0, -1), 0.06);
    }
  }

  private static double hit(SurfaceLocator locator, double... ray) {
    return locator
        .hit(Arrays.copyOf(ray, 3), Arrays.copyOfRange(ray, 3, 6))
        .orElseThrow()
        .distance();
  }

  private static void operate(Editor editor, String firstField, String typed, String... keys) {
    User.press(keys);
    OperationsTest.untilField(firstField);
    User.enter(typed);
    untilDone(editor);
  }

  private static void untilDone(Editor editor) {
    Ui.until("the result", () -> !editor.session().messages().text().contains("…"));
    editor.untilFocused();
  }
}
