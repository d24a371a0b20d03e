package org.capwright.kernel.map;


/**
 * A rule as a table of terms, whose weights sum to 1 in each row. It works relative to the first
 * input, which keeps the digits of a model that is far from the origin.
 *
 * @param rowStarts where each output's terms start, and at the end their total
 * @param terms the input of each term; within a row they ascend
 */
public record SparseRule(int inputCount, int[] rowStarts, int[] terms, double[] weights)
    implements Rule {
  @Override
  public int size() {
    return rowStarts.length - 1;
  }

  @Override
  public void apply(double[] points, int[] inputs, double[] target, int at) {
    double originX = points[inputs[0]];
    double originY = points[inputs[0] + 1];
    double originZ = points[inputs[0] + 2];
    for (int row = 0, term = 0; row < size(); row++) {
      double x = 0;
      double y = 0;
      double z = 0;
      for (int end = rowStarts[row + 1]; term < end; term++) {
        int from = inputs[terms[term]];
        x += weights[term] * (points[from] - originX);
        y += weights[term] * (points[from + 1] - originY);
        z += weights[term] * (points[from + 2] - originZ);
      }
      target[at + 3 * row] = originX + x;
      target[at + 3 * row + 1] = originY + y;
      target[at + 3 * row + 2] = originZ + z;
    }
  }

  @Override
  public void addWeights(int output, double factor, double[] sums) {
    for (int term = rowStarts[output]; term < rowStarts[output + 1]; term++) {
      sums[terms[term]] += factor * weights[term];
    }
  }
}
