package org.capwright.io.cad;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.support.Blossom;
import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A curve of a CAD file, as far as it takes to tell where it runs.
 *
 * @param point x, y and z at a parameter from 0 to 1
 * @param pieces into how many even steps to cut it so that each is nearly straight
 */
record Curve(DoubleFunction<double[]> point, int pieces) {
  private static final int PIECES_A_SPAN = 4;
  private static final int PIECES_OF_ARC = 12;
  private static final int MOST_PIECES = 2000;

  /** A search takes this many steps only beside a point at which the curve has no speed. */
  private static final int MOST_NARROWINGS = 20;

  /** A search ends once its chords reach less far than this share of a piece. */
  private static final double SETTLED = 1e-4;

  static Curve line(double[] from, double[] to) {
    return new Curve(t -> Vectors.between(from, to, t), 3);
  }

  /** Returns part of an ellipse about the origin, counter-clockwise, and whole for equal angles. */
  static Curve arc(double radiusX, double radiusY, double from, double to) {
    double turn = 2 * Math.PI;
    double sweep = (to - from) - turn * Math.floor((to - from) / turn - 1e-9);
    return new Curve(
        t ->
            new double[] {
              radiusX * Math.cos(from + t * sweep), radiusY * Math.sin(from + t * sweep), 0
            },
        PIECES_OF_ARC);
  }

  static Curve spline(KnotVector knots, double[] points, double @Nullable [] weights) {
    double[] all = knots.knots();
    int degree = knots.degree();
    double[] breaks = knots.breaks();
    DoubleFunction<double[]> point =
        share -> {
          double t = Math.min(knots.end(), knots.start() + share * (knots.end() - knots.start()));
          int span = knots.span(t);
          double[] shares = Blossom.ofSpan(all, degree, span, Blossom.repeated(degree, t), 0);
          double[] sum = new double[3];
          double total = 0;
          for (int k = 0, at = span - degree; k <= degree; k++, at++) {
            double weight = shares[k] * (weights == null ? 1 : weights[at]);
            sum = Vectors.plus(sum, weight, Arrays.copyOfRange(points, 3 * at, 3 * at + 3));
            total += weight;
          }
          return Vectors.times(1 / total, sum);
        };
    return new Curve(point, Math.min(MOST_PIECES, PIECES_A_SPAN * breaks.length));
  }

  double[] at(double t) {
    return point.apply(t);
  }

  Curve mapped(UnaryOperator<double[]> map) {
    return new Curve(t -> map.apply(at(t)), pieces);
  }

  /** Returns a stretch; one that goes beyond 1 starts again, as on a closed curve. */
  Curve between(double from, double to) {
    return new Curve(
        t -> at(from + t * (to - from) - (from + t * (to - from) > 1 ? 1 : 0)), pieces);
  }

  /** Returns the ends of the pieces. */
  double[][] samples() {
    double[][] samples = new double[pieces + 1][];
    Arrays.setAll(samples, k -> at((double) k / pieces));
    return samples;
  }

  /** Returns the parameter of the point nearest to a target, given the {@link #samples}. */
  double nearest(double[] target, double[][] samples) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < pieces; k++) {
      double[] foot =
          Vectors.between(
              samples[k], samples[k + 1], foot(samples[k], samples[k + 1], target, 0, 1));
      if (Vectors.distance(foot, target) < least) {
        least = Vectors.distance(foot, target);
        best = k;
      }
    }
    double t = (best + 0.5) / pieces;
    double reach = 0.5 / pieces;
    for (int count = 0; count < MOST_NARROWINGS && reach > SETTLED / pieces; count++) {
      double low = Math.max(0, t - reach);
      double high = Math.min(1, t + reach);
      double next =
          Math.max(0, Math.min(1, low + (high - low) * foot(at(low), at(high), target, -4, 5)));
      reach = Math.max(reach / 4, Math.abs(next - t) / 2);
      t = next;
    }
    return t;
  }

  /** Returns where a target lies along a chord, within limits. */
  private static double foot(double[] from, double[] to, double[] target, double low, double high) {
    double[] chord = Vectors.minus(to, from);
    double share = Vectors.dot(Vectors.minus(target, from), chord) / Vectors.dot(chord, chord);
    return Double.isNaN(share) ? 0.5 : Math.max(low, Math.min(high, share));
  }
}
