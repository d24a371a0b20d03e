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
    double[] shares = basis(share);
    double[] sum = new double[3];
    double weight = 0;
    for (int k = 0; k < shares.length; k++) {
      sum = Vectors.plus(sum, shares[k] * curve.get(k).weight(), curve.get(k).position());
      weight += shares[k] * curve.get(k).weight();
    }
    return Vectors.times(1 / weight, sum);
  }

  SidePart over(double newFrom, double newTo) {
    return new SidePart(patch, side, curve, newFrom, newTo);
  }

  /** Returns the denominator at a share of the stretch. */
  double weightAt(double share) {
    double[] shares = basis(share);
    return IntStream.range(0, shares.length)
        .mapToDouble(k -> shares[k] * curve.get(k).weight())
        .sum();
  }

  private double[] basis(double share) {
    return Blossom.ofBezier(Blossom.repeated(curve.size() - 1, from + share * (to - from)));
  }

  boolean leadsTo(SidePart next) {
    return patch == next.patch && side == next.side && to == next.from;
  }

  /** Returns an odd number of points, which lie alike from either end. */
  double[][] probes() {
    return new double[][] {at(0), at(0.2), at(0.5), at(0.8), at(1)};
  }

  /** Returns the length of the line through {@link #probes}. */
  static double length(double[][] probes) {
    double length = 0;
    for (int k = 1; k < probes.length; k++) {
      length += Vectors.distance(probes[k - 1], probes[k]);
    }
    return length;
  }

  /** Returns the widest gap between the {@link #probes} of two stretches. */
  static double gap(double[][] probes, double[][] others, boolean opposite) {
    double gap = 0;
    for (int k = 0; k < probes.length; k++) {
      gap =
          Math.max(gap, Vectors.distance(probes[k], others[opposite ? others.length - 1 - k : k]));
    }
    return gap;
  }

  /** Returns how far the control points of the whole side lie from its first. */
  double spread() {
    double[] first = curve.get(0).position();
    return curve.stream()
        .mapToDouble(point -> Vectors.distance(point.position(), first))
        .max()
        .orElse(0);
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
