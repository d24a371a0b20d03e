package org.capwright.surfacing.construction;

/**
 * The chain rule, up to order 3, at one point of a map from (u, v) to (x, y). Functions are Taylor
 * polynomials, as [power of u][power of v].
 */
final class Chart {
  private final double area;

  /** The derivatives of u and v by x and y, as functions of u and v: [x or y][u or v]. */
  private final double[][][][] inverse;

  Chart(double[][] x, double[][] y) {
    double[][] xu = derivative(x, 1, 0);
    double[][] xv = derivative(x, 0, 1);
    double[][] yu = derivative(y, 1, 0);
    double[][] yv = derivative(y, 0, 1);
    double[][] determinant = new double[3][3];
    for (int i = 0; i <= 2; i++) {
      for (int j = 0; i + j <= 2; j++) {
        determinant[i][j] = productAt(xu, yv, i, j) - productAt(xv, yu, i, j);
      }
    }
    area = determinant[0][0];
    inverse =
        new double[][][][] {
          {quotient(1, yv, determinant), quotient(-1, yu, determinant)},
          {quotient(-1, xv, determinant), quotient(1, xu, determinant)}
        };
  }

  /** Returns the Jacobian determinant. */
  double area() {
    return area;
  }

  /**
   * Returns the factors that make, of a function's Taylor coefficients, its derivative so many
   * times by y and for the rest of three by x.
   */
  double[][] thirdDerivative(int timesY) {
    double[][] factors = {{1}};
    for (int step = 0; step < 3; step++) {
      factors = afterDerivative(factors, inverse[step < timesY ? 1 : 0]);
    }
    return factors;
  }

  /** Given factors for g = a·f_u + b·f_v, returns those for f that give the same number. */
  private static double[][] afterDerivative(double[][] factors, double[][][] field) {
    int order = factors.length - 1;
    double[][] result = new double[order + 2][order + 2];
    for (int i = 0; i <= order; i++) {
      for (int j = 0; i + j <= order; j++) {
        for (int a = 0; a <= i; a++) {
          for (int b = 0; b <= j; b++) {
            result[a + 1][b] += factors[i][j] * (a + 1) * field[0][i - a][j - b];
            result[a][b + 1] += factors[i][j] * (b + 1) * field[1][i - a][j - b];
          }
        }
      }
    }
    return result;
  }

  private static double[][] derivative(double[][] f, int byU, int byV) {
    double[][] derivative = new double[3][3];
    for (int i = 0; i <= 2; i++) {
      for (int j = 0; i + j <= 2; j++) {
        derivative[i][j] = f[i + byU][j + byV] * (1 + i * byU + j * byV);
      }
    }
    return derivative;
  }

  private static double[][] quotient(double sign, double[][] f, double[][] g) {
    double[][] quotient = new double[3][3];
    for (int i = 0; i <= 2; i++) {
      for (int j = 0; i + j <= 2; j++) {
        quotient[i][j] = (sign * f[i][j] - productAt(quotient, g, i, j)) / g[0][0];
      }
    }
    return quotient;
  }

  private static double productAt(double[][] f, double[][] g, int i, int j) {
    double sum = 0;
    for (int a = 0; a <= i; a++) {
      for (int b = 0; b <= j; b++) {
        sum += f[a][b] * g[i - a][j - b];
      }
    }
    return sum;
  }
}
