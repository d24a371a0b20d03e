package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.capwright.kernel.InputException;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.Swatch;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.MeshSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL21;

@EnabledOnOs(OS.LINUX)
class DrawingTest {
  @ParameterizedTest
  @CsvSource({"1, false", "30, false", "2000, false", "1, true", "30, true", "2000, true"})
  void zebraStripesLieWhereRayTracingPutsThemAtAnyZoom(double zoom, boolean perspective)
      throws OpenGlException {
    Scene scene = Scenes.ofSurface(Scenes.cube(), Finish.ZEBRA);
    scene.camera().setPerspective(perspective);
    scene.setLight(new Light(0, 0, (int) Math.min(2000, 12 * zoom)));
    scene.zoom(zoom, 175, 105);
    Picture picture = Offscreen.render(scene);
    var tracer = new StripeTracer(scene);
    int[] compared = new int[2];
    for (int x = 125; x < 200; x += 35) {
      for (int y = 70; y < 170; y++) {
        int dark = 0;
        for (int k = 0; k < 9; k++) {
          dark += tracer.zebra(x + k / 3 / 2.0, y + k % 3 / 2.0);
        }
        // Pixels that the edge of a stripe runs through may go either way.
        if (dark % 9 == 0) {
          assertEquals(dark == 9, (picture.rgb(x, y) & 255) < 128, "at " + x + ", " + y);
          compared[dark / 9]++;
        }
      }
    }
    assertTrue(compared[0] > 50 && compared[1] > 50, Arrays.toString(compared));
  }

  @Test
  void highlightLinesAreStraightOnACylinderAndFollowTheLight() throws OpenGlException {
    Scene scene = Scenes.ofSurface(Scenes.quadric(0, -0.2), Finish.HIGHLIGHT);
    Scenes.lookFlat(scene, StandardView.TOP);
    Picture level = Offscreen.render(scene);
    int lines = 0;
    for (int y = 40; y < 200; y++) {
      assertTrue(Scenes.difference(level.rgb(100, y), level.rgb(220, y)) < 8);
      lines += (level.rgb(160, y) & 255) < 150 && (level.rgb(160, y - 1) & 255) >= 150 ? 1 : 0;
    }
    assertTrue(lines >= 8 && lines <= 16, lines + " lines");
    scene.setLight(scene.light().dragged(0, 13));
    assertTrue(Scenes.pixelsDiffering(level, Offscreen.render(scene), 60) > 2000);
  }

