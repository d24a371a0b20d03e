package org.capwright.caps;

import static org.capwright.caps.Fixtures.DIRECT;
import static org.capwright.caps.Fixtures.G2;
import static org.capwright.caps.Fixtures.assertG2;
import static org.capwright.caps.Fixtures.assertVariationBelow;
import static org.capwright.caps.Fixtures.build;
import static org.capwright.caps.Fixtures.capIds;
import static org.capwright.caps.Fixtures.shaken;
import static org.capwright.caps.Fixtures.variation;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.SurfacePoint;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The caps of triangle fans. */
class PolesTest {
  private static final double MARGIN = 1.02;
  private static final List<SurfaceOptions> ALL =
      List.of(DIRECT.withMaxDegree(3), DIRECT.withMaxDegree(4), DIRECT, G2);
  private static final SurfaceOptions REFINED = DIRECT.withWithout(List.of("pole", "pole-bi4"));

  /** The figures are those of an implementation of these caps in NumPy. */
  @ParameterizedTest
  @CsvSource({"6, 3, 5.08, 4.53", "16, 7, 1.36, 1.29"})
  void globesHaveTheReferenceVariationAtEveryDegree(
      int valence, int rings, double fair, double g2) {
    for (SurfaceOptions options : ALL) {
      assertVariationBelow(
          MARGIN * (options == G2 ? g2 : fair), Specimens.globe(valence, rings), options);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8, 12, 16, 24, 33, 64})
  void globesAreConvexAndClosed(int valence) {
    for (SurfaceOptions options : ALL) {
      for (int rings : new int[] {3, 7}) {
        MeshSurface built = build(Specimens.globe(valence, rings), options);
        assertG2(built);
        PatchSurface surface = built.surface();
        assertEquals(0, SeamQuality.of(surface).borderCount());
        assertTrue(Fixtures.highestDegree(surface) <= options.maxDegree());
        double lowest =
            ConvexityTest.sample(
                    surface, Fixtures.patchesMadeBy(surface, "pole"), SurfacePoint::gaussCurvature)
                .getMin();
        assertTrue(lowest > 0, lowest + " with " + rings + " rings and " + options);
      }
    }
  }

  /** The limit point is the mean of the refined pole, edge points and face points, as 4 : 4 : 1. */
  @Test
  void aPoleOfValenceFourLiesAtTheCatmullClarkLimitPoint() {
    ControlMesh mesh = Specimens.pole(4);
    double ring = mesh.coordinate(1, 2);
    double face = 2 * ring / 3;
    double limit = (4 * (ring + face) / 4 + 4 * (ring + 2 * face) / 4 + face) / 9;
    for (SurfaceOptions options : ALL) {
      assertArrayEquals(new double[] {0, 0, limit}, polePoint(build(mesh, options)), 1e-12);
    }
  }

  @Test
  void onlyTheG2CapHasOneCurvatureAtThePoleItself() {
    ControlMesh mesh = shaken(Specimens.pole(7));
    assertEquals(0, SeamQuality.of(build(mesh, G2).surface()).worst().curvatureJump(), 1e-9);
    assertTrue(SeamQuality.of(build(mesh, DIRECT).surface()).worst().curvatureJump() > 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8, 16})
  void halfAPoleKeepsTheBoundaryAndIsFairerThanRefining(int triangles) {
    ControlMesh mesh = shaken(Specimens.halfPole(triangles));
    int[] fan = mesh.topology().nodeCorners(0);
    int first = mesh.topology().endNode(fan[0]);
    int last = mesh.topology().node(mesh.topology().previous(fan[triangles - 1]));
    double[] onBSpline = new double[3];
    Arrays.setAll(
        onBSpline,
        axis ->
            (mesh.coordinate(first, axis)
                    + 4 * mesh.coordinate(0, axis)
                    + mesh.coordinate(last, axis))
                / 6);
    for (SurfaceOptions options : ALL) {
      MeshSurface built = build(mesh, options);
      assertG2(built);
      assertArrayEquals(onBSpline, polePoint(built), 1e-12);
      assertVariationBelow(
          variation(Specimens.halfPole(triangles), REFINED),
          Specimens.halfPole(triangles),
          options);
    }
  }

