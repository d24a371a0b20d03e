package org.capwright.kernel.map;

/** Makes some points as weighted sums of others. Immutable, and so shared by many steps. */
public abstract class Rule {
  private final int inputCount;
  private final int size;

  protected Rule(int inputCount, int size) {
    this.inputCount = inputCount;
    this.size = size;
  }

  /** Returns the number of points that go in. */
  public final int inputCount() {
    return inputCount;
  }

  /** Returns the number of points that come out. */
  public final int size() {
    return size;
  }

  /**
   * Writes x, y and z of each output in turn, from {@code target[at]} on.
   *
   * @param inputs the numbers of the points that go in, from {@code inputs[from]} on
   */
  public abstract void apply(double[] points, int[] inputs, int from, double[] target, int at);

  /** Adds {@code factor} times the weights of one output to {@code sums}, input by input. */
  public abstract void addWeights(int output, double factor, double[] sums);
}
