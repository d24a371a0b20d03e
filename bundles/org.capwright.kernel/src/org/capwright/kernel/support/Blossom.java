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

  /** Returns the points of the same Bézier curve at a degree that is not lower. */
  public static double[][] raised(double[][] points, int degree) {
    double[][] raised = new double[degree + 1][];
    Arrays.setAll(raised, k -> points[Math.min(k, points.length - 1)].clone());
    for (int reached = points.length; reached <= degree; reached++) {
      for (int k = reached - 1; k > 0; k--) {
        for (int axis = 0; axis < raised[k].length; axis++) {
          raised[k][axis] += (raised[k - 1][axis] - raised[k][axis]) * k / reached;
        }
      }
    }
    return raised;
  }

  /** Returns each Bernstein polynomial's derivative at t, over the factorial of its order. */
  public static double[] taylor(int degree, int order, double t) {
    double[] values = new double[degree + 1];
    values[0] = binomial(degree, order);
    for (int n = 1; n <= degree; n++) {
      boolean differentiate = n > degree - order;
      double own = differentiate ? -1 : 1 - t;
      double before = differentiate ? 1 : t;
      for (int i = n; i > 0; i--) {
        values[i] = own * values[i] + before * values[i - 1];
      }
      values[0] *= own;
    }
    return values;
  }

  /** Returns n choose k, which is 0 if k exceeds n. */
  public static double binomial(int n, int k) {
    return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
  }
}
