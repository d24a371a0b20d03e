package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.Tessellation;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.LiveSurface;
import org.junit.jupiter.api.Test;

class SurfacePropertiesTest {
  private static final double[][] PLACES = {
    {0, 0}, {1, 0}, {0, 1}, {0.5, 0}, {0.5, 0.5}, {0, 0.25}, {0.2, 0.45}
  };

  @Property(tries = 12, seed = "1")
  void blendingFunctionsAreAPartitionOfUnity(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int degree) {
    TriangleSpline spline = Meshes.creased(seed, degree);
    ControlMesh mesh = spline.mesh().orElseThrow();
    TriangleSurface surface = spline.surface(Progress.NONE);
    assertEquals(mesh.topology().faceCount(), surface.patchCount());
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (double[] at : PLACES) {
        double[] splines = surface.basis.splines(patch, at[0], at[1]);
        assertTrue(DoubleStream.of(splines).allMatch(value -> value >= -1e-12));
        assertTrue(DoubleStream.of(splines).sum() > 1e-3);
        double[] sums = new double[4];
        surface
            .blending(patch, at[0], at[1])
            .forEach(
                (node, value) ->
                    Arrays.setAll(
                        sums, k -> sums[k] + value * (k < 3 ? mesh.coordinate(node, k) : 1)));
        assertEquals(1, sums[3], 1e-12);
        assertArrayEquals(
            Arrays.copyOf(sums, 3),
            surface.evaluator().evaluate(patch, at[0], at[1]).position(),
            1e-12);
      }
    }
  }

  @Property(tries = 5, seed = "2")
  void degreeOneIsTheMesh(@ForAll long seed) {
    ControlMesh mesh = Meshes.irregular(6, seed);
    TriangleSurface surface = TriangleSpline.of(mesh).withDegree(1).surface(Progress.NONE);
    for (int face = 0; face < surface.patchCount(); face++) {
      int[] nodes = mesh.topology().faceNodes(face);
      for (double[] at : PLACES) {
        double[] shares = {1 - at[0] - at[1], at[0], at[1]};
        double[] flat = new double[3];
        Arrays.setAll(
            flat,
            axis ->
                IntStream.range(0, 3)
                    .mapToDouble(k -> shares[k] * mesh.coordinate(nodes[k], axis))
                    .sum());
        assertArrayEquals(flat, surface.evaluator().evaluate(face, at[0], at[1]).position(), 1e-12);
        assertEquals(1, DoubleStream.of(surface.basis.splines(face, at[0], at[1])).sum(), 1e-12);
      }
    }
  }

  @Property(tries = 6, seed = "3")
  void matchesTheRecurrenceUpToTheBorder(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree) {
    TriangleSpline spline = Meshes.creased(seed, degree).withCreases(Creases.PAPER);
    TriangleSurface surface = spline.surface(Progress.NONE);
    for (int patch = 0; patch < surface.patchCount(); patch += 7) {
      checkAgainstReference(spline, surface, patch, 1e-12);
    }
  }

  @Test
  void staysAccurateWhereTheFlatteningIsTiny() {
    TriangleSpline spline = TriangleSpline.of(Meshes.finger(20));
    TriangleSurface surface = spline.surface(Progress.NONE);
    assertTrue(surface.basis.mesh.distance(120, 119) < 1e-7);
    checkAgainstReference(spline, surface, surface.patchCount() - 1, 1e-7);
    assertEquals(List.of(), surface.defects(Progress.NONE));
  }

  @Property(tries = 12, seed = "4")
  void isSmoothButAcrossSharpEdges(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree) {
    TriangleSurface surface = Meshes.creased(seed, degree).surface(Progress.NONE);
    Topology mesh = surface.disk.triangles();
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.twin(corner) > corner) {
        SurfacePoint left = Meshes.onEdge(surface, corner, 0.4);
        SurfacePoint right = Meshes.onEdge(surface, mesh.twin(corner), 0.6);
        assertArrayEquals(left.position(), right.position(), 1e-12);
        double angle = Meshes.angle(left.normal(), right.normal());
        assertTrue(mesh.isSharpEdge(corner) ? angle > 1e-5 : angle < 1e-9, "angle " + angle);
        if (degree == 3 && !mesh.isSharpEdge(corner)) {
          assertEquals(left.meanCurvature(), right.meanCurvature(), 1e-6);
          assertEquals(left.gaussCurvature(), right.gaussCurvature(), 1e-6);
        }
      }
    }
  }

  @Property(tries = 4, seed = "5")
  void derivativesMatchDifferences(@ForAll long seed) {
    SurfaceEvaluator evaluator = Meshes.creased(seed, 3).surface(Progress.NONE).evaluator();
    double step = 1e-6;
    for (int patch = 0; patch < 50; patch++) {
      double[] jet = jet(evaluator.evaluate(patch, 0.23, 0.41));
      double[] right = jet(evaluator.evaluate(patch, 0.23 + step, 0.41));
      double[] left = jet(evaluator.evaluate(patch, 0.23 - step, 0.41));
      double[] above = jet(evaluator.evaluate(patch, 0.23, 0.41 + step));
      double[] below = jet(evaluator.evaluate(patch, 0.23, 0.41 - step));
      for (int k = 0; k < 3; k++) {
        assertEquals(jet[new int[] {1, 3, 4}[k]], (right[k] - left[k]) / (2 * step), 1e-6);
        assertEquals(jet[new int[] {2, 4, 5}[k]], (above[k] - below[k]) / (2 * step), 1e-6);
      }
    }
  }

  @Property(tries = 6, seed = "6")
  void followsAnAffineMapOfItsNodes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int degree) {
    TriangleSpline spline = Meshes.creased(seed, degree);
    Tessellation before = spline.surface(Progress.NONE).tessellate(3);
    Tessellation after =
        spline.withPositions(sheared(spline.positions())).surface(Progress.NONE).tessellate(3);
    assertArrayEquals(sheared(before.positions()), after.positions(), 1e-12);
  }

  @Property(tries = 9, seed = "7")
  void aMoveIsLocalAndEqualsAFreshBuild(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int degree,
      @ForAll @IntRange(max = 36) int node) {
    TriangleSpline spline = Meshes.creased(seed, degree);
    LiveSurface live = Meshes.build(spline);
    var surface = (TriangleSurface) live.surface();
    Surface before = surface.copy();
    Tessellation shown = surface.tessellate(3);
    FaceWeights weights = surface.basis.weights(live.patchesOf(node)[0]);
    double[] positions = spline.positions();
    positions[3 * node + 2] += 0.5;
    int[] changed =
        live.move(new int[] {node}, Arrays.copyOfRange(positions, 3 * node, 3 * node + 3));
    shown.update(changed);
    assertArrayEquals(live.patchesOf(node), changed);
    assertSame(weights, surface.basis.weights(changed[0]));
    Surface fresh = spline.withPositions(positions).surface(Progress.NONE);
    assertArrayEquals(fresh.tessellate(3).positions(), shown.positions());
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      double rise =
          surface.evaluator().evaluate(patch, 0.3, 0.3).position(2)
              - before.evaluator().evaluate(patch, 0.3, 0.3).position(2);
      double blend = surface.blending(patch, 0.3, 0.3).getOrDefault(node, 0.0);
      assertEquals(0.5 * blend, rise, 1e-12);
      assertTrue(rise == 0 || Arrays.binarySearch(changed, patch) >= 0);
    }
  }

  @Test
  void aNodeReachesAsManyPatchesInALargerMesh() {
    LiveSurface small =
        Meshes.build(
            TriangleSpline.of(Meshes.grid(9, (x, y) -> 0))
                .flattened(Outline.SQUARE, OptionalInt.empty()));
    LiveSurface large =
        Meshes.build(
            TriangleSpline.of(Meshes.grid(29, (x, y) -> 0))
                .flattened(Outline.SQUARE, OptionalInt.empty()));
    assertEquals(24, small.patchesOf(40).length);
    assertEquals(24, large.patchesOf(420).length);
  }

  private static void checkAgainstReference(
      TriangleSpline spline, TriangleSurface surface, int patch, double tolerance) {
    KnotMesh mesh = surface.basis.mesh;
    int[] nodes = mesh.triangles().faceNodes(patch);
    double[] at = new double[2];
    for (int k = 0; k < 6; k++) {
      at[k % 2] += new double[] {0.5, 0.2, 0.3}[k / 2] * mesh.knots()[2 * nodes[k / 2] + k % 2];
    }
    assertArrayEquals(
        Reference.point(mesh, spline.degree(), spline.mesh().orElseThrow(), at[0], at[1]),
        surface.evaluator().evaluate(patch, 0.2, 0.3).position(),
        tolerance);
  }

  private static double[] jet(SurfacePoint p) {
    return new double[] {p.position(2), p.du(2), p.dv(2), p.duu(2), p.duv(2), p.dvv(2)};
  }

  private static double[] sheared(double[] points) {
    double[] image = new double[points.length];
    Arrays.setAll(image, at -> 2 * points[at] - 0.7 * points[at / 3 * 3 + (at + 1) % 3] + at % 3);
    return image;
  }
}
