package org.capwright.kernel.map;

/**
 * The rule for one point, with a weight for each input. The weights sum to 1. Like {@link
 * SparseRule} it works relative to the first input, but it has no table to look through.
 */
public final class WeightedSum extends Rule {
  /** Callers must not write to it. */
  public final double[] weights;

  public WeightedSum(double... weights) {
    super(weights.length, 1);
    this.weights = weights;
  }

  @Override
  public void apply(double[] points, int[] inputs, int from, double[] target, int at) {
    double originX = points[3 * inputs[from]];
    double originY = points[3 * inputs[from] + 1];
    double originZ = points[3 * inputs[from] + 2];
    double x = 0;
    double y = 0;
    double z = 0;
    for (int input = 1; input < weights.length; input++) {
      int point = 3 * inputs[from + input];
      x += weights[input] * (points[point] - originX);
      y += weights[input] * (points[point + 1] - originY);
      z += weights[input] * (points[point + 2] - originZ);
    }
    target[at] = originX + x;
    target[at + 1] = originY + y;
    target[at + 2] = originZ + z;
  }

  @Override
  public void addWeights(int output, double factor, double[] sums) {
    for (int input = 0; input < weights.length; input++) {
      sums[input] += factor * weights[input];
    }
  }
}