  @Test
  void aCreaseMayRunThroughAPole() {
    ControlMesh pole = shaken(Specimens.pole(7));
    int[] fan = pole.topology().nodeCorners(0);
    for (SurfaceOptions options : ALL) {
      MeshSurface built = build(withCreases(pole, false, fan[0], fan[3]), options);
      assertG2(built);
      assertEquals(2, built.report().caps().size());
    }
  }

  @Test
  void aFlatFanInACreasedRingIsFlat() {
    ControlMesh pole = Specimens.pole(6);
    double[] positions = pole.positions();
    positions[2] = positions[5];
    int onRing = pole.topology().next(pole.topology().nodeCorner(0));
    for (SurfaceOptions options : ALL) {
      MeshSurface built = build(withCreases(pole.withPositions(positions), false, onRing), options);
      assertG2(built);
      for (int patch : Fixtures.patchesMadeBy(built.surface(), "pole")) {
        double[] coefficients = built.surface().coefficients(patch);
        for (int k = 2; k < coefficients.length; k += 3) {
          assertEquals(positions[2], coefficients[k], 1e-12);
        }
      }
    }
  }

  @Test
  void aSharpPoleIsTheTipOfACone() {
    ControlMesh cone = withCreases(shaken(Specimens.pole(5)), true);
    for (SurfaceOptions options : ALL) {
      MeshSurface built = build(cone, options);
      assertG2(built);
      assertArrayEquals(cone.position(0), polePoint(built), 1e-12);
    }
  }

  @Test
  void theSecondRingMayHaveIrregularNodes() {
    ControlMesh pole = Specimens.pole(8);
    Topology mesh = pole.topology();
    List<int[]> faces = new ArrayList<>();
    IntStream.range(0, mesh.faceCount()).forEach(face -> faces.add(mesh.faceNodes(face)));
    int[] cut = faces.remove(16);
    faces.add(new int[] {cut[0], cut[1], cut[2]});
    faces.add(new int[] {cut[0], cut[2], cut[3]});
    MeshSurface built = build(shaken(ControlMesh.of(pole.positions(), faces)), G2);
    Fixtures.assertSmooth(built);
    assertEquals(8, Fixtures.patchesMadeBy(built.surface(), "pole-g2").length);
    assertEquals(0, Fairness.of(built.surface()).worstJump(), 1e-6);
  }

  @Test
  void twoPolesMayShareARingButAnOctahedronHasNone() {
    assertEquals(List.of("pole", "pole"), capIds(build(Specimens.globe(5, 1), DIRECT)));
    assertEquals(8, build(Specimens.globe(4, 1), DIRECT).report().fallbacks().size());
  }

  @Test
  void aPoleAtTheEndOfACreaseSaysWhyItIsRefined() {
    ControlMesh pole = Specimens.pole(5);
    MeshSurface built = build(withCreases(pole, false, pole.topology().nodeCorner(0)), DIRECT);
    Fixtures.assertSmooth(built);
    assertEquals("a crease ends at its pole", built.report().fallbacks().get(0).reason());
  }

  private static double[] polePoint(MeshSurface built) {
    return Arrays.copyOf(
        built.surface().coefficients(Fixtures.patchesMadeBy(built.surface(), "pole")[0]), 3);
  }

  /** Creases the edge loops that start with some corners, and perhaps makes the pole a corner. */
  private static ControlMesh withCreases(ControlMesh pole, boolean isCorner, int... starts) {
    Topology mesh = pole.topology();
    var edges = new BitSet();
    for (int start : starts) {
      for (int at = start;
          at != Topology.NONE && !edges.get(at);
          at = mesh.turnBack(mesh.next(at))) {
        edges.set(at);
      }
    }
    var nodes = new BitSet();
    nodes.set(0, isCorner);
    return pole.withTopology(mesh.withSharp(edges, nodes));
  }
}
