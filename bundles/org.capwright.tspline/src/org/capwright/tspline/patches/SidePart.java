package org.capwright.tspline.patches;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.tspline.ControlPoint;

/** Part of a patch's side, from one value of its counter-clockwise parameter to another. */
record SidePart(int patch, int side, List<ControlPoint> curve, double from, double to) {
  private static final int SAMPLES = 16;
  private static final int NARROWINGS = 70;

  /** Returns the point at a share of the stretch. */
  double[] at(double share) {
    double t = from + share * (to - from);
    double[][] points = new double[curve.size()][];
    Arrays.setAll(points, k -> homogeneous(curve.get(k)));
    for (int level = points.length - 1; level > 0; level--) {
      for (int k = 0; k < level; k++) {
        for (int axis = 0; axis < 4; axis++) {
          points[k][axis] += t * (points[k + 1][axis] - points[k][axis]);
        }
      }
    }
    return new double[] {
      points[0][0] / points[0][3], points[0][1] / points[0][3], points[0][2] / points[0][3]
    };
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
    double[] own = at(share);
    return Math.hypot(own[0] - point[0], Math.hypot(own[1] - point[1], own[2] - point[2]));
  }

  private static double[] homogeneous(ControlPoint point) {
    double weight = point.weight();
    return new double[] {weight * point.x(), weight * point.y(), weight * point.z(), weight};
  }
}
