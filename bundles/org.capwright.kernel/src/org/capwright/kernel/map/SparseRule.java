package org.capwright.kernel.map;

/**
 * A rule as a table of terms, whose weights sum to 1 in each row. It works relative to the first
 * input, which keeps the digits of a model that is far from the origin.
 */
public final class SparseRule extends Rule {
  /** Where each output's terms start, and at the end their total. */
  public final int[] rowStarts;

  /** The input of each term; within a row they ascend. */
  public final int[] terms;

  public final double[] weights;

  public SparseRule(int inputCount, int[] rowStarts, int[] terms, double[] weights) {
    super(inputCount, rowStarts.length - 1);
    this.rowStarts = rowStarts;
    this.terms = terms;
    this.weights = weights;
  }

  @Override
  public void apply(double[] points, int[] inputs, int from, double[] target, int at) {
    int origin = 3 * inputs[from];
    double[] offsets = new double[3 * inputCount()];
    for (int input = 1; input < inputCount(); input++) {
      int point = 3 * inputs[from + input];
      offsets[3 * input] = points[point] - points[origin];
      offsets[3 * input + 1] = points[point + 1] - points[origin + 1];
      offsets[3 * input + 2] = points[point + 2] - points[origin + 2];
    }
    for (int row = 0, term = 0; row < size(); row++) {
      double x = 0;
      double y = 0;
      double z = 0;
      for (int end = rowStarts[row + 1]; term < end; term++) {
        int offset = 3 * terms[term];
        x += weights[term] * offsets[offset];
        y += weights[term] * offsets[offset + 1];
        z += weights[term] * offsets[offset + 2];
      }
      target[at + 3 * row] = points[origin] + x;
      target[at + 3 * row + 1] = points[origin + 1] + y;
      target[at + 3 * row + 2] = points[origin + 2] + z;
    }
  }

  @Override
  public void addWeights(int output, double factor, double[] sums) {
    for (int term = rowStarts[output]; term < rowStarts[output + 1]; term++) {
      sums[terms[term]] += factor * weights[term];
    }
  }
}
