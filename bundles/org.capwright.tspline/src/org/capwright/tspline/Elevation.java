package org.capwright.tspline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Raises the degrees of a T-spline, and keeps its shape.
 *
 * <p>On the {@link LinedMesh}, the functions that reach a face are a tensor-product basis, and the
 * old surface is a spline in it. So a new control point is the old surface's blossom, on any face
 * that its function reaches, at that function's inner knots.
 */
final class Elevation {
  /** The weights of a polynomial surface stay at 1 but for rounding. */
  private static final double ROUNDING = 1e-14;

  /** One factor of a new function, in the coordinates of the face on which it is asked about. */
  private record Factor(int face, Direction direction, List<Knot> knots) {}

  private final TSpline old;
  private final LinedMesh lined;
  private final Map<Factor, double[]> blossoms = new HashMap<>();

  private Elevation(TSpline old, LinedMesh lined) {
    this.old = old;
    this.lined = lined;
  }

  static TSpline of(TSpline old, Degrees degrees, Consumer<String> warnings) {
    var linesS = new KnotLines(old.basis(), Direction.S, degrees.s());
    var linesT = new KnotLines(old.basis(), Direction.T, degrees.t());
    var lined = new LinedMesh(old.basis().mesh, linesS, linesT);
    Basis basis = Basis.of(degrees, lined.mesh);
    List<ControlPoint> points = new Elevation(old, lined).points(basis);
    linesS
        .longerCrease()
        .map(knot -> "s = " + knot)
        .or(() -> linesT.longerCrease().map(knot -> "t = " + knot))
        .ifPresent(line -> warnings.accept(longerCreases(line)));
    return new TSpline(basis, SharedList.copyOf(points));
  }

  private static String longerCreases(String line) {
    return "creases that ended inside the surface, as those from a concave corner do, now run right"
        + " across it, such as the one at "
        + line
        + "; the shape is the same, but moving points near them can make a kink";
  }

  /** On the first face that a function reaches, no share is negative, so rounding does not grow. */
  private List<ControlPoint> points(Basis basis) {
    BinaryOperator<Placed> earlier =
        BinaryOperator.minBy(
            Comparator.comparing((Placed face) -> lined.mesh.extent(face).low().s())
                .thenComparing(face -> lined.mesh.extent(face).low().t()));
    var firstFaces = new TreeMap<Integer, Placed>();
    for (int face = 0; face < lined.mesh.size(); face++) {
      for (Basis.Term term : basis.terms(face)) {
        firstFaces.merge(term.point(), new Placed(face, term.shift()), earlier);
      }
    }
    var points = new ArrayList<ControlPoint>();
    firstFaces.forEach((number, first) -> points.add(point(basis.blends.get(number), first)));
    return points;
  }

  private ControlPoint point(Blend blend, Placed first) {
    Blend there = blend.movedTo(first);
    double[] inS = blossoms.computeIfAbsent(factor(there, Direction.S), this::blossoms);
    double[] inT = blossoms.computeIfAbsent(factor(there, Direction.T), this::blossoms);
    List<Basis.Term> terms = terms(first.id());
    double[] sum = new double[4];
    IntStream.range(0, terms.size())
        .forEach(k -> old.points().get(terms.get(k).point()).addTo(sum, inS[k] * inT[k]));
    ControlPoint point = ControlPoint.ofHomogeneous(sum);
    return Math.abs(point.weight() - 1) < ROUNDING
        ? ControlPoint.of(point.position(), 0, 1)
        : point;
  }

  private static Factor factor(Blend blend, Direction direction) {
    return new Factor(blend.face(), direction, blend.knots(direction));
  }

  /** Returns the blossom of each old function's factor. */
  private double[] blossoms(Factor factor) {
    double inSpan = lined.mesh.face(factor.face).extent().low(factor.direction).value();
    double[] knots = factor.knots.stream().mapToDouble(Knot::value).toArray();
    double[] inner = Arrays.copyOfRange(knots, 1, knots.length - 1);
    return terms(factor.face).stream()
        .map(term -> old.basis().blends.get(term.point()).values(factor.direction, term.shift()))
        .mapToDouble(oldKnots -> BSplines.blossom(oldKnots, inSpan, inner))
        .toArray();
  }

  private List<Basis.Term> terms(int face) {
    return old.basis().terms(lined.origin(face));
  }
}
