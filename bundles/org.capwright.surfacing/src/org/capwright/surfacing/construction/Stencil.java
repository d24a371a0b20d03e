package org.capwright.surfacing.construction;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A weighted sum of numbered inputs: a point or vector whose coordinates come later. Immutable. */
public final class Stencil {
  /** The stencil with no weights. */
  public static final Stencil ZERO = new Stencil(new int[0], new double[0]);

  /** Weights below this are what rounding leaves of a zero. */
  private static final double NOISE = 1e-15;

  private final int[] inputs;
  private final double[] weights;

  private Stencil(int[] inputs, double[] weights) {
    this.inputs = inputs;
    this.weights = weights;
  }

  /** Returns the stencil that is just one input. */
  public static Stencil of(int input) {
    if (input < 0) {
      throw new IllegalArgumentException("Inputs are numbered from 0, not " + input);
    }
    return new Stencil(new int[] {input}, new double[] {1});
  }

  /** Returns the stencil with a weight for each of the inputs 0, 1, and so on. */
  public static Stencil ofWeights(double... weights) {
    int[] inputs = new int[weights.length];
    Arrays.setAll(inputs, input -> input);
    return ZERO.plus(new Stencil(inputs, weights));
  }

  /** Returns the sum, weight by weight. */
  public Stencil plus(Stencil other) {
    return plus(1, other);
  }

  /** Returns this plus {@code factor} times {@code other}. */
  public Stencil plus(double factor, Stencil other) {
    int[] sumInputs = new int[inputs.length + other.inputs.length];
    double[] sumWeights = new double[sumInputs.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < inputs.length || theirs < other.inputs.length) {
      int input = Math.min(inputAt(mine), other.inputAt(theirs));
      double weight = inputAt(mine) == input ? weights[mine++] : 0;
      weight += other.inputAt(theirs) == input ? factor * other.weights[theirs++] : 0;
      if (!(Math.abs(weight) < NOISE)) {
        sumInputs[count] = input;
        sumWeights[count++] = weight;
      }
    }
    return new Stencil(Arrays.copyOf(sumInputs, count), Arrays.copyOf(sumWeights, count));
  }

  /** Returns the difference, weight by weight. */
  public Stencil minus(Stencil other) {
    return plus(-1, other);
  }

  /** Returns this with each weight scaled. */
  public Stencil times(double factor) {
    return ZERO.plus(factor, this);
  }

  /** Returns the point at {@code t} on the line from this (0) to {@code other} (1). */
  public Stencil towards(Stencil other, double t) {
    return times(1 - t).plus(t, other);
  }

  /** Returns the weight of an input, which is 0 if it has none. */
  public double weight(int input) {
    int at = Arrays.binarySearch(inputs, input);
    return at < 0 ? 0 : weights[at];
  }

  /** Returns the weighted sum of numbers, one for each input: a coordinate of the point. */
  public double applyTo(double... values) {
    double sum = 0;
    for (int term = 0; term < inputs.length; term++) {
      sum += weights[term] * values[inputs[term]];
    }
    return sum;
  }

  /** Returns the sum of the weights: 1 for a point, 0 for a vector. */
  public double sum() {
    return Arrays.stream(weights).sum();
  }

  /** Returns the size of the largest weight. */
  public double norm() {
    return Arrays.stream(weights).map(Math::abs).max().orElse(0);
  }

  /** Returns this with a stencil in place of each input. */
  Stencil substituted(IntFunction<Stencil> value) {
    Stencil sum = ZERO;
    for (int term = 0; term < termCount(); term++) {
      sum = sum.plus(weightAt(term), value.apply(inputAt(term)));
    }
    return sum;
  }

  /** Returns the number of inputs with a weight; they ascend. */
  int termCount() {
    return inputs.length;
  }

  int inputAt(int term) {
    return term < inputs.length ? inputs[term] : Integer.MAX_VALUE;
  }

  double weightAt(int term) {
    return weights[term];
  }

  @Override
  public String toString() {
    return Arrays.toString(weights) + " at " + Arrays.toString(inputs);
  }
}
