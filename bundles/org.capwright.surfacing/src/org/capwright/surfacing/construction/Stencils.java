package org.capwright.surfacing.construction;

import java.util.BitSet;
import java.util.List;
import org.capwright.kernel.map.SparseRule;

/** Point stencils in a form that is quick to apply. Immutable: make them once and share them. */
public final class Stencils {
  private static final double AFFINE = 1e-9;

  private final SparseRule rule;
  private final BitSet used = new BitSet();

  /**
   * Compiles stencils for points.
   *
   * @throws IllegalArgumentException if the weights of one do not sum to 1
   */
  public Stencils(List<Stencil> rows) {
    int[] rowStarts = new int[rows.size() + 1];
    int[] inputs = new int[rows.stream().mapToInt(Stencil::termCount).sum()];
    double[] weights = new double[inputs.length];
    int at = 0;
    for (int row = 0; row < rows.size(); row++) {
      Stencil stencil = rows.get(row);
      if (!(Math.abs(stencil.sum() - 1) < AFFINE)) {
        throw new IllegalArgumentException(
            "The weights of stencil " + row + " sum to " + stencil.sum() + ", not to 1");
      }
      for (int term = 0; term < stencil.termCount(); term++) {
        used.set(stencil.inputAt(term));
        inputs[at] = stencil.inputAt(term);
        weights[at++] = stencil.weightAt(term);
      }
      rowStarts[row + 1] = at;
    }
    rule = new SparseRule(used.length(), rowStarts, inputs, weights);
  }

  /** Compiles the given stencils for points. */
  public static Stencils of(Stencil... rows) {
    return new Stencils(List.of(rows));
  }

  /** Returns the number of points that come out. */
  public int size() {
    return rule.size();
  }

  /** Returns one more than the highest input with a weight. */
  public int inputCount() {
    return rule.inputCount();
  }

  /** Tells whether any stencil has a weight for {@code input}. */
  public boolean uses(int input) {
    return used.get(input);
  }

  /** Tells whether each input below {@link #inputCount} has a weight in some stencil. */
  public boolean usesAll() {
    return used.nextClearBit(0) == inputCount();
  }

  /** Returns where a stencil's terms start; they end where those of the next do. */
  public int firstTerm(int stencil) {
    return rule.rowStarts[stencil];
  }

  /** Returns the input of a term. Within a stencil they ascend. */
  public int input(int term) {
    return rule.terms[term];
  }

  /** Returns the weight of a term. */
  public double weight(int term) {
    return rule.weights[term];
  }

  /** Returns the stencils as Capwright applies them. The result's type is not API. */
  public SparseRule rule() {
    return rule;
  }
}
