package org.capwright.tspline;

import java.util.Arrays;
import org.capwright.kernel.support.Blossom;

/** The arithmetic of one B-spline, of degree n on n + 2 knots. */
final class BSplines {
  private BSplines() {}

  /** Returns the value; spans hold their left end or, if {@code fromBelow}, their right. */
  static double value(double[] knots, double at, boolean fromBelow) {
    double[] arguments = Blossom.repeated(knots.length - 2, at);
    return blossom(knots, fromBelow ? Math.nextDown(at) : at, arguments);
  }

  /** Returns the Bernstein coefficients on an interval that has no knot inside. */
  static double[] bernstein(double[] knots, double from, double to) {
    int degree = knots.length - 2;

    double[] row = new double[degree + 1];
    Arrays.setAll(row, k -> blossom(knots, from, Blossom.arguments(degree, from, to, k)));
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

  /**
   * Returns the blossom of the piece that holds {@code inSpan}, taken as a polynomial with as high
   * a degree as there are arguments. That is the mean of its own blossom over all choices among
   * them.
   */
  static double blossom(double[] knots, double inSpan, double[] arguments) {
    int degree = knots.length - 2;
    // Entry (k, i) is that mean, over the arguments so far, for the B-spline of degree k at knot i.
    double[][] means = new double[degree + 1][degree + 1];
    Arrays.setAll(means[0], i -> knots[i] <= inSpan && inSpan < knots[i + 1] ? 1 : 0);
    for (int used = 1; used <= arguments.length; used++) {
      double at = arguments[used - 1];
      int lowest = Math.max(1, degree - (arguments.length - used));
      for (int k = Math.min(used, degree); k >= lowest; k--) {
        for (int i = 0; i + k <= degree; i++) {
          double chosen =
              ramp(knots[i], knots[i + k], at) * means[k - 1][i]
                  + ramp(knots[i + k + 1], knots[i + 1], at) * means[k - 1][i + 1];
          means[k][i] = (k * chosen + (used - k) * means[k][i]) / used;
        }
      }
    }
    return means[degree][0];
  }

  private static double ramp(double zero, double one, double at) {
    return zero == one ? 0 : (at - zero) / (one - zero);
  }
}
