package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.capwright.kernel.Box;
import org.capwright.kernel.Defect;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Measures;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.scheme.LiveSurface;
import org.junit.jupiter.api.Test;

class TessellationTest {
  @Property(tries = 10, seed = "1")
  void anyMixOfSegmentsGivesADiskWithoutCracks(@ForAll long seed) {
    TriangleSurface surface = Meshes.creased(seed, 3).surface(Progress.NONE);
    Tessellation mesh =
        surface.tessellate(new Random(seed).ints(2L * surface.patchCount(), 1, 7).toArray());
    int[] points = mesh.points();
    var faces = new ArrayList<int[]>();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      double area = 0;
      for (int triangle = mesh.firstTriangle(patch);
          triangle < mesh.firstTriangle(patch + 1);
          triangle++) {
        int[] c = Arrays.copyOfRange(mesh.triangles(), 3 * triangle, 3 * triangle + 3);
        double det =
            Vectors.det(
                place(mesh, patch, c[0]), place(mesh, patch, c[1]), place(mesh, patch, c[2]));
        assertTrue(det > 1e-9);
        area += det;
        faces.add(IntStream.of(c).map(vertex -> points[vertex]).toArray());
      }
      assertEquals(1, area, 1e-12);
      for (int vertex = mesh.firstVertex(patch); vertex < mesh.firstVertex(patch + 1); vertex++) {
        SurfacePoint exact =
            surface.evaluator().evaluate(patch, mesh.u(patch, vertex), mesh.v(patch, vertex));
        assertArrayEquals(exact.position(), triple(mesh.positions(), vertex), 1e-12);
        assertArrayEquals(exact.normal(), triple(mesh.normals(), vertex));
      }
    }
    assertEquals(1, Disk.borders(Topology.of(mesh.pointCount(), faces)).size());
    assertEquals(
        mesh.pointCount(),
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(v -> Arrays.toString(triple(mesh.positions(), v)))
            .distinct()
            .count());
  }

  @Property(tries = 9, seed = "2")
  void keepsTheChordTolerance(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int degree, @ForAll boolean fine) {
    TriangleSurface surface = Meshes.creased(seed, degree).surface(Progress.NONE);
    double tolerance = fine ? 2e-4 : 3e-3;
    Tessellation mesh = surface.tessellateWithin(tolerance);
    assertTrue(mesh.deviationBeyondTolerance().isEmpty());
    SurfaceEvaluator evaluator = surface.evaluator();
    var random = new Random(seed);
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (int at = 3 * mesh.firstTriangle(patch);
          at < 3 * mesh.firstTriangle(patch + 1);
          at += 3) {
        double[] shares = random.doubles(3).toArray();
        double[] sums = new double[5];
        for (int k = 0; k < 3; k++) {
          int vertex = mesh.triangles()[at + k];
          double share = shares[k] / (shares[0] + shares[1] + shares[2]);
          Arrays.setAll(
              sums, i -> sums[i] + (i < 3 ? share * mesh.positions()[3 * vertex + i] : 0));
          sums[3] += share * mesh.u(patch, vertex);
          sums[4] += share * mesh.v(patch, vertex);
        }
        SurfacePoint near = evaluator.evaluate(patch, sums[3], sums[4]);
        assertEquals(
            0, Vectors.dot(near.normal(), Vectors.minus(sums, near.position())), tolerance);
      }
    }
  }

  @Test
  void saysSoIfAThinLayerBesideACreaseMissesTheTolerance() {
    double[] nodes = {
      0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1, 0.001, -0.001, 2, 1, 1, 0, 2, 1, 1, 2, 1, 2, 2, 0
    };
    ControlMesh steep =
        MeshOperations.creaseByAngle(60)
            .apply(ControlMesh.of(nodes, Meshes.gridFaces(3)), MeshSelection.EMPTY)
            .mesh();
    Tessellation mesh = TriangleSpline.of(steep).surface(Progress.NONE).tessellateWithin(0.03);
    assertTrue(mesh.deviationBeyondTolerance().orElseThrow() > 0.03);
  }

  @Test
  void degreeOneNeedsNoMoreTrianglesThanTheMeshHas() {
    TriangleSurface surface = Meshes.creased(1, 1).surface(Progress.NONE);
    assertEquals(surface.patchCount(), surface.tessellateWithin(1e-9).triangleCount());
  }

  @Test
  void refusesWhatCannotBeMade() {
    TriangleSurface surface = Meshes.creased(1, 3).surface(Progress.NONE);
    assertThrows(InputException.class, () -> surface.tessellate(0));
    assertThrows(InputException.class, () -> surface.tessellateWithin(0));
    assertThrows(InputException.class, () -> surface.tessellateWithin(1e-14));
  }

  @Test
  void boundsAndAreaMatchAFineTessellation() {
    TriangleSurface surface = Meshes.creased(2, 3).surface(Progress.NONE);
    Tessellation mesh = surface.tessellate(60);
    Box sampled = Box.around(mesh.positions(), 0, mesh.vertexCount());
    Box bounds = surface.bounds();
    assertEquals(bounds.diagonal(), bounds.union(sampled).diagonal(), 1e-9);
    assertEquals(sampled.diagonal(), bounds.diagonal(), 1e-4);
    assertEquals(surface.hull(), surface.hull().union(bounds));
    // The triangles' error goes with the square of their size, so it can be taken out.
    double area = (4 * area(mesh) - area(surface.tessellate(30))) / 3;
    assertEquals(area, Measures.of(surface, Progress.NONE).area(), 1e-4);
  }

  private static double area(Tessellation mesh) {
    double area = 0;
    for (int at = 0; at < mesh.triangles().length; at += 3) {
      double[] apex = triple(mesh.positions(), mesh.triangles()[at]);
      double[] a = Vectors.minus(triple(mesh.positions(), mesh.triangles()[at + 1]), apex);
      double[] b = Vectors.minus(triple(mesh.positions(), mesh.triangles()[at + 2]), apex);
      area += Vectors.length(Vectors.cross(a, b)) / 2;
    }
    return area;
  }

  @Test
  void findsTheFoldWhereANodeIsDraggedOverItsNeighbours() {
    LiveSurface live = Meshes.build(TriangleSpline.of(Meshes.grid(7, (x, y) -> 0)));
    var surface = (TriangleSurface) live.surface();
    assertEquals(List.of(), surface.defects(Progress.NONE));
    int[] changed = live.move(new int[] {24}, new double[] {1.5, 0.5, 0});
    List<Defect> folds = surface.defects(Progress.NONE);
    assertFalse(folds.isEmpty());
    assertTrue(
        folds.stream()
            .allMatch(
                d -> d.kind() == Defect.Kind.FOLD && Arrays.binarySearch(changed, d.patch()) >= 0));
  }

  private static double[] place(Tessellation mesh, int patch, int vertex) {
    return new double[] {1, mesh.u(patch, vertex), mesh.v(patch, vertex)};
  }

  private static double[] triple(double[] values, int vertex) {
    return Arrays.copyOfRange(values, 3 * vertex, 3 * vertex + 3);
  }
}
