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

  Rule rule(int step) {
    return rules[step];
  }

  int inputCount(int step) {
    return inputStarts[step + 1] - inputStarts[step];
  }

  int input(int step, int index) {
    return inputs[inputStarts[step] + index];
  }

  /** Returns how many inputs the steps before this one have. */
  int firstInput(int step) {
    return inputStarts[step];
  }

  /**
   * Writes where the x of each input of a range of steps lies, with points from {@code firstOwn} on
   * shifted.
   */
  void locateInputs(int fromStep, int toStep, int firstOwn, int shift, int[] places) {
    int first = inputStarts[fromStep];
    for (int index = 0, count = inputStarts[toStep] - first; index < count; index++) {
      int point = inputs[first + index];
      places[index] = 3 * (point < firstOwn ? point : point + shift);
    }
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
    int count = rule.inputCount();
    int end = inputStarts[size] + count;
    if (end > inputs.length) {
      inputs = Arrays.copyOf(inputs, 2 * end);
    }
    System.arraycopy(points, firstPoint, inputs, end - count, count);
    rules[size++] = rule;
    inputStarts[size] = end;
    outputStarts[size] = outputStarts[size - 1] + rule.size();
    return outputStarts[size - 1];
  }
}
