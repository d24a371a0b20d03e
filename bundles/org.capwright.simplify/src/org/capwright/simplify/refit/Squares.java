package org.capwright.simplify.refit;

import java.util.Arrays;
import org.capwright.kernel.support.Vectors;

/** The normal equations of a sum of squares in the moves of a few points, three numbers each. */
final class Squares {
  /** Holds the lower triangle. */
  final double[][] matrix;

  final double[] forces;

  Squares(int points) {
    forces = new double[3 * points];
    matrix = new double[3 * points][];
    Arrays.setAll(matrix, row -> new double[row + 1]);
  }

  /** Asks that a sum of the moves' coordinates, times the factors, comes to {@code wanted}. */
  void addRow(double[] factors, double wanted, double weight) {
    for (int row = 0; row < factors.length; row++) {
      double factor = weight * factors[row];
      if (factor != 0) {
        forces[row] += factor * wanted;
        double[] entries = matrix[row];
        for (int column = 0; column <= row; column++) {
          entries[column] += factor * factors[column];
        }
      }
    }
  }

  /** Asks that a sum of the moves, times the shares, is as {@code wanted} in a unit direction. */
  void addAlong(double[] direction, double[] shares, double[] wanted, double weight) {
    double[] factors = new double[forces.length];
    for (int k = 0; k < factors.length; k++) {
      factors[k] = shares[k / 3] * direction[k % 3];
    }
    addRow(factors, Vectors.dot(direction, wanted), weight);
  }

  /** Asks that no point moves. */
  void addDamping(double weight) {
    for (int row = 0; row < forces.length; row++) {
      matrix[row][row] += weight;
    }
  }

  /** Asks the same as {@link #addAlong} in all directions. */
  void addPull(double[] shares, double[] wanted, double weight) {
    for (int row = 0; row < forces.length; row++) {
      double factor = weight * shares[row / 3];
      if (factor != 0) {
        forces[row] += factor * wanted[row % 3];
        double[] entries = matrix[row];
        for (int point = 0, column = row % 3; column <= row; point++, column += 3) {
          entries[column] += factor * shares[point];
        }
      }
    }
  }
}
