package org.capwright.gpt;

import java.util.Arrays;
import org.capwright.kernel.map.Rule;
import org.capwright.kernel.map.Steps;
import org.capwright.kernel.map.WeightedSum;
import org.capwright.kernel.support.IntList;

/** Numbered points: first the nodes, then weighted sums of earlier points, as steps of a map. */
final class Formulas {
  final int nodeCount;
  final Steps steps = new Steps();
  private final IntList terms = new IntList();
  private double[] weights = new double[16];

  Formulas(int nodeCount) {
    this.nodeCount = nodeCount;
  }

  int count() {
    return nodeCount + steps.outputCount();
  }

  /** Adds a term to the sum that {@link #finish} will end. */
  Formulas add(int point, double weight) {
    return weight == 0 ? this : read(point, weight);
  }

  /** Adds a term that the sum is said to depend on, even if its weight is 0. */
  Formulas read(int point, double weight) {
    if (terms.size() == weights.length) {
      weights = Arrays.copyOf(weights, 2 * weights.length);
    }
    weights[terms.size()] = weight;
    terms.add(point);
    return this;
  }

  /** Ends a sum and returns the number of its point. */
  int finish() {
    int point =
        apply(new WeightedSum(Arrays.copyOf(weights, terms.size()), false), terms.toArray());
    terms.truncate(0);
    return point;
  }

  int apply(Rule rule, int... points) {
    return nodeCount + steps.add(rule, points);
  }
}
