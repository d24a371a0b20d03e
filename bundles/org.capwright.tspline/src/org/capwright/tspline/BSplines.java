package org.capwright.tspline;

import java.util.Arrays;

/** The arithmetic of one B-spline, of degree n on n + 2 knots. */
final class BSplines {
  private BSplines() {}

  /** Returns the value; spans hold their left end or, if {@code fromBelow}, their right. */
  static double value(double[] knots, double at, boolean fromBelow) {
    double[] arguments = new double[knots.length - 2];
    Arrays.fill(arguments, at);
    return blossom(knots, fromBelow ? Math.nextDown(at) : at, arguments, 0);
  }

  /** Returns the Bernstein coefficients on an interval that has no knot inside. */
  static double[] bernstein(double[] knots, double from, double to) {
    int degree = knots.length - 2;
    double[] arguments = new double[2 * degree];
    Arrays.fill(arguments, 0, degree, from);
    Arrays.fill(arguments, degree, 2 * degree, to);
    double[] row = new double[degree + 1];
    Arrays.setAll(row, k -> blossom(knots, from, arguments, k));
    return row;
  }

  /** Returns the factors of the two B-splines that inserting a knot gives, the left one first. */
  static double[] split(double[] knots, double knot) {
    int n = knots.length - 2;
    return new double[] {
      knot >= knots[n] ? 1 : (knot - knots[0]) / (knots[n] - knots[0]),
      knot <= knots[1] ? 1 : (knots[n + 1] - knot) / (knots[n + 1] - knots[1])
    };
  }

  /** Returns the blossom of the piece that holds {@code inSpan}, at arguments from the first on. */
  static double blossom(double[] knots, double inSpan, double[] arguments, int first) {
    int degree = knots.length - 2;
    double[] lower = new double[degree + 1];
    Arrays.setAll(lower, j -> knots[j] <= inSpan && inSpan < knots[j + 1] ? 1 : 0);
    for (int level = 1; level <= degree; level++) {
      double at = arguments[first + level - 1];
      for (int j = 0; j + level <= degree; j++) {
        double end = knots[j + level + 1];
        double rising = lower[j] == 0 ? 0 : (at - knots[j]) / (knots[j + level] - knots[j]);
        double falling = lower[j + 1] == 0 ? 0 : (end - at) / (end - knots[j + 1]);
        lower[j] = rising * lower[j] + falling * lower[j + 1];
      }
    }
    return lower[0];
  }
}
