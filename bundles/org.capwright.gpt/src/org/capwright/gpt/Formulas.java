package org.capwright.gpt;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;

/**
 * Numbered points: first the nodes of a control mesh, then weighted sums of earlier points. It
 * knows which sums to work out again when a node moves.
 */
final class Formulas {
  private final int nodeCount;
  private final IntList starts = new IntList();
  private final IntList terms = new IntList();
  private double[] weights = new double[64];

  // For each point, a linked list of the terms that read it.
  private final IntList lastReaders = new IntList();
  private final IntList earlierReaders = new IntList();
  private final IntList sums = new IntList();

  Formulas(int nodeCount) {
    this.nodeCount = nodeCount;
    starts.add(0);
    IntStream.range(0, nodeCount).forEach(node -> lastReaders.add(TMesh.NONE));
  }

  int count() {
    return lastReaders.size();
  }

  /** Adds a term to the sum that {@link #finish} will end. */
  Formulas add(int point, double weight) {
    if (weight != 0) {
      if (terms.size() == weights.length) {
        weights = Arrays.copyOf(weights, 2 * weights.length);
      }
      weights[terms.size()] = weight;
      earlierReaders.add(lastReaders.get(point));
      lastReaders.set(point, terms.size());
      sums.add(count());
      terms.add(point);
    }
    return this;
  }

  /** Ends a sum and returns the number of its point. */
  int finish() {
    starts.add(terms.size());
    lastReaders.add(TMesh.NONE);
    return count() - 1;
  }

  /** Returns x, y and z of all points. */
  double[] evaluate(double[] nodePositions) {
    double[] points = Arrays.copyOf(nodePositions, 3 * count());
    for (int point = nodeCount; point < count(); point++) {
      evaluate(point, points);
    }
    return points;
  }

  void evaluate(int point, double[] points) {
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int k = starts.get(point - nodeCount); k < starts.get(point - nodeCount + 1); k++) {
        sum += weights[k] * points[3 * terms.get(k) + axis];
      }
      points[3 * point + axis] = sum;
    }
  }

  /** Returns the sums that depend on some nodes, in the order in which to evaluate them. */
  int[] dependents(int... nodes) {
    Set<Integer> found = new HashSet<>();
    var pending = new IntList();
    pending.addAll(nodes);
    for (int k = 0; k < pending.size(); k++) {
      int term = lastReaders.get(pending.get(k));
      for (; term != TMesh.NONE; term = earlierReaders.get(term)) {
        if (found.add(sums.get(term))) {
          pending.add(sums.get(term));
        }
      }
    }
    return found.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
