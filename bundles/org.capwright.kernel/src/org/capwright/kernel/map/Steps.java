package org.capwright.kernel.map;

import java.util.Arrays;

/** A list of rules, each with the points that it is applied to. Outputs are numbered in turn. */
public final class Steps {
  private Rule[] rules = {};
  private int[] inputStarts = {0};
  private int[] outputStarts = {0};
  private int[] inputs = {};
  private int size;

  public int size() {
    return size;
  }

  public int outputCount() {
    return outputStarts[size];
  }

  /** Adds a step on as many of the points as the rule takes, and returns its first output. */
  public int add(Rule rule, int... points) {
    return add(rule, points, 0);
  }

  /** Appends one step of another list. */
  public void add(Steps other, int step) {
    add(other.rules[step], other.inputs, other.inputStarts[step]);
  }

  /** Returns the steps in arrays of just their size. */
  public Steps copy() {
    var copy = new Steps();
    copy.rules = Arrays.copyOf(rules, size);
    copy.inputStarts = Arrays.copyOf(inputStarts, size + 1);
    copy.outputStarts = Arrays.copyOf(outputStarts, size + 1);
    copy.inputs = Arrays.copyOf(inputs, inputStarts[size]);
    copy.size = size;
    return copy;
  }

  /** Drops the steps, and keeps their room for the next. */
  public void clear() {
    size = 0;
  }

  /** Runs a step. The outputs of the whole list start at {@code target[first]}. */
  void apply(int step, double[] points, double[] target, int first) {
    rules[step].apply(points, inputs, inputStarts[step], target, first + 3 * outputStarts[step]);
  }

  Rule rule(int step) {
    return rules[step];
  }

  int inputCount(int step) {
    return inputStarts[step + 1] - inputStarts[step];
  }

  int input(int step, int index) {
    return inputs[inputStarts[step] + index];
  }

  /** Returns the number of a step's first output; that of step {@link #size} is the total. */
  int firstOutput(int step) {
    return outputStarts[step];
  }

  private int add(Rule rule, int[] points, int firstPoint) {
    if (size == rules.length) {
      rules = Arrays.copyOf(rules, 2 * size + 16);
      inputStarts = Arrays.copyOf(inputStarts, rules.length + 1);
      outputStarts = Arrays.copyOf(outputStarts, rules.length + 1);
    }
    int end = inputStarts[size] + rule.inputCount();
    if (end > inputs.length) {
      inputs = Arrays.copyOf(inputs, 2 * end);
    }
    System.arraycopy(points, firstPoint, inputs, inputStarts[size], rule.inputCount());
    rules[size++] = rule;
    inputStarts[size] = end;
    outputStarts[size] = outputStarts[size - 1] + rule.size();
    return outputStarts[size - 1];
  }
}
