package org.capwright.caps;

import static org.capwright.caps.Fixtures.DIRECT;
import static org.capwright.caps.Fixtures.build;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.Defects;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Creases, corners and boundaries lie where the B-spline of their nodes says. */
class SharpFeaturesTest {
  @Test
  void aBoxWithSharpEdgesIsThatBox() {
    ControlMesh box =
        MeshOperations.creaseByAngle(30)
            .apply(Primitives.box(2, 3, 5, 1, 2, 3), MeshSelection.EMPTY)
            .mesh();
    Measures measures = Measures.of(build(box, DIRECT).surface());
    assertEquals(30, measures.volume(), 1e-12);
    assertEquals(62, measures.area(), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aCreaseIsTheCubicBSplineOfItsNodes(int quadsOnOneSide) {
    ControlMesh star = Specimens.creasedStar(5, false, 0, quadsOnOneSide);
    Topology mesh = star.topology();
    int[] spokes = mesh.nodeCorners(0);
    int[] nodes = {
      mesh.endNode(spokes[quadsOnOneSide]),
      0,
      mesh.endNode(spokes[0]),
      mesh.endNode(mesh.turnBack(mesh.next(spokes[0])))
    };
    for (int degree = 3; degree <= 5; degree++) {
      PatchSurface surface = build(star, DIRECT.withMaxDegree(degree)).surface();
      assertOnSurface(surface, star, nodes, 1.0 / 6, 4.0 / 6, 1.0 / 6, 0);
      assertOnSurface(surface, star, nodes, 1.0 / 48, 23.0 / 48, 23.0 / 48, 1.0 / 48);
    }
  }

  @Test
  void aCreaseThatEndsInsideIsSharpAlongItselfOnly() {
    MeshSurface built = build(Specimens.creasedStar(4, false, 0), DIRECT);
    Fixtures.assertSmooth(built);
    assertEquals(List.of("dart-fair"), Fixtures.capIds(built));
    SeamQuality quality = SeamQuality.of(built.surface());
    var seams = built.surface().seams();
    assertEquals(3, quality.creaseCount());
    assertTrue(
        IntStream.range(0, seams.count())
            .filter(seams::isSharp)
            .allMatch(seam -> quality.jump(seam).normalJump() > 5));
  }

  @Test
  void theSurfacePassesThroughASharpCorner() {
    ControlMesh marked = Specimens.creasedStar(5, true);
    ControlMesh threeCreases = Specimens.creasedStar(5, false, 0, 1, 3);
    for (ControlMesh mesh : List.of(marked, threeCreases)) {
      MeshSurface built = build(mesh, DIRECT);
      Fixtures.assertSmooth(built);
      assertOnSurface(built.surface(), mesh, new int[] {0}, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void aFlatFaceThatWrapsAroundACornerDoesNotFold(int degree) {
    SurfaceOptions options = DIRECT.withMaxDegree(degree);
    ControlMesh mesh = reflexCorner();
    assertEquals(List.of(), Defects.of(build(mesh, options).surface()));
    assertEquals(1, Defects.of(build(mesh, Fixtures.plain(options)).surface()).size());
  }

  /** Two sectors of 135 degrees, with a long and a short boundary edge. */
  private static ControlMesh reflexCorner() {
    ControlMesh half = Specimens.boundaryFan(2);
    double[] positions = half.positions();
    for (int k = 0; k < positions.length; k += 3) {
      double x = positions[k];
      double y = positions[k + 1];
      positions[k] = 4 * Math.max(x, 0) - 0.6 * y;
      positions[k + 1] = Math.min(x, 0) + 0.6 * y;
      positions[k + 2] = 0;
    }
    var nodes = new BitSet();
    nodes.set(0);
    return new ControlMesh(half.topology().withSharp(new BitSet(), nodes), positions);
  }

  private static void assertOnSurface(
      PatchSurface surface, ControlMesh mesh, int[] nodes, double... weights) {
    double[] point = new double[3];
    for (int k = 0; k < 3 * nodes.length; k++) {
      point[k % 3] += weights[k / 3] * mesh.coordinate(nodes[k / 3], k % 3);
    }
    assertEquals(0, new SurfaceLocator(surface).closest(point).orElseThrow().distance(), 1e-9);
  }
}