  @ParameterizedTest
  @CsvSource({
    "GAUSS, -0.5, -0.5, 1",
    "GAUSS, 0.5, -0.5, -1",
    "GAUSS, 0, -0.5, 0",
    "MEAN, -0.5, -0.5, 1",
    "MEAN, 0.5, 0.5, -1",
    "MEAN, 0, 0, 0"
  })
  void curvatureHasTheColourThatTheLegendGivesIt(String kind, double a, double b, double atApex)
      throws OpenGlException {
    Scene scene = Scenes.ofSurface(Scenes.quadric(a, b), Scenes.curvature(kind.equals("MEAN")));
    Scenes.lookFlat(scene, StandardView.TOP);
    int drawn = Offscreen.render(scene).rgb(160, 120);
    List<Swatch> entries = scene.legend().ticks();
    double place =
        2 - 2 * Math.max(-1, Math.min(1, atApex / Double.parseDouble(entries.get(0).label())));
    int stop = Math.min(3, (int) place);
    int expected = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = entries.get(stop).rgb() >> shift & 255;
      int to = entries.get(stop + 1).rgb() >> shift & 255;
      expected |= (int) (from + (place - stop) * (to - from)) << shift;
    }
    assertTrue(Scenes.difference(expected, drawn) < 20, Integer.toHexString(drawn));
  }

  @Test
  void theLayoutColoursPatchesByConstruction() throws OpenGlException {
    Scene scene = Scenes.ofSurface(Primitives.box(2, 2, 2, 4, 4, 4), Finish.LAYOUT);
    Scenes.lookFlat(scene, StandardView.FRONT);
    Picture picture = Offscreen.render(scene);
    List<Swatch> entries = scene.legend().swatches();
    assertEquals(List.of("regular", "star-fair"), entries.stream().map(Swatch::label).toList());
    assertTrue(Scenes.difference(entries.get(0).rgb(), picture.rgb(180, 100)) < 30);
    assertTrue(Scenes.difference(entries.get(1).rgb(), picture.rgb(95, 55)) < 30);
    assertTrue(Scenes.difference(picture.rgb(160, 100), picture.rgb(165, 100)) > 30, "an outline");
  }

  @Test
  void theLayoutsLegendTakesTheNamesThatItCanLetter() {
    Scene scene = Scenes.ofSurface(Primitives.box(2, 2, 2, 4, 4, 4), Finish.LAYOUT);
    scene.setConstructionNames(id -> id.equals("regular") ? "Régulier, 3×3" : "星");
    assertEquals(
        List.of("Régulier, 3×3", "star-fair"),
        scene.legend().swatches().stream().map(Swatch::label).toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 2})
  void whatIsPickedIsDrawnUnderThePointerAtEveryScaling(double scaling) throws OpenGlException {
    ControlMesh cube = Scenes.cube();
    Scene scene = Scenes.of(Scenes.surfaceOf(cube).surface(), cube, scaling);
    double[] at = scene.camera().project(new double[] {1, 0, 0});
    int x = (int) (at[0] * scaling);
    int y = (int) (at[1] * scaling);
    scene.setSelection(
        new int[] {scene.pick(Element.NODE, at[0], at[1])}, Scenes.NONE, Scenes.NONE);
    Picture picture = Offscreen.render(scene);
    assertEquals(Palette.SELECTED, picture.rgb(x, y));
    assertEquals(Palette.SELECTED, picture.rgb(x + (int) (2.2 * scaling), y));
    assertNotEquals(Palette.SELECTED, picture.rgb(x + (int) (6 * scaling), y));
    assertTrue(Scenes.difference(Tones.LIGHT.sky(), picture.rgb(0, 0)) < 2);
    assertTrue(
        Scenes.difference(
                Tones.LIGHT.ground(), picture.rgb(picture.width() - 1, picture.height() - 1))
            < 2);
  }

  @ParameterizedTest
  @EnumSource(
      value = Layer.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"IMAGES", "REFERENCES"})
  void eachLayerShows(Layer layer) throws OpenGlException {
    ControlMesh dome = Scenes.quadric(-0.3, -0.3);
    Scene scene = Scenes.of(Scenes.surfaceOf(dome).surface(), dome, 1);
    scene.setColouring(Scenes.curvature(true));
    scene.setSection(Optional.of(new SectionPlane(1, 0, 0, 0.7)));
    scene.show(layer, true);
    Picture with = Offscreen.render(scene);
    scene.show(layer, false);
    assertTrue(Scenes.pixelsDiffering(with, Offscreen.render(scene), 20) > 100);
  }

  @Test
  void theInfluenceTintCoversJustItsPatches() throws OpenGlException {
    MeshSurface plane = Scenes.surfaceOf(Scenes.quadric(0, 0));
    Scene scene = Scenes.of(plane.surface(), null, 1);
    Scenes.lookFlat(scene, StandardView.TOP);
    Picture plain = Offscreen.render(scene);
    scene.setInfluence(plane.patchesOf(40));
    // The middle node reaches 4 by 4 of the 8 by 8 patches.
    double reach = 0.84 * Scenes.HEIGHT / 4;
    Picture tinted = Offscreen.render(scene);
    for (int y = 0; y < Scenes.HEIGHT; y++) {
      for (int x = 0; x < Scenes.WIDTH; x++) {
        double distance = Math.max(Math.abs(x + 0.5 - 160), Math.abs(y + 0.5 - 120));
        if (Math.abs(distance - reach) > 0.5) {
          assertEquals(distance < reach, plain.rgb(x, y) != tinted.rgb(x, y));
        }
      }
    }
  }

  @Test
  void aModelFarFromTheOriginLooksTheSame() throws OpenGlException {
    ControlMesh near = Scenes.torus();
    ControlMesh far =
        near.withPositions(Arrays.stream(near.positions()).map(x -> x + 1e7).toArray());
    Picture expected = Offscreen.render(Scenes.of(Scenes.surfaceOf(near).surface(), near, 1));
    Picture actual = Offscreen.render(Scenes.of(Scenes.surfaceOf(far).surface(), far, 1));
    assertTrue(Scenes.pixelsDiffering(expected, actual, 10) < 20);
  }

  @Test
  void aDragSendsOnlyWhatChangedAndDrawsWhatAFreshRendererDoes() throws OpenGlException {
    ControlMesh mesh = Primitives.plane(2, 2, 40, 40);
    MeshSurface surface = Scenes.surfaceOf(mesh);
    Scene scene = Scenes.of(surface.surface(), mesh, 1);
    scene.show(Layer.NETS, true);
    try (var context = new EglContext(Scenes.WIDTH, Scenes.HEIGHT)) {
      var renderer = new Renderer();
      var fresh = new Renderer();
      renderer.draw(scene);
      Picture before = renderer.read();
      long whole = renderer.bytesSent();
      int[] nodes = {840};
      double[] raised = {0, 0, 0.8};
      scene.patchesChanged(surface.move(nodes, raised));
      scene.nodesMoved(nodes, raised);
      renderer.draw(scene);
      assertTrue(renderer.bytesSent() - whole < whole / 100, "16 of 1600 patches have changed");
      fresh.draw(scene);
      assertEquals(0, Scenes.pixelsDiffering(renderer.read(), fresh.read(), 0));
      assertTrue(Scenes.pixelsDiffering(before, renderer.read(), 20) > 50);
      assertEquals(0, GL21.glGetError());
    }
  }

  @Test
  void writesAPngTheRightWayUp() throws OpenGlException, IOException {
    Picture picture = Offscreen.render(Scenes.ofSurface(Scenes.torus(), Finish.ZEBRA));
    var bytes = new ByteArrayOutputStream();
    picture.writePng(bytes);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
    for (int y = 0; y < Scenes.HEIGHT; y++) {
      assertEquals(picture.rgb(y + 30, y), image.getRGB(y + 30, y) & 0xffffff);
    }
  }

  @Test
  void refusesAPictureThatIsTooLarge() {
    var scene = new Scene();
    scene.camera().resize(100_000, 10, 1);
    assertThrows(InputException.class, () -> Offscreen.render(scene));
  }
}
