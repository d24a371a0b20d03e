package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.colouring.Finish;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.Sample;
import org.capwright.ui.support.Task;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Light;
import org.capwright.viewport.Picture;
import org.capwright.viewport.Scene;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;

/** What the viewport draws. */
class DrawingTest extends InWorkbench {
  private static final int DARK = 60;

  @Test
  void everySampleIsDrawnWhereItsSurfaceIs() {
    assertFalse(Sample.all().isEmpty());
    for (Sample sample : Sample.all()) {
      Ui.run(() -> sample.open(Documents.activePage()));
      Editor editor = Editor.named(sample.name());
      Scene scene = editor.session().scene();
      Ui.run(() -> scene.show(Layer.CAGE, false));
      Picture drawn = editor.picture();
      List<double[]> centres = Ui.get(() -> patchCentres(editor));
      Ui.run(() -> scene.setSurface(null));
      Picture background = editor.picture();

      double scale =
          drawn.width()
              / (double) Ui.get(() -> editor.part().viewport().orElseThrow().control().getSize().x);
      long covered =
          centres.stream()
              .map(at -> new Point((int) (at[0] * scale), (int) (at[1] * scale)))
              .filter(at -> drawn.rgb(at.x, at.y) != background.rgb(at.x, at.y))
              .count();
      // A centre on the silhouette may fall either side of it.
      assertTrue(covered > 0.95 * centres.size(), sample.name() + ": " + covered);
      assertEquals(background.rgb(2, 2), drawn.rgb(2, 2));
    }
  }

  @Test
  void eachShadingKeyDrawsAnotherPicture() {
    Editor editor = Editor.on(Primitives.box(60, 60, 60, 3, 3, 3));
    var pictures = new HashSet<List<Integer>>();
    List<String> shadings = List.of("shaded", "layout", "highlight", "zebra", "gauss", "mean");
    for (String shading : shadings) {
      User.press(String.valueOf(4 + shadings.indexOf(shading)));
      Ui.until(
          "the shading " + shading,
          () ->
              editor.session().shading().id().equals(shading)
                  && Job.getJobManager().find(Task.FAMILY).length == 0);
      assertTrue(pictures.add(middleColumn(editor.picture())), shading);
    }
  }

  @Test
  void zebraStripesAlternateAndFollowTheLight() {
    Editor editor = Editor.on(Primitives.box(60, 60, 60, 2, 2, 2));
    Scene scene = editor.session().scene();
    User.press("c", "7");
    Ui.until("zebra stripes", () -> scene.colouring() == Finish.ZEBRA);
    List<Integer> before = middleColumn(editor.picture());
    long stripes =
        IntStream.range(1, before.size())
            .filter(y -> isDark(before.get(y)) && !isDark(before.get(y - 1)))
            .count();
    assertTrue(stripes >= 4, stripes + " stripes");

    Light light = Ui.get(scene::light);
    Point centre = editor.at(new double[3]);
    User.hold("ctrl", () -> User.drag(3, centre, new Point(centre.x + 70, centre.y + 30)));
    Ui.until("the light to move", () -> !scene.light().equals(light));
    assertNotEquals(before, middleColumn(editor.picture()));
    assertEquals(centre, editor.at(new double[3]));
  }

  @Test
  void theMiddleButtonPansAndTheRightOneOrbits() {
    Editor editor = Editor.on(sheet());
    Point start = editor.at(MIDDLE);
    var end = new Point(start.x + 50, start.y + 20);
    User.drag(2, start, end);
    assertEquals(end, editor.at(MIDDLE));

    double[] above = {0, 0, 30};
    assertEquals(end, editor.at(above));
    User.drag(3, end, new Point(end.x, end.y - 80));
    assertTrue(editor.at(above).y < editor.at(MIDDLE).y - 10);
  }

  private static List<double[]> patchCentres(Editor editor) {
    PatchSurface surface =
        editor.document().surface().current().flatMap(LiveSurface::patches).orElseThrow();
    return IntStream.range(0, surface.patchCount())
        .mapToObj(patch -> surface.evaluator().evaluate(patch, 0.5, 0.5))
        .map(point -> IntStream.range(0, 3).mapToDouble(point::position).toArray())
        .map(editor.session().scene().camera()::project)
        .toList();
  }

  private static List<Integer> middleColumn(Picture picture) {
    int x = picture.width() / 2 + 7;
    return IntStream.range(0, picture.height()).mapToObj(y -> picture.rgb(x, y)).toList();
  }

  private static boolean isDark(int rgb) {
    return (rgb >> 8 & 0xff) < DARK;
  }
}
