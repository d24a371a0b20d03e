package org.capwright.kernel.support;

import java.util.function.UnaryOperator;
import org.capwright.kernel.Progress;

/**
 * Solves a symmetric system that has no negative eigenvalue, such as the normal equations of a fit.
 * Unknowns that it leaves open stay near 0. The cost follows the number of unknowns, whereas EJML's
 * sparse factorisations have no ordering, and so fill in on a mesh.
 *
 * @param matrix returns its product with a vector
 * @param preconditioner returns, cheaply, a rough solution for a right side
 */
public record ConjugateGradients(
    UnaryOperator<double[]> matrix, UnaryOperator<double[]> preconditioner) {
  /** Iterates until the residual has fallen to a share of the right side, or the steps run out. */
  public double[] solve(double[] right, double share, int mostSteps, Progress progress) {
    double[] solution = new double[right.length];
    double[] residual = right.clone();
    double[] direction = preconditioner.apply(residual);
    double size = dot(residual, direction);
    double goal = share * share * size;
    for (int step = 0; step < mostSteps && size > goal; step++) {
      progress.report((double) step / mostSteps);
      double[] image = matrix.apply(direction);
      double length = size / dot(direction, image);
      if (!Double.isFinite(length)) {
        break;
      }
      for (int k = 0; k < solution.length; k++) {
        solution[k] += length * direction[k];
        residual[k] -= length * image[k];
      }
      double[] next = preconditioner.apply(residual);
      double previous = size;
      size = dot(residual, next);
      for (int k = 0; k < solution.length; k++) {
        direction[k] = next[k] + size / previous * direction[k];
      }
    }
    return solution;
  }

  /** Returns the dot product of two vectors of any one length. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }
}
