package org.capwright.surfacing.construction;

import static org.capwright.kernel.support.Blossom.binomial;

import org.capwright.kernel.support.Blossom;
import org.capwright.kernel.support.GaussRule;

/**
 * Energies as sums of squares. Each row holds a factor for every Bézier coefficient, with v running
 * fastest, and the energy is the sum of the squares of what the rows give.
 */
final class EnergyRows {
  /** How many Gauss points are taken beyond the degree, as a layout's energy is no polynomial. */
  private static final int EXTRA_POINTS = 3;

  private static final int CURVE_POINTS = 12;

  private EnergyRows() {}

  /** Returns the layout energy over the flat patch with the coefficients x and y. */
  static double[][] overLayout(double[][] x, double[][] y, int degreeU, int degreeV) {
    GaussRule alongU = GaussRule.of(Math.max(degreeU, x.length - 1) + EXTRA_POINTS);
    GaussRule alongV = GaussRule.of(Math.max(degreeV, x[0].length - 1) + EXTRA_POINTS);
    double[][][] patchU = taylor(alongU, degreeU, 3);
    double[][][] patchV = taylor(alongV, degreeV, 3);
    double[][][] layoutU = taylor(alongU, x.length - 1, 3);
    double[][][] layoutV = taylor(alongV, x[0].length - 1, 3);
    var triangle = new Triangle((degreeU + 1) * (degreeV + 1));
    double orientation = 0;
    for (int a = 0; a < alongU.nodes.length; a++) {
      double[][] xAlongV = product(layoutU[a], x);
      double[][] yAlongV = product(layoutU[a], y);
      double[][] rows = new double[4 * alongV.nodes.length][];
      for (int b = 0; b < alongV.nodes.length; b++) {
        var chart = new Chart(taylor(xAlongV, layoutV[b]), taylor(yAlongV, layoutV[b]));
        orientation = orientation == 0 ? Math.signum(chart.area()) : orientation;
        double area = orientation * chart.area() * alongU.weights[a] * alongV.weights[b];
        if (!(area > 0)) {
          throw new IllegalArgumentException("The layout folds, or has no area");
        }
        for (int timesY = 0; timesY <= 3; timesY++) {
          double[][] factors = chart.thirdDerivative(timesY);
          double weight = Math.sqrt(binomial(3, timesY) * area);
          rows[4 * b + timesY] = row(weight, patchU[a], product(factors, patchV[b]));
        }
      }
      triangle.absorb(rows);
    }
    return triangle.rows();
  }

  /** Returns F_k over the unit square. */
  static double[][] overSquare(int order, int degreeU, int degreeV) {
    GaussRule gauss = GaussRule.of(Math.max(degreeU, degreeV) + 1);
    double[][][] patchU = taylor(gauss, degreeU, order);
    double[][][] patchV = taylor(gauss, degreeV, order);
    var triangle = new Triangle((degreeU + 1) * (degreeV + 1));
    double factorial = 1;
    for (int k = 2; k <= order; k++) {
      factorial *= k;
    }
    for (int timesV = 0; timesV <= order; timesV++) {
      double[][] rows = new double[gauss.nodes.length * gauss.nodes.length][];
      for (int k = 0; k < rows.length; k++) {
        int a = k / gauss.nodes.length;
        int b = k % gauss.nodes.length;
        double weight = Math.sqrt(gauss.weights[a] * gauss.weights[b] / binomial(order, timesV));
        double[][] alongU = {patchU[a][order - timesV]};
        rows[k] = row(factorial * weight, alongU, new double[][] {patchV[b][timesV]});
      }
      triangle.absorb(rows);
    }
    return triangle.rows();
  }

  /** Returns the mean square of a curve at Chebyshev points, which watch its ends closely. */
  static double[][] overCurve(int degree) {
    double[][] rows = new double[Math.max(CURVE_POINTS, degree + 1)][];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = Blossom.taylor(degree, 0, (1 - Math.cos(Math.PI * (k + 0.5) / rows.length)) / 2);
      for (int i = 0; i <= degree; i++) {
        rows[k][i] /= Math.sqrt(rows.length);
      }
    }
    return rows;
  }

  /** Returns the sum over k of the tensor products of alongU[k] and alongV[k], weighted. */
  private static double[] row(double weight, double[][] alongU, double[][] alongV) {
    int height = alongV[0].length;
    double[] row = new double[alongU[0].length * height];
    for (int k = 0; k < alongU.length; k++) {
      for (int i = 0; i < alongU[k].length; i++) {
        double factor = weight * alongU[k][i];
        for (int j = 0; j < height; j++) {
          row[i * height + j] += factor * alongV[k][j];
        }
      }
    }
    return row;
  }

  private static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right[0].length];
    for (int i = 0; i < left.length; i++) {
      for (int k = 0; k < left[i].length; k++) {
        Triangle.addTo(product[i], left[i][k], right[k], 0);
      }
    }
    return product;
  }

  /** Returns a coordinate's Taylor coefficients up to order 3, as [power of u][power of v]. */
  private static double[][] taylor(double[][] curves, double[][] alongV) {
    double[][] taylor = new double[4][4];
    for (int i = 0; i <= 3; i++) {
      for (int j = 0; i + j <= 3; j++) {
        for (int k = 0; k < curves[i].length; k++) {
          taylor[i][j] += curves[i][k] * alongV[j][k];
        }
      }
    }
    return taylor;
  }

  /** Returns the Bernstein polynomials' Taylor coefficients, as [point][order][polynomial]. */
  private static double[][][] taylor(GaussRule rule, int degree, int highestOrder) {
    double[][][] taylor = new double[rule.nodes.length][highestOrder + 1][];
    for (int point = 0; point < rule.nodes.length; point++) {
      for (int order = 0; order <= highestOrder; order++) {
        taylor[point][order] = Blossom.taylor(degree, order, rule.nodes[point]);
      }
    }
    return taylor;
  }
}
