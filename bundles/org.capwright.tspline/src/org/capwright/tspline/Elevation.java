package org.capwright.tspline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.support.Blossom;

/** Raises a degree of a clamped B-spline surface by one, and keeps its shape. */
final class Elevation {
  private Elevation() {}

  static BSplineSurface of(BSplineSurface surface, Direction direction) {
    boolean inS = direction == Direction.S;
    KnotVector old = inS ? surface.u() : surface.v();
    double[] knots =
        DoubleStream.concat(Arrays.stream(old.knots()), Arrays.stream(old.breaks()))
            .sorted()
            .toArray();
    var raised = new KnotVector(old.degree() + 1, knots);
    int lines = (inS ? surface.v() : surface.u()).functionCount();
    double[][] sums = new double[Math.multiplyExact(raised.functionCount(), lines)][4];
    double[] weights = surface.weights();
    for (int index = 0; index < raised.functionCount(); index++) {
      int span = old.span(knots[index]);
      double[] shares =
          shares(old, span, Arrays.copyOfRange(knots, index + 1, index + old.degree() + 2));
      for (int line = 0; line < lines; line++) {
        double[] sum = sums[inS ? index * lines + line : line * raised.functionCount() + index];
        for (int k = 0; k < shares.length; k++) {
          int from = span - old.degree() + k;
          int point = inS ? from * lines + line : line * old.functionCount() + from;
          ControlPoint.of(surface.points(), point, weights == null ? 1 : weights[point])
              .addTo(sum, shares[k]);
        }
      }
    }
    List<ControlPoint> points = Stream.of(sums).map(ControlPoint::ofHomogeneous).toList();
    return new BSplineSurface(
        surface.name(),
        inS ? raised : surface.u(),
        inS ? surface.v() : raised,
        points.stream().map(ControlPoint::position).flatMapToDouble(Arrays::stream).toArray(),
        weights == null ? null : points.stream().mapToDouble(ControlPoint::weight).toArray());
  }

  /** The blossom of the higher degree is the mean of the lower one's, each less one argument. */
  private static double[] shares(KnotVector old, int span, double[] arguments) {
    double[] knots = old.knots();
    double[] mean = new double[old.degree() + 1];
    double[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
    for (int omitted = 0; omitted < arguments.length; omitted++) {
      if (omitted > 0) {
        rest[omitted - 1] = arguments[omitted - 1];
      }
      double[] shares = Blossom.ofSpan(knots, old.degree(), span, rest, 0);
      Arrays.setAll(mean, k -> mean[k] + shares[k] / arguments.length);
    }
    return mean;
  }
}
