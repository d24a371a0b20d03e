package org.capwright.kernel;

import org.capwright.kernel.support.Blossom;
import org.capwright.kernel.support.Vectors;

/**
 * Position and normal at a degenerate point, as limits along a line into the patch. Along that line
 * the homogeneous patch and its derivatives are polynomials, and their lowest terms that do not
 * vanish give the limits exactly.
 */
final class PatchLimit {
  private static final int WEIGHT = 3;

  // For x, y, z and the weight, the coefficients of the powers of the line's parameter.
  private final double[][] point;
  private final double[][] du;
  private final double[][] dv;

  private final double noise;

  PatchLimit(BezierNet net, double u, double v, double towardsU, double towardsV) {
    int terms = net.degreeU + net.degreeV + 1;
    point = new double[4][terms];
    du = new double[4][terms];
    dv = new double[4][terms];
    double[][] basisU = along(net.degreeU, 0, u, towardsU);
    double[][] basisV = along(net.degreeV, 0, v, towardsV);
    double[][] slopesU = along(net.degreeU, 1, u, towardsU);
    double[][] slopesV = along(net.degreeV, 1, v, towardsV);
    double largest = 0;
    for (int k = 0; k < net.size(); k++) {
      int i = k / (net.degreeV + 1);
      int j = k % (net.degreeV + 1);
      for (int axis = 0; axis < 4; axis++) {
        double coefficient = net.values[4 * k + axis];
        addProduct(point[axis], coefficient, basisU[i], basisV[j]);
        addProduct(du[axis], coefficient, slopesU[i], basisV[j]);
        addProduct(dv[axis], coefficient, basisU[i], slopesV[j]);
        largest = Math.max(largest, axis == WEIGHT ? 0 : Math.abs(coefficient));
      }
    }
    noise = 10 * PatchEvaluator.NOISE * largest;
  }

  void write(double[] position, double[] normal) {
    int lowest = 0;
    while (lowest + 1 < point[WEIGHT].length && point[WEIGHT][lowest] == 0) {
      lowest++;
    }
    double weight = point[WEIGHT][lowest];
    for (int axis = 0; axis < 3; axis++) {
      position[axis] = point[axis][lowest] / weight;
    }
    double[][] alongU = tangent(du, noise * weight);
    double[][] alongV = tangent(dv, noise * weight);
    double[] term = new double[3];
    for (int power = 0; power < alongU.length; power++) {
      double[] sum = new double[3];
      double error = 0;
      for (int k = 0; k <= power; k++) {
        Vectors.cross(alongU[k], alongV[power - k], term);
        error += noise * weight * (Vectors.length(alongU[k]) + Vectors.length(alongV[k]));
        for (int axis = 0; axis < 3; axis++) {
          sum[axis] += term[axis];
        }
      }
      if (Vectors.normalize(sum) > error) {
        System.arraycopy(sum, 0, normal, 0, 3);
        return;
      }
    }
    System.arraycopy(new double[3], 0, normal, 0, 3);
  }

  /** Returns, power by power, the numerator of a Cartesian derivative, cleared of noise. */
  private double[][] tangent(double[][] derivative, double threshold) {
    double[][] powers = new double[2 * point[WEIGHT].length][3];
    for (int axis = 0; axis < 3; axis++) {
      double[] numerator = new double[powers.length];
      addProduct(numerator, 1, derivative[axis], point[WEIGHT]);
      addProduct(numerator, -1, point[axis], derivative[WEIGHT]);
      for (int power = 0; power < powers.length; power++) {
        powers[power][axis] = numerator[power];
      }
    }
    for (int power = 0; power < powers.length; power++) {
      if (Vectors.length(powers[power]) <= threshold) {
        powers[power] = new double[3];
      }
    }
    return powers;
  }

  /**
   * Returns each Bernstein polynomial, or its slope, at {@code start + t * step} in powers of t.
   */
  private static double[][] along(int degree, int derivative, double start, double step) {
    double[][] basis = new double[degree + 1][degree + 1 - derivative];
    for (int power = 0; power <= degree - derivative; power++) {
      double[] taylor = Blossom.taylor(degree, power + derivative, start);
      double factor = Math.pow(step, power) * (derivative == 0 ? 1 : power + 1);
      for (int i = 0; i <= degree; i++) {
        basis[i][power] = factor * taylor[i];
      }
    }
    return basis;
  }

  private static void addProduct(double[] sum, double factor, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sum[i + j] += factor * a[i] * b[j];
      }
    }
  }
}
