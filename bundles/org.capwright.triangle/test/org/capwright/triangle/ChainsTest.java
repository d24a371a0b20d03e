package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.capwright.kernel.Measures;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainsTest {
  private static final int[] RIDGE = {21, 22, 23, 24, 25, 26, 27};
  private static final double[] SHARES = {0, 1e-3, 0.1, 0.5, 0.77, 1};

  @Property(tries = 6, seed = "1")
  void aRoofHasOneStraightRidgeAndStraightEaves(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree) {
    TriangleSurface roof = surface(Meshes.roof(seed), degree);
    Topology mesh = roof.disk.triangles();
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      for (double share : SHARES) {
        double[] at = Meshes.onEdge(roof, corner, share).position();
        assertEquals(-Math.abs(at[1] - 0.5), at[2], 1e-12);
        if (mesh.isSharpEdge(corner)) {
          assertEquals(0.5, at[1], 1e-12);
          assertEquals(Math.PI / 2, angleAcross(roof, corner, share), 1e-8);
        } else if (mesh.twin(corner) == Topology.NONE) {
          assertEquals(0.5, Math.max(Math.abs(at[0] - 0.5), Math.abs(at[1] - 0.5)), 1e-12);
        }
      }
    }
    assertEquals(Math.sqrt(2), Measures.of(roof, Progress.NONE).area(), 1e-3);
    assertEquals(List.of(), roof.defects(Progress.NONE));
  }

  @Property(tries = 6, seed = "2")
  void aChainIsTheBSplineOfItsNodesWithOneTangentPlaneOnEachSide(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree) {
    ControlMesh mesh = Meshes.sharp(Meshes.irregular(7, seed), RIDGE);
    TriangleSurface surface = surface(mesh, degree);
    Topology disk = surface.disk.triangles();
    for (int node : new int[] {2, 4, 22, 24, 25}) {
      double[] limit = new double[3];
      Arrays.setAll(
          limit,
          k ->
              (mesh.coordinate(node - 1, k)
                      + 4 * mesh.coordinate(node, k)
                      + mesh.coordinate(node + 1, k))
                  / 6);
      for (int corner : disk.nodeCorners(node)) {
        assertArrayEquals(limit, Meshes.onEdge(surface, corner, 0).position(), 1e-12);
      }
      double[] leaving = Meshes.onEdge(surface, disk.findEdge(node, node + 1), 0).normal();
      double[] coming = Meshes.onEdge(surface, disk.findEdge(node - 1, node), 1).normal();
      assertEquals(0, Meshes.angle(leaving, coming), 1e-3);
    }
  }

  @Property(tries = 6, seed = "3")
  void aCreaseFadesOnlyTowardsAFreeEnd(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree) {
    ControlMesh roof = Meshes.roof(seed);
    TriangleSurface surface = surface(Meshes.sharp(roof, 21, 22, 23, 24, 25), degree);
    Topology mesh = surface.disk.triangles();
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      for (int k = 0; k < SHARES.length && mesh.twin(corner) > corner; k++) {
        assertArrayEquals(
            Meshes.onEdge(surface, corner, SHARES[k]).position(),
            Meshes.onEdge(surface, mesh.twin(corner), 1 - SHARES[k]).position(),
            1e-12);
      }
    }
    assertEquals(Math.PI / 2, angleAcross(surface, mesh.findEdge(22, 23), 0), 0.02);
    assertTrue(angleAcross(surface, mesh.findEdge(24, 25), 0) > 0.7);
    // Along a straight chain the knots are collinear, which alone may give a kink.
    TriangleSurface bent = Meshes.creased(seed, degree).surface(Progress.NONE);
    assertEquals(0, angleAcross(bent, bent.disk.triangles().findEdge(14, 15), 1), 1e-3);
  }

  @Property(tries = 4, seed = "4")
  void aChainNearbyDrawsNoFinOutOfTheEndOfACrease(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree) {
    TriangleSurface surface = surface(Meshes.scattered(seed), degree);
    var points = new KnotPoints(surface);
    double[] knots = surface.knots().knots();
    for (int[] edge : new int[][] {{7, 8}, {8, 7}, {15, 14}, {15, 21}, {10, 16}, {25, 26}}) {
      double[] end = Arrays.copyOfRange(knots, 2 * edge[1], 2 * edge[1] + 2);
      double[] ahead = new double[2];
      Arrays.setAll(ahead, k -> end[k] + 1e-7 * (end[k] - knots[2 * edge[0] + k]));
      assertArrayEquals(points.at(end), points.at(ahead), 1e-6);
    }
  }

  /** A fin's sides would meet at 180°. Splines that mix the two sides make the ridge sharper. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aFadingCreaseIsNoSharperThanItsFaces(long seed) {
    TriangleSurface surface = surface(Meshes.sharp(Meshes.roof(seed), 21, 22, 23, 24, 25), 3);
    int last = surface.disk.triangles().findEdge(24, 25);
    assertEquals(Math.PI / 2, angleAcross(surface, last, 0), 0.1);
    for (double share : SHARES) {
      assertTrue(angleAcross(surface, last, share) < Math.PI / 2 + 0.1);
    }
  }

  @Property(tries = 12, seed = "6")
  void creasesInAnyTangleLeaveNoGap(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree) {
    ControlMesh mesh = Meshes.irregular(5, seed);
    var sharp = new BitSet();
    new Random(seed).ints(12, 0, mesh.topology().cornerCount()).forEach(sharp::set);
    TriangleSurface surface =
        surface(mesh.withTopology(mesh.topology().withSharp(sharp, new BitSet())), degree);
    Topology disk = surface.disk.triangles();
    for (int corner = 0; corner < disk.cornerCount(); corner++) {
      for (int k = 0; k < SHARES.length && disk.twin(corner) > corner; k++) {
        assertArrayEquals(
            Meshes.onEdge(surface, corner, SHARES[k]).position(),
            Meshes.onEdge(surface, disk.twin(corner), 1 - SHARES[k]).position(),
            1e-12);
      }
    }
  }

  /** Round a hairpin, both edges are seen end on. */
  @Test
  void aChainThatTurnsBackHoldsTheSurfaceOnItsOuterSide() {
    ControlMesh mesh = Meshes.sharp(Meshes.grid(7, (x, y) -> 0), 0, 8, 16, 24, 23, 22, 21);
    double[] positions = mesh.positions();
    positions[3 * 23 + 1] -= 0.16;
    TriangleSurface surface = surface(mesh.withPositions(positions), 3);
    var points = new KnotPoints(surface);
    double[] node = surface.knots().point(24);
    for (int k = 0; k < 72; k++) {
      double[] way = {Math.cos(k * Math.PI / 36), Math.sin(k * Math.PI / 36), 0};
      assertArrayEquals(points.at(node), points.at(Vectors.plus(node, 1e-6, way)), 2e-5);
    }
  }

  /** A thin limb is flattened into a notch of the cycles at its base. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theBorderDoesNotPullAtTheFarEndOfALimb(int degree) {
    TriangleSurface surface = surface(Meshes.finger(3, 5), degree);
    for (int corner : surface.disk.triangles().nodeCorners(15)) {
      Map<Integer, Double> shares = surface.blending(corner / 3, 0.3, 0.3);
      assertEquals(0, IntStream.range(0, 3).mapToDouble(n -> shares.getOrDefault(n, 0.0)).sum());
    }
  }

  @Test
  void theSurfacePassesThroughAMarkedCorner() {
    ControlMesh mesh = Meshes.irregular(7, 1);
    var corners = new BitSet();
    corners.set(3);
    mesh = mesh.withTopology(mesh.topology().withSharp(new BitSet(), corners));
    TriangleSurface surface = surface(mesh, 3);
    int corner = surface.disk.triangles().nodeCorner(3);
    assertArrayEquals(mesh.position(3), Meshes.onEdge(surface, corner, 0).position(), 1e-12);
  }

  private static TriangleSurface surface(ControlMesh mesh, int degree) {
    return TriangleSpline.of(mesh).withDegree(degree).surface(Progress.NONE);
  }

  private static double angleAcross(TriangleSurface surface, int corner, double share) {
    int twin = surface.disk.triangles().twin(corner);
    return Meshes.angle(
        Meshes.onEdge(surface, corner, share).normal(),
        Meshes.onEdge(surface, twin, 1 - share).normal());
  }
}
