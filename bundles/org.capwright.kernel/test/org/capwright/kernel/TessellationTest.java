package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.capwright.kernel.support.Vectors;
import org.junit.jupiter.api.Test;

class TessellationTest {
  @Property(tries = 60, seed = "3")
  void closedSurfacesStayClosedAtAnyDensities(@ForAll long seed, @ForAll boolean torus) {
    PatchSurface surface = (torus ? Shapes.torus() : Shapes.cushion(0.5)).build();
    Tessellation mesh =
        surface.tessellate(new Random(seed).ints(2 * surface.patchCount(), 1, 7).toArray());
    assertEquals(0, borderEdges(mesh).size());
    assertEquals(torus ? 0 : 2, mesh.pointCount() - mesh.triangleCount() / 2);
    checkVertices(surface, mesh);
  }

  @Property(tries = 100, seed = "4")
  void aSideMayMeetSeveralPatches(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int count, @ForAll boolean even) {
    PatchSurface surface = Shapes.junction(count).build();
    var random = new Random(seed);
    Tessellation mesh =
        even
            ? surface.tessellate(1 + random.nextInt(8))
            : surface.tessellate(random.ints(2 * surface.patchCount(), 1, 13).toArray());
    double[] at = mesh.positions();
    double border = 0;
    for (int[] edge : borderEdges(mesh)) {
      border +=
          Math.hypot(at[3 * edge[0]] - at[3 * edge[1]], at[3 * edge[0] + 1] - at[3 * edge[1] + 1]);
    }
    assertEquals(6, border, 1e-12, "the only open edges are those around the 2 by 1 rectangle");
    checkVertices(surface, mesh);
  }

  @Test
  void aCreaseKeepsBothNormals() {
    Tessellation mesh = Shapes.cushion(0).build().tessellate(1);
    assertEquals(8, mesh.pointCount());
    assertEquals(24, mesh.vertexCount());
    for (int vertex = 0; vertex < 24; vertex++) {
      assertEquals(vertex < 12 ? -1 : 1, mesh.normals()[3 * vertex + vertex / 4 % 3], 1e-15);
    }
  }

  @Test
  void degenerateVerticesGetTheLimitNormal() {
    double[] steps = {0, 0, 1, 2};
    PatchSurface surface =
        Shapes.single(Shapes.net(3, 3, (i, j) -> new double[] {steps[i], steps[j], 0}));
    double[] normals = surface.tessellate(3).normals();
    for (int at = 0; at < normals.length; at += 3) {
      assertArrayEquals(new double[] {0, 0, 1}, Arrays.copyOfRange(normals, at, at + 3), 1e-15);
    }
  }

