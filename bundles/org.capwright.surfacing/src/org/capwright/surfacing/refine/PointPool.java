package org.capwright.surfacing.refine;

import java.util.Arrays;
import org.capwright.kernel.map.Rule;
import org.capwright.kernel.map.Steps;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.Stencils;

/** The points that a section's patches are made from: the control nodes, then those it derives. */
public final class PointPool {
  private static final Stencils MIRROR = Stencils.of(Stencil.ofWeights(-1, 2));

  private final int nodeCount;
  private final Steps steps = new Steps();

  public PointPool(int nodeCount) {
    this.nodeCount = nodeCount;
  }

  /** Returns the steps that derive points. */
  public Steps steps() {
    return steps;
  }

  public boolean contains(int point) {
    return point >= 0 && point < nodeCount + steps.outputCount();
  }

  /**
   * Returns a checked copy of the points that a construction wants to apply stencils to.
   *
   * @throws IllegalArgumentException if an input with a weight is not in the pool
   */
  public int[] inputs(Stencils rows, int[] points) {
    int count = rows.inputCount();
    if (count == 0 || points.length < count) {
      throw new IllegalArgumentException(
          "The stencils need " + count + " points, and have " + points.length);
    }
    int[] inputs = Arrays.copyOf(points, count);
    boolean hasUnused = !rows.usesAll();
    for (int input = 0; hasUnused && input < count; input++) {
      // The last input always has a weight, so it can stand in for those without.
      inputs[input] = inputs[rows.uses(input) ? input : count - 1];
    }
    for (int input = 0; input < count; input++) {
      if (!contains(inputs[input]) && rows.uses(input)) {
        throw new IllegalArgumentException("Input " + input + " of the stencils is not a point");
      }
    }
    return inputs;
  }

  /** Adds a point for each of a rule's outputs and returns the first; the others follow it. */
  int add(Rule rule, int... points) {
    return nodeCount + steps.add(rule, points);
  }

  int mirror(int inner, int pivot) {
    return add(MIRROR.rule(), inputs(MIRROR, new int[] {inner, pivot}));
  }
}
