package org.capwright.surfacing.construction;

import org.capwright.kernel.support.GaussRule;

/** Gauss points on [0, 1], and the Bernstein polynomials at them. */
final class Quadrature {
  private final double[] points;
  private final double[] weights;

  Quadrature(int count) {
    points = GaussRule.of(count).nodes;
    weights = GaussRule.of(count).weights;
  }

  int count() {
    return points.length;
  }

  double weight(int point) {
    return weights[point];
  }

  /** Returns the Bernstein polynomials' Taylor coefficients, as [point][order][polynomial]. */
  double[][][] taylor(int degree, int highestOrder) {
    double[][][] taylor = new double[points.length][highestOrder + 1][];
    for (int point = 0; point < points.length; point++) {
      for (int order = 0; order <= highestOrder; order++) {
        taylor[point][order] = bernstein(degree, order, points[point]);
      }
    }
    return taylor;
  }

  /** Returns each Bernstein polynomial's derivative at t, over the factorial of its order. */
  static double[] bernstein(int degree, int order, double t) {
    double[] values = new double[degree + 1];
    values[0] = order > degree ? 0 : StencilCurve.binomial(degree, order);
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
}
