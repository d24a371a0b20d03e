package org.capwright.tspline.patches;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.Blossom;
import org.capwright.kernel.support.Vectors;
import org.capwright.tspline.ControlPoint;

/** Part of a patch's side, from one value of its counter-clockwise parameter to another. */
record SidePart(int patch, int side, List<ControlPoint> curve, double from, double to) {
  private static final int SAMPLES = 16;
  private static final int NARROWINGS = 70;

  /** Returns the point at a share of the stretch. */
  double[] at(double share) {
    double[] shares =
        Blossom.ofBezier(Blossom.repeated(curve.size() - 1, from + share * (to - from)));
    double[] sum = new double[3];
    double weight = 0;
    for (int k = 0; k < shares.length; k++) {
      sum = Vectors.plus(sum, shares[k] * curve.get(k).weight(), curve.get(k).position());
      weight += shares[k] * curve.get(k).weight();
    }
    return Vectors.times(1 / weight, sum);
  }

  Box hull() {
    double[] points =
        curve.stream().map(ControlPoint::position).flatMapToDouble(Arrays::stream).toArray();
    return Box.around(points, 0, curve.size());
  }

  /** Returns the share at which the stretch passes through a point other than its ends. */
  OptionalDouble passes(double[] point, double tolerance) {
    if (Math.min(distance(0, point), distance(1, point)) <= tolerance) {
      return OptionalDouble.empty();
    }
    double best =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(k -> (double) k / SAMPLES)
            .min(Comparator.comparingDouble(share -> distance(share, point)))
            .orElseThrow();
    double low = Math.max(0, best - 1.0 / SAMPLES);
    double high = Math.min(1, best + 1.0 / SAMPLES);
    for (int k = 0; k < NARROWINGS; k++) {
      double step = 0.4 * (high - low);
      if (distance(low + step, point) < distance(high - step, point)) {
        high -= step;
      } else {
        low += step;
      }
    }
    return distance(low, point) <= tolerance ? OptionalDouble.of(low) : OptionalDouble.empty();
  }

  private double distance(double share, double[] point) {
    return Vectors.distance(at(share), point);
  }
}
