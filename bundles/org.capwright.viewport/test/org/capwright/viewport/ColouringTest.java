package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.Swatch;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class ColouringTest {
  private static final ValueMap ACROSS =
      ValueMap.local("x", "mm", new Range(-1, 1), point -> point.position(0));

  /** The flat square from −1 to 1, seen from above. */
  private final Scene scene = Scenes.ofSurface(Scenes.quadric(0, 0), Finish.SHADED);

  ColouringTest() {
    Scenes.lookFlat(scene, StandardView.TOP);
  }

  @Test
  void theLineTheAlertAndTheRangeLieWhereTheirValuesAre() throws OpenGlException {
    scene.setColouring(
        ACROSS
            .withColours(0x0000ff, 0x00ff00)
            .withRange(new Range(0, 0.5))
            .withLine(0.7)
            .withAlert(new Range(-0.6, -0.4)));
    Picture picture = Offscreen.render(scene);
    assertNear(0x000000, picture, 0.7);
    assertNear(0x00ff00, picture, 0.6);
    assertNear(0x008080, picture, 0.25);
    assertNear(0x0000ff, picture, -0.38);
    assertNear(Palette.ALERT, picture, -0.42);
    assertEquals("x (mm)", scene.legend().title());
    assertEquals(
        List.of("0.5", "0.375", "0.25", "0.125", "0"),
        scene.legend().ticks().stream().map(Swatch::label).toList());
  }

  @Test
  void slowValuesWaitForARefinementAndHoldForTheirSurfaceAlone() throws OpenGlException {
    scene.setColouring(
        ValueMap.of(
            "x",
            "",
            new Range(0, 1),
            (patch, u, v, point) -> point.position(0) < 0 ? Double.NaN : 1));
    assertEquals(Legend.NONE, scene.legend());
    Picture picture = Offscreen.render(scene);
    assertNear(Palette.NO_VALUE, picture, -0.5);
    assertNear(scene.legend().ticks().get(0).rgb(), picture, 0.5);
    scene.setSurface(Scenes.surfaceOf(Scenes.cube()).surface());
    scene.refine();
    assertEquals(Legend.NONE, scene.legend());
  }

  @Test
  void aReferenceVeilsThePlainSurfaceButNotItsValues() throws OpenGlException {
    Picture plain = Offscreen.render(scene);
    scene.setGhosts(
        List.of(new Ghost(new double[] {0, -3, 0.5, 3, 0, 0.5, 0, 3, 0.5}, new int[] {0, 1, 2})));
    Picture veiled = Offscreen.render(scene);
    assertEquals(at(plain, -0.5), at(veiled, -0.5));
    assertTrue(Scenes.difference(at(plain, 0.5), at(veiled, 0.5)) > 30);
    assertTrue(
        Scenes.difference(at(veiled, 0.5), at(veiled, 1.2)) > 10, "the surface shows through");
    scene.setColouring(ACROSS);
    assertNear(ACROSS.colours().get(3), Offscreen.render(scene), 0.5);
  }

  @Test
  void aSectionTakesOneSideAwayAndFillsASolid() throws OpenGlException {
    scene.setSurface(Scenes.surfaceOf(Scenes.torus()).surface());
    scene.fit();
    scene.setSection(Optional.of(new SectionPlane(0, 0, 1, 0.2)));
    Picture picture = Offscreen.render(scene);
    assertEquals(Palette.CUT, at(picture, 3));
    assertNotEquals(Palette.CUT, at(picture, 0));
  }

  @Test
  void seamsGetTheColourOfTheirKind() throws OpenGlException {
    scene.setColouring(
        new SeamMap(
            "Seams", List.of(new Swatch("none", 0), new Swatch("all", 0xff00ff)), seam -> 1));
    Picture picture = Offscreen.render(scene);
    assertNear(0xff00ff, picture, 0.25);
    assertTrue(Scenes.difference(0xff00ff, at(picture, 0.37)) > 100);
  }

  @Test
  void anUprightMirrorShowsTheFloorFromAboveAndTheSkyFromBelow() throws OpenGlException {
    scene.setSurface(Scenes.surfaceOf(Primitives.cylinder(1, 4, 8, 2)).surface());
    scene.setColouring(Finish.ENVIRONMENT);
    scene.camera().lookFrom(new double[] {0, -1, 0.05});
    assertTrue((Offscreen.render(scene).rgb(160, 120) & 255) < 80);
    scene.camera().lookFrom(new double[] {0, -1, -0.05});
    assertTrue((Offscreen.render(scene).rgb(160, 120) & 255) > 160);
  }

  private void assertNear(int rgb, Picture picture, double x) {
    assertTrue(
        Scenes.difference(rgb, at(picture, x)) < 32,
        x + ": " + Integer.toHexString(at(picture, x)));
  }

  private int at(Picture picture, double x) {
    double[] place = scene.camera().project(new double[] {x, 0.1, 0});
    return picture.rgb((int) place[0], (int) place[1]);
  }
}
