package org.capwright.surfacing.construction;

import java.util.HashMap;
import java.util.Map;

/**
 * Linear constraints, each used to express one unknown by the others. Unlike a dense null-space
 * method this keeps them sparse, which is what makes a valence in the hundreds affordable.
 */
final class Elimination {
  /** What rounding may leave of a constraint that repeats earlier ones. */
  private static final double DEPENDENT = 1e-8;

  private final int firstUnknown;

  /** The value of each eliminated unknown, in terms of inputs and free unknowns only. */
  private final Map<Integer, Stencil> values = new HashMap<>();

  Elimination(int firstUnknown) {
    this.firstUnknown = firstUnknown;
  }

  boolean isFree(int unknown) {
    return !values.containsKey(unknown);
  }

  void add(Stencil zero) {
    Stencil reduced = reduce(zero);
    int pivot = largestUnknown(reduced);
    if (pivot < 0) {
      if (reduced.norm() > DEPENDENT) {
        throw new IllegalArgumentException("A constraint contradicts the others: " + reduced);
      }
      return;
    }
    Stencil value = Stencil.of(pivot).plus(-1 / reduced.weight(pivot), reduced);
    Stencil change = value.minus(Stencil.of(pivot));
    values.replaceAll(
        (unknown, old) -> old.weight(pivot) == 0 ? old : old.plus(old.weight(pivot), change));
    values.put(pivot, value);
  }

  /** Rewrites a stencil without the eliminated unknowns. */
  Stencil reduce(Stencil stencil) {
    return stencil.substituted(variable -> values.getOrDefault(variable, Stencil.of(variable)));
  }

  private int largestUnknown(Stencil stencil) {
    int pivot = -1;
    double largest = DEPENDENT;
    for (int term = 0; term < stencil.termCount(); term++) {
      if (stencil.inputAt(term) >= firstUnknown && Math.abs(stencil.weightAt(term)) > largest) {
        largest = Math.abs(stencil.weightAt(term));
        pivot = stencil.inputAt(term);
      }
    }
    return pivot;
  }
}
