package org.capwright.modelling.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.Progress;

/**
 * Sparse linear equations, met as nearly as can be by conjugate gradients. Unknowns that they leave
 * open stay near 0. EJML's sparse solvers have no ordering, and so fill in on a large mesh.
 */
public final class LeastSquares {
  static final int MOST_STEPS = 2000;
  private static final double SQUARED_TOLERANCE = 1e-22;

  private final List<Equation> equations = new ArrayList<>();
  private final double[] diagonal;
  private final double[] gradient;

  private record Equation(int[] unknowns, double[] factors) {}

  public LeastSquares(int unknownCount) {
    diagonal = new double[unknownCount];
    gradient = new double[unknownCount];
  }

  /** Asks that the sum of some unknowns, each times its factor, be a value. */
  public void add(int[] unknowns, double[] factors, double value) {
    equations.add(new Equation(unknowns, factors));
    for (int k = 0; k < unknowns.length; k++) {
      diagonal[unknowns[k]] += factors[k] * factors[k];
      gradient[unknowns[k]] += factors[k] * value;
    }
  }

  public double[] solve(Progress progress) {
    return solve(MOST_STEPS, progress);
  }

  double[] solve(int mostSteps, Progress progress) {
    double[] solution = new double[diagonal.length];
    double[] residual = gradient.clone();
    double[] direction = scaled(residual);
    double size = dot(residual, direction);
    double goal = SQUARED_TOLERANCE * size;
    for (int step = 0; step < mostSteps && size > goal; step++) {
      progress.report((double) step / mostSteps);
      double[] image = normalProduct(direction);
      double length = size / dot(direction, image);
      if (!Double.isFinite(length)) {
        break;
      }
      for (int k = 0; k < solution.length; k++) {
        solution[k] += length * direction[k];
        residual[k] -= length * image[k];
      }
      double[] next = scaled(residual);
      double previous = size;
      size = dot(residual, next);
      for (int k = 0; k < solution.length; k++) {
        direction[k] = next[k] + size / previous * direction[k];
      }
    }
    return solution;
  }

  private double[] normalProduct(double[] vector) {
    double[] product = new double[vector.length];
    for (Equation equation : equations) {
      int[] unknowns = equation.unknowns;
      double[] factors = equation.factors;
      double sum = 0;
      for (int k = 0; k < unknowns.length; k++) {
        sum += factors[k] * vector[unknowns[k]];
      }
      for (int k = 0; k < unknowns.length; k++) {
        product[unknowns[k]] += factors[k] * sum;
      }
    }
    return product;
  }

  private double[] scaled(double[] vector) {
    double[] scaled = new double[vector.length];
    Arrays.setAll(scaled, k -> diagonal[k] > 0 ? vector[k] / diagonal[k] : 0);
    return scaled;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }
}
