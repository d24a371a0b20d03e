package org.capwright.tspline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.capwright.kernel.Progress;

/**
 * The Bézier extraction of a T-spline: its elements, each a rectangle on which every blending
 * function is one polynomial. A face of the knot mesh is often several.
 */
public final class Extraction {
  /** The blending functions on one rectangle, as products of Bernstein coefficients in s and t. */
  public static final class Element {
    final int face;
    final Rectangle extent;
    final int[] points;
    final double[][] rowsS;
    final double[][] rowsT;

    /** Has the bit of each {@link Side} across which some function has a kink. */
    int kinks;

    private Element(int face, Rectangle extent, int count) {
      this.face = face;
      this.extent = extent;
      points = new int[count];
      rowsS = new double[count][];
      rowsT = new double[count][];
    }

    /** Returns the face of the knot mesh. */
    public int face() {
      return face;
    }

    /** Returns the part of the parameter plane that it covers. */
    public Rectangle extent() {
      return extent;
    }

    /** Returns the control point of each function. On a small closed mesh, one may come twice. */
    public int[] points() {
      return points.clone();
    }

    /** Returns Bernstein coefficient (i, j) of the function at an index of {@link #points}. */
    public double coefficient(int function, int i, int j) {
      return rowsS[function][i] * rowsT[function][j];
    }
  }

  private record Piece(int point, double[] s, double[] t) {
    boolean reaches(Rectangle extent) {
      return s[0] < extent.high().s().value()
          && extent.low().s().value() < s[s.length - 1]
          && t[0] < extent.high().t().value()
          && extent.low().t().value() < t[t.length - 1];
    }
  }

  /** A B-spline on an interval: all that a row of Bernstein coefficients depends on. */
  private record Span(List<Double> knots, double from, double to) {}

  private final Basis basis;
  private final List<Element> elements = new ArrayList<>();
  private final int[] firstElements;

  Extraction(TSpline spline, Progress progress) {
    basis = spline.basis();
    firstElements = new int[basis.mesh.size() + 1];
    Map<Span, double[]> sharedRows = new HashMap<>();
    for (int face = 0; face < basis.mesh.size(); face++) {
      progress.report((double) face / basis.mesh.size());
      if (basis.mesh.face(face).extent().hasArea()) {
        addElements(face, sharedRows);
      }
      firstElements[face + 1] = elements.size();
    }
  }

  /** Returns the elements, in the order of the {@link TSpline#patches}. */
  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  /** Returns the number of a face's first element; the next face's first ends them. */
  int firstElement(int face) {
    return firstElements[face];
  }

  private void addElements(int face, Map<Span, double[]> sharedRows) {
    var pieces = new ArrayList<Piece>();
    for (Basis.Term term : basis.terms(face)) {
      Blend blend = basis.blends.get(term.point());
      pieces.add(
          new Piece(
              term.point(),
              blend.values(Direction.S, term.shift()),
              blend.values(Direction.T, term.shift())));
    }
    List<Knot> breaksS = breaks(face, Direction.S);
    List<Knot> breaksT = breaks(face, Direction.T);
    for (int j = 1; j < breaksT.size(); j++) {
      for (int i = 1; i < breaksS.size(); i++) {
        var extent =
            new Rectangle(
                new Place(breaksS.get(i - 1), breaksT.get(j - 1)),
                new Place(breaksS.get(i), breaksT.get(j)));
        List<Piece> present = pieces.stream().filter(piece -> piece.reaches(extent)).toList();
        var element = new Element(face, extent, present.size());
        for (int k = 0; k < present.size(); k++) {
          element.points[k] = present.get(k).point;
          element.rowsS[k] = row(element, present.get(k).s, Direction.S, sharedRows);
          element.rowsT[k] = row(element, present.get(k).t, Direction.T, sharedRows);
        }
        elements.add(element);
      }
    }
  }

  private List<Knot> breaks(int face, Direction direction) {
    Rectangle extent = basis.mesh.face(face).extent();
    double low = extent.low(direction).value();
    double high = extent.high(direction).value();
    var breaks = new TreeMap<Double, Knot>();
    breaks.put(low, extent.low(direction).withoutRank());
    breaks.put(high, extent.high(direction).withoutRank());
    for (Basis.Term term : basis.terms(face)) {
      for (Knot seen : basis.blends.get(term.point()).knots(direction)) {
        Knot knot = seen.minus(term.shift().get(direction));
        if (low < knot.value() && knot.value() < high) {
          breaks.put(knot.value(), knot.withoutRank());
        }
      }
    }
    return List.copyOf(breaks.values());
  }

  private static double[] row(
      Element element, double[] knots, Direction direction, Map<Span, double[]> shared) {
    double from = element.extent.low(direction).value();
    double to = element.extent.high(direction).value();
    for (int k = 0; k < 3; k++) {
      // A knot that comes as often as the degree starts at one of the first three places.
      if (knots[k] == knots[k + knots.length - 3] && (knots[k] == from || knots[k] == to)) {
        element.kinks |= 1 << Side.of(direction, knots[k] == to).ordinal();
      }
    }
    var key = new Span(Arrays.stream(knots).boxed().toList(), from, to);
    return shared.computeIfAbsent(key, absent -> BSplines.bernstein(knots, from, to));
  }
}
