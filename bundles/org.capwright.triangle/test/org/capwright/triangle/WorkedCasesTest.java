package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.Location;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.Tessellation;
import org.capwright.mesh.ControlMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Splines over given knots, without the ghost ring, against values worked out elsewhere. */
class WorkedCasesTest {
  private static final double TOLERANCE = 1e-10;

  private record Case(ControlMesh nodes, KnotMesh knots, TriangleSurface surface) {
    static Case of(ControlMesh nodes, double[] places, int degree) {
      var knots = new KnotMesh(nodes.topology(), places);
      var disk =
          new Disk(nodes.topology(), IntStream.range(0, nodes.topology().faceCount()).toArray());
      var basis = new SplineBasis(knots, degree, List.of(), Progress.NONE);
      return new Case(
          nodes, knots, new TriangleSurface(disk, basis, new NodePositions(nodes.positions())));
    }

    double[] point(double s, double t) {
      Location at = new FaceFinder(knots).find(s, t);
      return surface.evaluator().evaluate(at.patch(), at.u(), at.v()).position();
    }

    double sum(double s, double t, java.util.function.Predicate<Configuration> chosen) {
      Location at = new FaceFinder(knots).find(s, t);
      double[] splines = surface.basis.splines(at.patch(), at.u(), at.v());
      return IntStream.range(0, splines.length)
          .filter(k -> chosen.test(surface.basis.reaching(at.patch()).get(k)))
          .mapToDouble(k -> splines[k])
          .sum();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 9, 2.3, 2.1, 2.225806451613, 2.032258064516, 0.725806451613, 1",
    "2, 16, 2.3, 2.1, 2.174723951195, 2.049413505638, 0.537076752489, 2.507574463418",
    "3, 8, 2.3, 2.1, 2.267893318773, 2.106519499524, 0.458863561802, 1.369881702361",
    "1, 9, 2.125, 2.1, 2, 2, 0.75, 1",
    "2, 16, 2.125, 2.1, 2.047840657661, 2.041842643440, 0.521255774761, 2.823208470342",
    "3, 8, 2.125, 2.1, 2.113652916509, 2.103807499880, 0.429887560059, 1.471436417907"
  })
  void jitteredMesh(
      int degree, int count, double s, double t, double x, double y, double z, double denominator) {
    Case mesh = jittered(degree);
    assertEquals(count, mesh.surface.basis.configurations.size());
    assertArrayEquals(new double[] {x, y, z}, mesh.point(s, t), TOLERANCE);
    assertEquals(denominator, mesh.sum(s, t, any -> true), TOLERANCE);
  }

