package org.capwright.kernel.map;

/** The rule for one point, with a weight for each input and no table to look through. */
public final class WeightedSum extends Rule {
  /** Callers must not write to it. */
  public final double[] weights;

  private final boolean isRelative;

  /** Takes weights that sum to 1. Like {@link SparseRule}, it works relative to the first input. */
  public WeightedSum(double... weights) {
    this(weights, true);
  }

  /** Unless it is relative, any weights will do, such as those of a derivative. */
  public WeightedSum(double[] weights, boolean isRelative) {
    super(weights.length, 1);
    this.weights = weights;
    this.isRelative = isRelative;
  }

  @Override
  public void apply(double[] points, int[] inputs, int from, double[] target, int at) {
    double originX = isRelative ? points[3 * inputs[from]] : 0;
    double originY = isRelative ? points[3 * inputs[from] + 1] : 0;
    double originZ = isRelative ? points[3 * inputs[from] + 2] : 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int input = isRelative ? 1 : 0; input < weights.length; input++) {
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
