package org.capwright.surfacing.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.capwright.surfacing.construction.LeastSquares.Squares;

/**
 * Chooses unknown coefficients so that patches are as fair as linear constraints allow.
 *
 * <p>It minimises a sum of terms: the energy of a patch over its {@link Layout}, {@code F_k(f) = ∫∫
 * Σ C(k,i) (∂u^i ∂v^(k−i) f)²} over its unit square, and vectors that should nearly vanish.
 * Constraints hold exactly, and may repeat each other, as the G¹ conditions around a node do.
 *
 * <p>A large problem is solved quickest if its terms are added in order from one end of the cap to
 * the other.
 */
public final class Fairing {

  private final int inputCount;
  private final Elimination constraints;

  private final List<Squares> terms = new ArrayList<>();

  private int variableCount;

  /** Starts a problem whose given points are the inputs from 0 up to {@code inputCount}. */
  public Fairing(int inputCount) {
    this.inputCount = inputCount;
    variableCount = inputCount;
    constraints = new Elimination(inputCount);
  }

  /** Returns a new unknown point. */
  public Stencil unknown() {
    return Stencil.of(variableCount++);
  }

  /**
   * Requires a vector to vanish.
   *
   * @throws IllegalArgumentException if that contradicts the constraints so far
   */
  public void requireZero(Stencil vector) {
    constraints.add(vector);
  }

  /** Requires a curve of vectors to vanish everywhere. */
  public void requireZero(StencilCurve vectors) {
    for (int i = 0; i <= vectors.degree(); i++) {
      requireZero(vectors.get(i));
    }
  }

  /** Adds {@code weight}² times the mean square of a curve of vectors to what is minimised. */
  public void preferZero(StencilCurve vectors, double weight) {
    terms.add(new Squares(weight, EnergyRows.overCurve(vectors.degree()), vectors.coefficients()));
  }

  /** Adds F_k of a patch, with k = {@code order}, to what is minimised. */
  public void minimise(int order, StencilPatch patch) {
    double[][] rows = EnergyRows.overSquare(order, patch.degreeU(), patch.degreeV());
    terms.add(new Squares(1, rows, patch.coefficients()));
  }

  /**
   * Adds the energy of a patch over its layout to what is minimised. Their degrees may differ.
   *
   * @throws IllegalArgumentException if the layout folds
   */
  public void minimise(StencilPatch patch, Layout layout) {
    double[][] rows = layout.rows(patch.degreeU(), patch.degreeV());
    terms.add(new Squares(1, rows, patch.coefficients()));
  }

  /**
   * Returns the function that replaces the unknowns in a stencil by their best values.
   *
   * @throws IllegalStateException if the minimum is not unique
   */
  public UnaryOperator<Stencil> solve() {
    List<Squares> reduced = terms.stream().map(this::reduce).toList();
    double[][] values = LeastSquares.solve(reduced, inputCount, variableCount);
    for (int unknown = inputCount; unknown < variableCount; unknown++) {
      if (constraints.isFree(unknown) && values[unknown].length < inputCount) {
        throw LeastSquares.notUnique();
      }
    }
    return stencil -> substitute(constraints.reduce(stencil), values);
  }

  private Squares reduce(Squares term) {
    List<Stencil> reduced = term.coefficients().stream().map(constraints::reduce).toList();
    return new Squares(term.weight(), term.rows(), reduced);
  }

  private Stencil substitute(Stencil reduced, double[][] values) {
    double[] weights = new double[inputCount];
    for (int term = 0; term < reduced.termCount(); term++) {
      int variable = reduced.inputAt(term);
      if (variable < inputCount) {
        weights[variable] += reduced.weightAt(term);
      } else {
        Triangle.addTo(weights, reduced.weightAt(term), values[variable], 0);
      }
    }
    return Stencil.ofWeights(weights);
  }
}
