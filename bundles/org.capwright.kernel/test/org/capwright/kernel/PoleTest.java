package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Collapsed sides, on a sphere and on fans of the paraboloid z = A x² + B y². */
class PoleTest {
  private static final double A = -0.7;
  private static final double B = 0.2;

  /** A fan over a regular polygon, whose patches have the pole on {@code side}. */
  private static Patches fan(int valence, int count, int side) {
    var patches = new Patches().poles();
    for (int k = 0; k < count; k++) {
      double[] x = {Math.cos(2 * Math.PI * k / valence), Math.cos(2 * Math.PI * (k + 1) / valence)};
      double[] y = {Math.sin(2 * Math.PI * k / valence), Math.sin(2 * Math.PI * (k + 1) / valence)};
      double[][][] net =
          Shapes.net(
              2,
              2,
              (i, j) -> {
                int a = j / 2;
                int b = (j + 1) / 2;
                double z = i < 2 ? 0 : A * x[a] * x[b] + B * y[a] * y[b];
                return new double[] {i * (x[a] + x[b]) / 4, i * (y[a] + y[b]) / 4, 1 + z};
              });
      for (int turn = 3; turn > side; turn--) {
        double[][][] before = net;
        net = Shapes.net(2, 2, (i, j) -> before[2 - j][i]);
      }
      patches.add(net);
    }
    return patches;
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 3", "5, 5, 0", "8, 4, 1", "16, 16, 2", "64, 64, 3"})
  void limitsAreThoseOfTheParaboloid(int valence, int count, int side) {
    PatchSurface fan = fan(valence, count, side).build();
    assertTrue(fan.seams().isPole(0, side));
    for (double depth : new double[] {0, 1e-13, 1e-10, 1e-7, 1e-5}) {
      for (double t : new double[] {0, 0.3, 1}) {
        double u = Math.abs(Seams.u(side, t) - side % 2 * depth);
        double v = Math.abs(Seams.v(side, t) - (1 - side % 2) * depth);
        SurfacePoint point = fan.evaluator().evaluate(count - 1, u, v);
        assertTrue(point.hasCurvature());
        assertArrayEquals(new double[] {0, 0, 1}, point.position(), 1e-15 + depth);
        assertArrayEquals(new double[] {0, 0, 1}, point.normal(), 1e-13 + 2 * depth);
        assertEquals(-A - B, point.meanCurvature(), 1e-10);
        assertEquals(4 * A * B, point.gaussCurvature(), 1e-10);
        assertEquals(-2 * A, point.normalCurvature(1, 0, 0), 1e-10);
      }
    }
    assertEquals(List.of(), Defects.of(fan));
    assertEquals(4 * A * B, CurvatureRange.of(fan).minGauss(), 1e-6);
    SeamJump worst = SeamQuality.of(fan).worst();
    assertEquals(0, worst.gap(), 1e-14);
    assertEquals(0, worst.normalJump(), 1e-9);
    assertEquals(0, worst.curvatureJump(), 1e-9);
  }

  @Test
  void rationalPoleHasTheSpheresCurvature() {
    PatchSurface sphere = Shapes.sphere(2).poles().build();
    for (double t : new double[] {0, 0.2, 0.5, 1}) {
      for (SurfacePoint pole :
          List.of(sphere.evaluator().evaluate(0, t, 0), sphere.evaluator().evaluate(3, t, 1))) {
        assertEquals(pole.position(2) / 2, pole.normal(2), 1e-14);
        assertEquals(0.5, pole.meanCurvature(), 1e-13);
        assertEquals(0.25, pole.gaussCurvature(), 1e-13);
      }
    }
    assertEquals(0, SeamQuality.of(sphere).worst().curvatureJump(), 1e-12);
  }

  @Test
  void curvatureThatDependsOnTheWayInIsAJump() {
    // One patch of z = y³/x. Along y = s x its second derivatives are 2s³, −3s² and 6s.
    double[][][] net =
        Shapes.net(2, 3, (i, j) -> new double[] {i / 2.0, i * j / 6.0, i == 2 && j == 3 ? 1 : 0});
    SeamJump worst = SeamQuality.of(new Patches().poles().add(net).build()).worst();
    assertEquals(0, worst.normalJump(), 1e-12);
    assertEquals(4 + Math.sqrt(13), worst.curvatureJump(), 1e-12);
  }

  @Test
  void tipOfConeHasNoCurvature() {
    PatchSurface cone =
        Shapes.sphere(1)
            .poles()
            .map(
                p ->
                    new double[] {
                      p[0] * (1 - Math.abs(p[2]) / 2),
                      p[1] * (1 - Math.abs(p[2]) / 2),
                      p[0] == 0 && p[1] == 0 ? 2 * p[2] : p[2],
                      p[3]
                    })
            .build();
    assertFalse(cone.evaluator().evaluate(0, 0.4, 0).hasCurvature());
    assertEquals(List.of(), Defects.of(cone));
    assertTrue(SeamQuality.of(cone).worst().normalJump() > 45);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void foldBesidePoleIsFound(int side) {
    PatchSurface fan = fan(6, 6, side).map(p -> new double[] {p[0], p[1], 0}).build();
    // The middle of the row next to the pole goes to the pole's other side.
    fan.coefficients()[3 * 4] *= -1.5;
    fan.coefficients()[3 * 4 + 1] *= -1.5;
    List<Defect> defects = Defects.of(fan);
    assertEquals(1, defects.size());
    assertEquals(Defect.Kind.FOLD, defects.get(0).kind());
  }

  @Test
  void sideThatIsNotCollapsedShowsAsGap() {
    PatchSurface fan = fan(6, 6, 3).build();
    fan.coefficients()[3 + 2] += 0.01;
    assertEquals(0.005, SeamQuality.of(fan).worst().gap(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void tessellationIsClosedWithoutSlivers(int seed) {
    PatchSurface sphere = Shapes.sphere(1).poles().build();
    int[] segments = new Random(seed).ints(16, seed == 1 ? 4 : 1, 5).toArray();
    Tessellation mesh = sphere.tessellate(segments);
    mesh.update(3);
    int[] points = mesh.points();
    Set<List<Integer>> edges = new HashSet<>();
    for (int at = 0; at < 3 * mesh.triangleCount(); at++) {
      int from = points[mesh.triangles()[at]];
      int to = points[mesh.triangles()[at % 3 == 2 ? at - 2 : at + 1]];
      assertTrue(from != to && edges.add(List.of(from, to)));
    }
    edges.forEach(edge -> assertTrue(edges.contains(List.of(edge.get(1), edge.get(0)))));
    assertEquals(2, mesh.pointCount() - edges.size() / 2 + mesh.triangleCount());
    assertArrayEquals(mesh.positions(), mesh.normals(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "7, 0", "12, 1", "32, 2"})
  void searchesFindPointsBesidePole(int valence, int side) {
    var locator = new SurfaceLocator(fan(valence, valence, side).build());
    var random = new Random(valence);
    for (double radius : new double[] {0, 1e-9, 1e-6, 1e-4, 1e-3, 1e-2, 0.1}) {
      double angle = 7 * random.nextDouble();
      double x = radius * Math.cos(angle);
      double y = radius * Math.sin(angle);
      double z = 1 + A * x * x + B * y * y;
      double[] above = {x - 0.2 * A * x, y - 0.2 * B * y, z + 0.1};
      double distance = 0.1 * Math.hypot(1, Math.hypot(2 * A * x, 2 * B * y));
      assertEquals(distance, locator.closest(above).orElseThrow().distance(), 1e-13);
      assertEquals(0, locator.closest(new double[] {x, y, z}).orElseThrow().distance(), 1e-11);
      Location hit =
          locator.hit(new double[] {x + 0.3, y, z + 0.4}, new double[] {-3, 0, -4}).orElseThrow();
      assertEquals(0.5, hit.distance(), 1e-10);
    }
  }
}