  @Test
  void singleConfigurations() {
    checkSingle(Set.of(12, 13), 0.681796557422, 6, 7, 8, 14, 19, 18, 17, 11);
    checkSingle(Set.of(12, 13, 18), 0.468555259171, 6, 7, 8, 14, 19, 24, 23, 17, 11);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2.205118808808, 2.036755886739, 0.591618548036, 3.371107484532, 0.788611064819, 0.074921956296, 0.38",
    "3, 2.296064187334, 2.069040603390, 0.561299945533, 2.113526043774, 0.711017037864, 0.032627303548, 0.46"
  })
  void sharpEdge(
      int degree,
      double x,
      double y,
      double z,
      double denominator,
      double from12,
      double from13,
      double angle) {
    Case mesh = jittered(degree, 12, 13);
    assertArrayEquals(new double[] {x, y, z}, mesh.point(2.3, 2.1), TOLERANCE);
    assertEquals(denominator, mesh.sum(2.3, 2.1, any -> true), TOLERANCE);
    assertEquals(
        from12, mesh.sum(2.3, 2.1, c -> c.makesCrease() && inner(c).contains(12)), TOLERANCE);
    assertEquals(
        from13, mesh.sum(2.3, 2.1, c -> c.makesCrease() && inner(c).contains(13)), TOLERANCE);
    SurfacePoint left = Meshes.onEdge(mesh.surface, mesh.nodes.topology().findEdge(12, 13), 0.5);
    SurfacePoint right = Meshes.onEdge(mesh.surface, mesh.nodes.topology().findEdge(13, 12), 0.5);
    assertArrayEquals(left.position(), right.position(), 1e-12);
    assertEquals(angle, Meshes.angle(left.normal(), right.normal()), 0.01);
  }

  @Test
  void collinearKnots() {
    double[] denominators = {1, 3, 1.5};
    for (int degree = 1; degree <= 3; degree++) {
      assertEquals(1.0 / degree, regular(degree).point(3, 3)[2], TOLERANCE);
      assertEquals(denominators[degree - 1], regular(degree).sum(3, 3, any -> true), TOLERANCE);
    }
    assertArrayEquals(
        new double[] {3.256119673617, 3.106074342702, 0.444016319130},
        regular(2).point(10 / 3.0, 22 / 7.0),
        TOLERANCE);
    assertArrayEquals(
        new double[] {3.302409394614, 3.129621380846, 0.325639468178},
        regular(3).point(10 / 3.0, 22 / 7.0),
        TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void pointsOnKnotLinesMatchExactArithmetic(int degree) {
    checkKnotLines(jittered(degree), 12, 13, 18, 17, 6, 8);
    checkKnotLines(jittered(degree, 11, 12, 13), 12, 13, 18, 11, 7);
    checkKnotLines(regular(degree), 27, 28, 36, 37, 29);
    checkKnotLines(regular(degree, 27, 28), 27, 28, 36, 29);
  }

  /** Knots that are collinear but for the last digits of a file give very thin triangles. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 1e-12, 1e-10, 1e-8, 1e-7, 1e-6, 1e-4})
  void nearlyCollinearKnotsGiveNoSpikes(double jitter) {
    var random = new Random(1);
    for (int degree = 2; degree <= 3; degree++) {
      Case exact = regular(degree, 27, 28, 29);
      double[] knots =
          DoubleStream.of(exact.knots.knots())
              .map(x -> x + jitter * random.nextGaussian())
              .toArray();
      Tessellation moved = Case.of(exact.nodes, knots, degree).surface.tessellate(6);
      Tessellation still = exact.surface.tessellate(6);
      for (int face = 42; face < 56; face++) {
        for (int at = 3 * moved.firstVertex(face); at < 3 * moved.firstVertex(face + 1); at++) {
          if (face > 45 && face < 52) {
            assertEquals(still.positions()[at], moved.positions()[at], 20 * jitter + 1e-9);
          }
        }
      }
    }
  }

  private static void checkKnotLines(Case mesh, int... nodes) {
    double[] knots = mesh.knots.knots();
    for (int other : nodes) {
      for (double share : new double[] {0, 0.25, 1 / 3.0, 0.5}) {
        double s = (1 - share) * knots[2 * nodes[0]] + share * knots[2 * other];
        double t = (1 - share) * knots[2 * nodes[0] + 1] + share * knots[2 * other + 1];
        double[] exact = Reference.point(mesh.knots, mesh.surface.basis.degree, mesh.nodes, s, t);
        assertArrayEquals(exact, mesh.point(s, t), 1e-12);
      }
    }
  }

  private static void checkSingle(Set<Integer> inner, double value, int... cycle) {
    Case mesh = jittered(inner.size());
    int[] found =
        mesh.surface.basis.configurations.stream()
            .filter(c -> inner(c).equals(inner))
            .findAny()
            .orElseThrow()
            .cycle();
    assertEquals(
        IntStream.range(0, cycle.length)
            .mapToObj(k -> List.of(cycle[k], cycle[(k + 1) % cycle.length]))
            .collect(Collectors.toSet()),
        IntStream.range(0, found.length / 2)
            .mapToObj(k -> List.of(found[2 * k], found[2 * k + 1]))
            .collect(Collectors.toSet()));
    assertEquals(value, mesh.sum(2.3, 2.1, c -> inner(c).equals(inner)), TOLERANCE);
  }

  private static Set<Integer> inner(Configuration configuration) {
    return configuration.inner().stream().map(Knot::from).collect(Collectors.toSet());
  }

  private static Case jittered(int degree, int... sharpPath) {
    double[] knots = new double[50];
    double[] points = new double[75];
    for (int node = 0; node < 25; node++) {
      int i = node % 5;
      int j = node / 5;
      knots[2 * node] = i + ((7 * i * i + 3 * j + 5 * i * j) % 11 - 5) / 40.0;
      knots[2 * node + 1] = j + ((2 * i + 5 * j * j + 3 * i * j) % 13 - 6) / 40.0;
      System.arraycopy(new double[] {i, j, (i * i + 2 * j) % 5 / 4.0}, 0, points, 3 * node, 3);
    }
    return Case.of(
        Meshes.sharp(ControlMesh.of(points, Meshes.gridFaces(5)), sharpPath), knots, degree);
  }

  private static Case regular(int degree, int... sharpPath) {
    double[] knots = new double[128];
    double[] points = new double[192];
    for (int node = 0; node < 64; node++) {
      knots[2 * node] = node % 8;
      knots[2 * node + 1] = node / 8;
      System.arraycopy(knots, 2 * node, points, 3 * node, 2);
    }
    points[3 * 27 + 2] = 1;
    return Case.of(
        Meshes.sharp(ControlMesh.of(points, Meshes.gridFaces(8)), sharpPath), knots, degree);
  }
}
