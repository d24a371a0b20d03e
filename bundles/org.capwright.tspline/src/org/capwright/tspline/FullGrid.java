package org.capwright.tspline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;

/** Writes each blending function of a T-spline in the B-splines of all its knots. */
final class FullGrid {
  private static final long MOST_POINTS = 20_000_000;

  private final TSpline spline;
  private final Axis s;
  private final Axis t;

  FullGrid(TSpline spline) {
    this.spline = spline;
    var domain = new RectangularDomain(spline.basis().mesh);
    s = new Axis(Direction.S, domain);
    t = new Axis(Direction.T, domain);
  }

  BSplineSurface surface(String name, long mostPoints) {
    KnotVector u = s.knots();
    KnotVector v = t.knots();
    if ((long) u.functionCount() * v.functionCount() > Math.min(mostPoints, MOST_POINTS)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "as one NURBS surface, this would have over %,d control points",
              Math.min(mostPoints, MOST_POINTS)));
    }
    double[][] sums = new double[u.functionCount() * v.functionCount()][4];
    double[] knotsU = u.knots();
    double[] knotsV = v.knots();
    for (int point = 0; point < spline.points().size(); point++) {
      ControlPoint old = spline.points().get(point);
      Map<Integer, Double> inT = t.shares(point, knotsV);
      s.shares(point, knotsU)
          .forEach(
              (i, a) -> inT.forEach((j, b) -> old.addTo(sums[i * v.functionCount() + j], a * b)));
    }
    List<ControlPoint> points = Stream.of(sums).map(ControlPoint::ofHomogeneous).toList();
    double[] weights = points.stream().mapToDouble(ControlPoint::weight).toArray();
    return new BSplineSurface(
        name,
        u,
        v,
        points.stream().map(ControlPoint::position).flatMapToDouble(Arrays::stream).toArray(),
        Arrays.stream(weights).allMatch(weight -> Math.abs(weight - 1) < 1e-14) ? null : weights);
  }

  private final class Axis {
    final Direction direction;
    final int degree;
    final Knot start;
    final Knot length;
    final boolean closed;

    Axis(Direction direction, RectangularDomain domain) {
      this.direction = direction;
      degree = spline.degree(direction);
      start = spline.domain().low(direction).withoutRank();
      length = domain.length(direction);
      closed = domain.isClosed(direction);
    }

    KnotVector knots() {
      var counts = new TreeMap<Double, Integer>();
      for (int point = 0; point < spline.points().size(); point++) {
        for (double[] knots : copies(point)) {
          for (int k = 0, run = 0; k < knots.length; k++) {
            run = k > 0 && knots[k] == knots[k - 1] ? run + 1 : 1;
            counts.merge(knots[k], run, Math::max);
          }
        }
      }
      double end = start.plus(length).value();
      counts.put(start.value(), degree + 1);
      counts.put(end, degree + 1);
      var all = new ArrayList<Double>();
      counts
          .subMap(start.value(), true, end, true)
          .forEach((knot, n) -> all.addAll(Collections.nCopies(n, knot)));
      return new KnotVector(degree, all.stream().mapToDouble(knot -> knot).toArray());
    }

    /** A B-spline's coefficient is the function's blossom at the B-spline's inner knots. */
    Map<Integer, Double> shares(int point, double[] all) {
      var shares = new HashMap<Integer, Double>();
      for (double[] knots : copies(point)) {
        int first = Math.max(0, Math.abs(Arrays.binarySearch(all, knots[0])) - degree - 1);
        for (int i = first; i + degree + 1 < all.length && all[i] < knots[degree + 1]; i++) {
          double[] inner = Arrays.copyOfRange(all, i + 1, i + 1 + degree);
          shares.merge(i, BSplines.blossom(knots, all[i], inner), Double::sum);
        }
      }
      return shares;
    }

    /**
     * Returns a function's knots, once for each time that it reaches the range from round the back.
     */
    List<double[]> copies(int point) {
      Blend blend = spline.basis().blends.get(point);
      if (!closed) {
        return List.of(blend.values(direction));
      }
      Rectangle support = blend.support();
      double first = Math.floor((support.low(direction).value() - start.value()) / length.value());
      double last = Math.floor((support.high(direction).value() - start.value()) / length.value());
      return IntStream.rangeClosed((int) first, (int) last)
          .mapToObj(turns -> new Knot(length.exact().multiply(BigDecimal.valueOf(turns)), 0))
          .map(shift -> blend.values(direction, Place.of(direction, shift, Knot.ZERO)))
          .toList();
    }
  }
}
