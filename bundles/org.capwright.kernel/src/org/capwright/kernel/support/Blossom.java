package org.capwright.kernel.support;

import java.util.Arrays;

/**
 * The blossom of a polynomial piece, as weights of its coefficients. With equal arguments it is a
 * point of the curve; with others, a coefficient of the same piece over other knots.
 */
public final class Blossom {
  private Blossom() {}

  /**
   * Returns the weights of the coefficients {@code span - degree} to {@code span} of a B-spline, at
   * the {@code degree} arguments from {@code first} on. The span must have a length.
   */
  public static double[] ofSpan(
      double[] knots, int degree, int span, double[] arguments, int first) {
    double[] weights = new double[degree + 1];
    weights[0] = 1;
    for (int level = 1; level <= degree; level++) {
      double t = arguments[first + level - 1];
      double carried = 0;
      for (int k = 0; k < level; k++) {
        double low = knots[span + 1 + k - level];
        double high = knots[span + 1 + k];
        double weight = weights[k];
        weights[k] = carried + (high - t) / (high - low) * weight;
        carried = (t - low) / (high - low) * weight;
      }
      weights[level] = carried;
    }
    return weights;
  }

  /** Returns the weights for a Bézier curve on [0, 1], whose degree is the number of arguments. */
  public static double[] ofBezier(double... arguments) {
    int degree = arguments.length;
    double[] knots = new double[2 * degree + 2];
    Arrays.fill(knots, degree + 1, knots.length, 1);
    return ofSpan(knots, degree, degree, arguments, 0);
  }

  /** Returns the arguments that give the point at a parameter. */
  public static double[] repeated(int degree, double t) {
    return arguments(degree, t, t, 0);
  }

  /** Returns the arguments that give a Bézier coefficient of the stretch between two parameters. */
  public static double[] arguments(int degree, double from, double to, int coefficient) {
    double[] arguments = new double[degree];
    Arrays.setAll(arguments, k -> k < degree - coefficient ? from : to);
    return arguments;
  }
}
