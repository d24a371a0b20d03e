package org.capwright.tspline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Seams;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElevationTest {
  private static final int SEEDS = Integer.getInteger("capwright.seeds", 1);

  @ParameterizedTest
  @CsvSource({"3,3,4,3", "2,2,5,4", "1,4,2,7", "3,2,12,2"})
  void keepsTheSurfaceAndCanBeRefinedFurther(int p, int q, int newP, int newQ) {
    var random = new Random(10 * p + q);
    TSpline start =
        Splines.refined(Splines.withRandomWeights(Splines.grid(p, q), random), 5, random);
    TSpline raised = start.withDegree(Direction.S, newP).withDegree(Direction.T, newQ);
    assertEquals(newP, raised.degree(Direction.S));
    assertEquals(newQ, raised.degree(Direction.T));
    Splines.assertSameShape(start, raised);
    Splines.assertSameShape(start, Splines.refined(raised, 2, random));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CYLINDER", "SPHERE", "TORUS"})
  void aClosedShapeStaysClosed(Shape shape) {
    TSpline start = shape.make(2, 3, 2, 8);
    TSpline raised = start.withDegree(Direction.S, 3).withDegree(Direction.T, 4);
    Splines.assertSameShape(start, raised);
    assertEquals(borders(start), borders(raised));
  }

  @ParameterizedTest
  @CsvSource({
    "'#. ##', 4, 3",
    "'#. ##', 3, 4",
    "'### #.# ###', 4, 4",
    "'#.# #.# ###', 5, 4",
    "'.#. ### .#.', 6, 5",
    "'####.. ###### #..### ######', 4, 5"
  })
  void keepsHolesAndConcaveCorners(String picture, int p, int q) {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(100 * seed + 10 * p + q);
      ControlMesh mesh = cells(picture);
      assertRaises(uneven(IntervalMesh.fitting(mesh).toSpline(mesh), random), p, q, random);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,2,1", "1,2,2,2", "2,2,3,2", "2,1,3,4"})
  void keepsAHoleAtLowDegrees(int p, int q, int newP, int newQ) {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(100 * seed + 10 * p + q);
      TSpline start = uneven(bilinear(cells("#### #.## ###.")), random);
      TSpline low = start.withDegree(Direction.S, p).withDegree(Direction.T, q);
      assertSameSurface(start, low);
      assertRaises(uneven(low, random), newP, newQ, random);
    }
  }

  /** The tube closes straight, or with each row running on into the next. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void keepsATubeWithAWindow(int twist) {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      ControlMesh mesh = tube(twist, 12);
      TSpline start = IntervalMesh.fitting(mesh).toSpline(mesh);
      assertRaises(Splines.withRandomWeights(start, random), 4, 4, random);
    }
  }

  @Test
  void aSmoothTubeGetsNoSeamAndIsStillOneNurbs() {
    ControlMesh mesh = Primitives.torus(3, 1, 6, 4);
    TSpline start = IntervalMesh.fitting(mesh).toSpline(mesh);
    TSpline raised = start.withDegree(Direction.S, 4).withDegree(Direction.T, 5);
    assertEquals(6 * 4 * 2 * 3, raised.points().size());
    BSplineSurface whole = Nurbs.of(raised, "whole");
    assertArrayEquals(start.position(1.3, 2.6), whole.position(1.3, 2.6), 1e-13);
  }

  @Test
  void warnsOnceThatTheCreasesOfAConcaveCornerGrow() {
    ControlMesh mesh = cells("#. ## ## ## ##");
    var warnings = new ArrayList<String>();
    IntervalMesh.fitting(mesh)
        .toSpline(mesh)
        .withDegree(Direction.S, 4, warnings::add)
        .withDegree(Direction.T, 4, warnings::add);
    Shape.SPHERE.make(2, 2, 2, 8).withDegree(Direction.S, 4, warnings::add);
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("the one at s = 1;"), warnings.get(0));
  }

  @Test
  void refusesToLowerADegree() {
    Splines.assertRefused("can only rise", () -> Splines.grid(3, 3).withDegree(Direction.T, 2));
  }

  @Test
  void refusesALineThatSpiralsWithoutEnd() {
    Splines.assertRefused("spirals", () -> twistedTorus(0.123457).withDegree(Direction.S, 2));
    Splines.assertRefused("twist at s = ", () -> Nurbs.of(twistedTorus(0.5), ""));
  }

  @ParameterizedTest
  @CsvSource({"'#. ##', 'concave corner at s = 1, t = 1'", "'#.#', 'separate part at s = 2'"})
  void oneNurbsIsRefusedWithThePlace(String picture, String expected) {
    ControlMesh mesh = cells(picture);
    TSpline spline = IntervalMesh.fitting(mesh).toSpline(mesh);
    Splines.assertRefused(expected, () -> Nurbs.of(spline, ""));
    Splines.assertRefused(expected, () -> Nurbs.of(spline.withDegree(Direction.S, 4), ""));
  }

  /** The result is the same surface, and can be saved, refined and raised again. */
  private static void assertRaises(TSpline start, int p, int q, Random random) {
    TSpline raised = start.withDegree(Direction.S, p).withDegree(Direction.T, q);
    assertEquals(List.of(p, q), List.of(raised.degree(Direction.S), raised.degree(Direction.T)));
    assertSameSurface(start, raised);
    Splines.assertSound(raised);
    TSpline refined = Splines.refined(raised, 2, random);
    assertSameSurface(start, refined);
    TSpline again = refined.withDegree(Direction.T, q + 1);
    assertSameSurface(start, again);
    // With other points it is another surface, which must hold together just as well.
    Splines.assertWatertight(Splines.withRandomWeights(again, random).patches(), 1e-12);
  }

  /** Compares the area, the length of the border, and numerator and denominator on each face. */
  private static void assertSameSurface(TSpline expected, TSpline actual) {
    assertEquals(area(expected), area(actual), 1e-12);
    assertEquals(borderLength(expected), borderLength(actual), 1e-12);
    for (Rectangle face : actual.faces().stream().filter(Rectangle::hasArea).toList()) {
      for (double share : new double[] {0.02, 0.45, 0.97}) {
        double s = Splines.within(face, Direction.S, share);
        double t = Splines.within(face, Direction.T, 1 - share * share);
        assertArrayEquals(homogeneous(expected, s, t), homogeneous(actual, s, t), 1e-12);
      }
    }
  }

  private static double[] homogeneous(TSpline spline, double s, double t) {
    double[] sum = new double[4];
    spline.blendingValues(s, t).forEach((k, value) -> spline.points().get(k).addTo(sum, value));
    return sum;
  }

  private static double area(TSpline spline) {
    return spline.faces().stream()
        .mapToDouble(face -> face.size(Direction.S).value() * face.size(Direction.T).value())
        .sum();
  }

  private static double borderLength(TSpline spline) {
    return spline.basis().mesh.faces().stream()
        .flatMap(face -> face.edges().stream())
        .filter(Edge::isBorder)
        .mapToDouble(edge -> edge.to().minus(edge.from()).value())
        .sum();
  }

  /** Adds T-junctions, then weights. */
  private static TSpline uneven(TSpline spline, Random random) {
    return Splines.withRandomWeights(Splines.refined(spline, 3, random), random);
  }

  /** Takes rows with a blank between them, in which a dot is a hole. */
  private static ControlMesh cells(String picture) {
    return Splines.cells(
        Stream.of(picture.split(" ")).map(row -> row.replace('.', ' ')).toArray(String[]::new));
  }

  /** Takes a mesh of unit squares in x and y as its own knot mesh. */
  private static TSpline bilinear(ControlMesh mesh) {
    Topology topology = mesh.topology();
    var builder = new MeshBuilder();
    for (int face = 0; face < topology.faceCount(); face++) {
      double[] at = mesh.position(topology.node(topology.faceCorner(face)));
      var low = new Place(Knot.of(at[0], 0), Knot.of(at[1], 0));
      builder.addFace(new Rectangle(low, low.plus(new Place(Knot.of(1, 0), Knot.of(1, 0)))));
    }
    for (int face = 0; face < topology.faceCount(); face++) {
      for (Side side : List.of(Side.RIGHT, Side.TOP)) {
        int twin = topology.twin(topology.faceCorner(face) + side.ordinal());
        Knot from = builder.extent(face).low(side.along());
        if (twin != Topology.NONE) {
          builder.link(face, side, from, from.plus(Knot.of(1, 0)), topology.face(twin), from);
        }
      }
    }
    return bilinear(builder);
  }

  /** One face whose right side meets its left a little further up. */
  private static TSpline twistedTorus(double twist) {
    var builder = new MeshBuilder();
    Knot one = Knot.of(1, 0);
    Knot step = Knot.of(twist, 0);
    builder.addFace(new Rectangle(Place.ZERO, new Place(one, one)));
    builder.link(0, Side.TOP, Knot.ZERO, one, 0, Knot.ZERO);
    builder.link(0, Side.RIGHT, Knot.ZERO, one.minus(step), 0, step);
    builder.link(0, Side.RIGHT, one.minus(step), one, 0, Knot.ZERO);
    return bilinear(builder);
  }

  private static TSpline bilinear(MeshBuilder builder) {
    Basis basis = Basis.of(new Degrees(1, 1), builder.build());
    return new TSpline(
        basis,
        SharedList.copyOf(
            basis.blends.stream()
                .map(blend -> new double[] {blend.anchor().s().value(), blend.anchor().t().value()})
                .map(at -> new ControlPoint(at[0], at[1], Math.sin(at[0] + 2 * at[1]), 1))
                .toList()));
  }

  /** Five rows of five quads, less one. */
  private static ControlMesh tube(int twist, int missing) {
    IntUnaryOperator next = node -> twist == 0 && node % 5 == 4 ? node - 4 : node + 1;
    return ControlMesh.of(
        IntStream.range(0, 30 + twist)
            .boxed()
            .flatMapToDouble(
                node ->
                    DoubleStream.of(
                        Math.cos(0.4 * Math.PI * node), Math.sin(0.4 * Math.PI * node), node / 5.0))
            .toArray(),
        IntStream.range(0, 25)
            .filter(node -> node != missing)
            .mapToObj(
                node ->
                    new int[] {node, next.applyAsInt(node), next.applyAsInt(node) + 5, node + 5})
            .toList());
  }

  private static long borders(TSpline spline) {
    Seams seams = spline.patches().seams();
    return IntStream.range(0, seams.count()).filter(seams::isBorder).count();
  }
}
