package org.capwright.kernel.map;

/** Makes some points as weighted sums of others. Immutable, and so shared by many steps. */
public interface Rule {
  /** Returns the number of points that go in. */
  int inputCount();

  /** Returns the number of points that come out. */
  int size();

  /**
   * Writes x, y and z of each output in turn, from {@code target[at]} on.
   *
   * @param inputs where the x of each input lies in {@code points}, from {@code inputs[from]} on
   */
  void apply(double[] points, int[] inputs, int from, double[] target, int at);

  /** Adds {@code factor} times the weights of one output to {@code sums}, input by input. */
  void addWeights(int output, double factor, double[] sums);
}
