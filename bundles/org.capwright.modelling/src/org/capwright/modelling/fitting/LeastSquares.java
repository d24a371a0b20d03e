package org.capwright.modelling.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.ConjugateGradients;

/** Sparse linear equations, met as nearly as can be. Unknowns that they leave open stay near 0. */
public final class LeastSquares {
  static final int MOST_STEPS = 2000;
  private static final double TOLERANCE = 1e-11;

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
    return new ConjugateGradients(this::normalProduct, this::scaled)
        .solve(gradient, TOLERANCE, mostSteps, progress);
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
}
