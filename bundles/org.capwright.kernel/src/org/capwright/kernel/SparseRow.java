package org.capwright.kernel;

/**
 * A weighted sum of a few nodes. Callers must not write to the arrays.
 *
 * @param nodes in ascending order
 * @param weights one for each of them
 */
public record SparseRow(int[] nodes, double[] weights) {
  /** Returns x, y and z of the sum, given those of all nodes. */
  public double[] apply(double[] positions) {
    double[] sum = new double[3];
    for (int term = 0; term < nodes.length; term++) {
      for (int axis = 0; axis < 3; axis++) {
        sum[axis] += weights[term] * positions[3 * nodes[term] + axis];
      }
    }
    return sum;
  }
}
