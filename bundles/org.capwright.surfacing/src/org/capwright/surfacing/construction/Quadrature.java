package org.capwright.surfacing.construction;

import org.capwright.kernel.support.GaussRule;

/** The Bernstein polynomials at the points of a quadrature rule. */
final class Quadrature {
  private Quadrature() {}

  /** Returns the Bernstein polynomials' Taylor coefficients, as [point][order][polynomial]. */
  static double[][][] taylor(GaussRule rule, int degree, int highestOrder) {
    double[][][] taylor = new double[rule.nodes.length][highestOrder + 1][];
    for (int point = 0; point < rule.nodes.length; point++) {
      for (int order = 0; order <= highestOrder; order++) {
        taylor[point][order] = bernstein(degree, order, rule.nodes[point]);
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
