package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 1, 0, 24",
    "0, 0, -1, 0.3, 24",
    "1, 0, 0, 1, 48",
    "1, 0, 1, 0, 33.941125497",
    "0, 1, 0, 3.5, 0"
  })
  void theCutThroughASharpBoxHasItsArea(double x, double y, double z, double offset, double area) {
    ControlMesh box =
        MeshOperations.creaseByAngle(30)
            .apply(Primitives.box(4, 6, 8, 2, 2, 2), MeshSelection.EMPTY)
            .mesh();
    assertEquals(area, area(cut(box, new SectionPlane(x, y, z, offset)).filling), 1e-4);
  }

  @Test
  void aRingKeepsItsHoleAndASheetIsNotFilled() {
    var level = new SectionPlane(0, 0, 1, 0);
    Cut ring = cut(Scenes.torus(), level);
    assertEquals(2, ring.section.curves.size());
    var radii =
        ring.section.lines().stream()
            .mapToDouble(at -> Math.hypot(at[0], at[1]))
            .summaryStatistics();
    double area = Math.PI * (radii.getMax() * radii.getMax() - radii.getMin() * radii.getMin());
    assertEquals(area, area(ring.filling), 0.003 * area);
    Cut tube = cut(Primitives.cylinder(1, 2, 8, 3), level);
    assertEquals(1, tube.section.curves.size());
    assertEquals(0, area(tube.filling));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7})
  void theCombOfASlantedSectionHasTheCurvatureOfItsParabola(double slant) {
    // On z = -x²/2, a plane that holds the x axis and leans by the slant cuts w = -x² / (2 cos
    // slant).
    PatchSurface surface = Scenes.surfaceOf(Scenes.quadric(-0.5, 0)).surface();
    var plane = new SectionPlane(0, Math.cos(slant), Math.sin(slant), 0);
    var section = new Section(surface, surface.tessellate(16), plane, patch -> true);
    assertParabola(
        new Comb(surface, section.curves, (arc, point) -> section.bend(point), 8, 0.25, 4),
        1 / Math.cos(slant),
        8);
  }

  @Test
  void theCombOfSelectedEdgesLiesOnTheirSeamsAlone() {
    ControlMesh mesh = Scenes.quadric(-0.5, 0);
    PatchSurface surface = Scenes.surfaceOf(mesh).surface();
    Topology topology = mesh.topology();
    int[] edges = {topology.findEdge(39, 40), topology.findEdge(41, 40), topology.findEdge(4, 5)};
    List<List<Arc>> curves = new EdgeCurves(surface, new Cage(mesh, new BitSet())).along(edges);
    assertEquals(
        List.of(-1.0, 0.0, 0.0),
        curves.stream()
            .map(curve -> Math.rint(1e6 * curve.get(5).to().point()[1]) / 1e6 + 0.0)
            .sorted()
            .toList());
    assertParabola(new Comb(surface, curves, EdgeCurves::bend, 8, 0.25, 4), 1, 6);
  }

  @Test
  void whatIsCutAwayOrBehindTheFillingCannotBePicked() {
    ControlMesh cube = Scenes.cube();
    Scene scene = Scenes.of(Scenes.surfaceOf(cube).surface(), cube, 1);
    Scenes.lookFlat(scene, StandardView.TOP);
    assertEquals(Scenes.nodeAt(cube, 0, 0, 1), scene.pick(Element.NODE, 160, 120));
    scene.setSection(Optional.of(new SectionPlane(0, 0, 1, 0)));
    assertEquals(Topology.NONE, scene.pick(Element.NODE, 160, 120));
    assertEquals(17, scene.pickBox(Element.NODE, 0, 0, 320, 240, true).length);
  }

  @Test
  void thePlaneFollowsThePointerAndStaysInTheModel() {
    Scene scene = Scenes.ofSurface(Scenes.cube(), Finish.SHADED);
    Scenes.lookFlat(scene, StandardView.FRONT);
    var handle = new SectionHandle(new SectionPlane(0, 0, 1, 0), scene.camera());
    assertTrue(handle.isAt(160, 123) && !handle.isAt(160, 140));
    assertEquals(
        80, scene.camera().project(new double[] {0, 0, handle.dragged(25, -40).offset()})[1], 0.5);
    assertEquals(scene.camera().extent().maxZ(), handle.dragged(0, -4000).offset(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClickOnTheCubeLooksFromItsFaceOrItsCorner(boolean yUp) {
    Camera camera = Scenes.ofSurface(Scenes.cube(), Finish.SHADED).camera();
    camera.setYUp(yUp);
    double[] corner = camera.towardsViewer();
    var cube = new ViewCube(camera);
    assertArrayEquals(corner, cube.directionAt(262, 162).orElseThrow(), 1e-12);
    assertEquals(Optional.empty(), cube.directionAt(160, 120));
    camera.lookFrom(cube.directionAt(262, 144).orElseThrow());
    assertArrayEquals(new double[] {0, yUp ? 1 : 0, yUp ? 0 : 1}, camera.towardsViewer(), 1e-12);
    camera.lookFrom(corner);
    assertArrayEquals(corner, camera.towardsViewer(), 1e-12);
  }

  /** Holds the teeth away from the border against w = -a x² / 2. */
  private static void assertParabola(Comb comb, double a, int leastCount) {
    int count = 0;
    for (int at = 0; at < comb.teeth.size(); at += 2) {
      double[] root = comb.teeth.get(at);
      double[] tooth = Vectors.minus(comb.teeth.get(at + 1), root);
      if (Math.abs(root[0]) < 0.5) {
        assertEquals(a / Math.pow(1 + a * a * root[0] * root[0], 1.5), Vectors.length(tooth), 1e-3);
        assertTrue(tooth[2] > 0, "away from the centre");
        count++;
      }
    }
    assertTrue(count >= leastCount, count + " teeth");
  }

  private static Cut cut(ControlMesh mesh, SectionPlane plane) {
    return new ShownSurface(Scenes.surfaceOf(mesh).surface()).cut(plane);
  }

  private static double area(Figure triangles) {
    float[] at = triangles.vertices().values;
    IntFunction<Vector3d> corner = k -> new Vector3d(at[3 * k], at[3 * k + 1], at[3 * k + 2]);
    return IntStream.range(0, at.length / 9)
        .mapToDouble(
            k ->
                corner
                        .apply(3 * k + 1)
                        .sub(corner.apply(3 * k))
                        .cross(corner.apply(3 * k + 2).sub(corner.apply(3 * k)))
                        .length()
                    / 2)
        .sum();
  }
}