  @Property(tries = 20, seed = "5")
  void keepsAChordTolerance(@ForAll long seed, @ForAll @IntRange(max = 2) int shape) {
    var random = new Random(seed);
    PatchSurface surface =
        List.of(Shapes.torus(), Shapes.junction(3), new Patches().add(Shapes.bumpy(random)))
            .get(shape)
            .build();
    double tolerance = 0.01 + 0.1 * random.nextDouble();
    Tessellation mesh = surface.tessellateWithin(tolerance);
    SurfaceEvaluator evaluator = surface.evaluator();
    double worst = 0;
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (int at = 3 * mesh.firstTriangle(patch); at < 3 * mesh.firstTriangle(patch + 1); at++) {
        int a = mesh.triangles()[at];
        int b = mesh.triangles()[at % 3 == 2 ? at - 2 : at + 1];
        double[] middle = new double[3];
        Arrays.setAll(middle, k -> (mesh.positions()[3 * a + k] + mesh.positions()[3 * b + k]) / 2);
        SurfacePoint exact =
            evaluator.evaluate(
                patch,
                (mesh.u(patch, a) + mesh.u(patch, b)) / 2,
                (mesh.v(patch, a) + mesh.v(patch, b)) / 2);
        worst = Math.max(worst, Vectors.distance(middle, exact.position()));
      }
    }
    assertTrue(worst <= tolerance, worst + " exceeds " + tolerance);
    assertTrue(worst > tolerance / 20, "needlessly fine: " + worst + " for " + tolerance);
  }

  @Test
  void anUpdateEqualsAFreshTessellation() {
    PatchSurface surface = Shapes.junction(3).build();
    Tessellation mesh = surface.tessellate(5);
    // The middle coefficient of the seam between patches 2 and 3.
    surface.coefficients()[3 * (18 + 5) + 2] += 0.3;
    surface.coefficients()[3 * (27 + 3) + 2] += 0.3;
    mesh.update(3, 2);
    assertArrayEquals(surface.tessellate(5).positions(), mesh.positions());
    assertArrayEquals(surface.tessellate(5).normals(), mesh.normals());
  }

  /** The patch comes away from its seams, so each vertex there shows which patch it follows. */
  @Property(tries = 40, seed = "8")
  void anUpdateReachesAllThatFollowAPatch(@ForAll long seed, @ForAll boolean torus) {
    var random = new Random(seed);
    PatchSurface surface = (torus ? Shapes.torus() : Shapes.junction(3)).build();
    Tessellation mesh = surface.tessellate(3);
    int patch = random.nextInt(surface.patchCount());
    int end = 3 * surface.layout().firstCoefficient(patch + 1);
    for (int at = 3 * surface.layout().firstCoefficient(patch); at < end; at++) {
      surface.coefficients()[at] += 1e-3 * random.nextDouble();
    }
    mesh.update(patch);
    assertArrayEquals(surface.tessellate(3).positions(), mesh.positions());
  }

  @Property(tries = 60, seed = "6")
  void gridsOfAnyDegreeAreExact(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int degreeU,
      @ForAll @IntRange(min = 1, max = 7) int degreeV,
      @ForAll boolean bicubic) {
    var random = new Random(seed);
    PatchSurface surface =
        Shapes.single(
            Shapes.net(
                bicubic ? 3 : degreeU,
                bicubic ? 3 : degreeV,
                (i, j) -> new double[] {i, j, random.nextDouble()}));
    checkVertices(surface, surface.tessellate(random.ints(2, 1, 60).toArray()));
  }

  @Test
  void refusesWhatCannotBeMade() {
    PatchSurface surface = Shapes.torus().build();
    assertThrows(InputException.class, () -> surface.tessellate(0));
    assertThrows(InputException.class, () -> surface.tessellateWithin(Double.NaN));
    assertThrows(InputException.class, () -> surface.tessellateWithin(0));
    String message =
        assertThrows(InputException.class, () -> surface.tessellateWithin(1e-30)).getMessage();
    assertTrue(message.contains("larger chord tolerance"), message);
  }

  /** Returns the vertices of each edge without a mate, and checks that no edge occurs twice. */
  private static List<int[]> borderEdges(Tessellation mesh) {
    int[] points = mesh.points();
    var edges = new HashMap<List<Integer>, int[]>();
    for (int at = 0; at < mesh.triangles().length; at++) {
      int from = mesh.triangles()[at];
      int to = mesh.triangles()[at % 3 == 2 ? at - 2 : at + 1];
      assertEquals(null, edges.put(List.of(points[from], points[to]), new int[] {from, to}));
    }
    return edges.values().stream()
        .filter(edge -> !edges.containsKey(List.of(points[edge[1]], points[edge[0]])))
        .toList();
  }

  /** Checks that vertices are exact and welded, and that triangles tile each parameter square. */
  private static void checkVertices(PatchSurface surface, Tessellation mesh) {
    int[] points = mesh.points();
    double[][] welded = new double[mesh.pointCount()][];
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (int vertex = mesh.firstVertex(patch); vertex < mesh.firstVertex(patch + 1); vertex++) {
        SurfacePoint exact =
            surface.evaluator().evaluate(patch, mesh.u(patch, vertex), mesh.v(patch, vertex));
        double[] position = Arrays.copyOfRange(mesh.positions(), 3 * vertex, 3 * vertex + 3);
        assertArrayEquals(exact.position(), position, 1e-13);
        assertArrayEquals(
            exact.normal(), Arrays.copyOfRange(mesh.normals(), 3 * vertex, 3 * vertex + 3), 1e-13);
        if (welded[points[vertex]] == null) {
          welded[points[vertex]] = position;
        }
        assertArrayEquals(welded[points[vertex]], position);
      }
      double covered = 0;
      for (int at = 3 * mesh.firstTriangle(patch);
          at < 3 * mesh.firstTriangle(patch + 1);
          at += 3) {
        double area = 0;
        for (int k = 0; k < 3; k++) {
          int a = mesh.triangles()[at + k];
          int b = mesh.triangles()[at + (k + 1) % 3];
          area += (mesh.u(patch, a) * mesh.v(patch, b) - mesh.u(patch, b) * mesh.v(patch, a)) / 2;
        }
        assertTrue(area > 1e-6, "a triangle of area " + area);
        covered += area;
      }
      assertEquals(1, covered, 1e-12);
    }
  }
}
