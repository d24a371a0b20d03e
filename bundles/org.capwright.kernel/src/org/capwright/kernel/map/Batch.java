package org.capwright.kernel.map;

import java.util.Arrays;
import org.capwright.kernel.support.IntList;

/**
 * Runs many steps with the same table at once, in loops so simple that the JVM turns them into
 * vector instructions. It adds in the order of {@link SparseRule}, and so gives the same bits.
 */
final class Batch {
  /** Fewer steps are quicker one by one. */
  static final int FEWEST = 12;

  /** More would not stay in the cache. */
  private static final int MOST = 128;

  private final double[] points;
  private final double[] coefficients;
  private final double[] origins = new double[3 * MOST];
  private final int[] targets = new int[MOST];

  /** For each input, x, y and z of its point in each step, less those of the first input's. */
  private double[][] lanes = {};

  /** For each row, what its terms add to the origin of each step. */
  private double[][] sums = {};

  private int width;

  Batch(double[] points, double[] coefficients) {
    this.points = points;
    this.coefficients = coefficients;
  }

  void run(SparseRule rows, Stage stage, IntList chosen) {
    lanes = atLeast(rows.inputCount(), lanes);
    sums = atLeast(rows.size(), sums);
    int rounds = (chosen.size() + MOST - 1) / MOST;
    int length = (chosen.size() + rounds - 1) / rounds;
    for (int first = 0; first < chosen.size(); first += length) {
      int count = Math.min(length, chosen.size() - first);
      for (int k = 0; k < count; k++) {
        int step = chosen.get(first + k);
        gather(stage.steps(), step, rows.inputCount(), 3 * k);
        targets[k] = 3 * stage.output(step);
      }
      width = 3 * count;
      for (int row = 0; row < rows.size(); row++) {
        sum(rows, row);
      }
      for (int k = 0; k < count; k++) {
        scatter(3 * k, rows.size(), targets[k]);
      }
    }
  }

  private static double[][] atLeast(int count, double[][] lanes) {
    double[][] more = count > lanes.length ? Arrays.copyOf(lanes, count) : lanes;
    for (int k = lanes.length; k < count; k++) {
      more[k] = new double[3 * MOST];
    }
    return more;
  }

  private void gather(Steps steps, int step, int count, int at) {
    int origin = 3 * steps.input(step, 0);
    double x = points[origin];
    double y = points[origin + 1];
    double z = points[origin + 2];
    origins[at] = x;
    origins[at + 1] = y;
    origins[at + 2] = z;
    for (int input = 1; input < count; input++) {
      int from = 3 * steps.input(step, input);
      double[] lane = lanes[input];
      lane[at] = points[from] - x;
      lane[at + 1] = points[from + 1] - y;
      lane[at + 2] = points[from + 2] - z;
    }
  }

  private void sum(SparseRule rows, int row) {
    double[] sum = sums[row];
    Arrays.fill(sum, 0, width, 0);
    int term = rows.rowStarts[row];
    int end = rows.rowStarts[row + 1];
    if (term < end && rows.terms[term] == 0) {
      term++;
    }
    for (; term < end; term += 4) {
      addFour(rows, term, end - 1, sum);
    }
  }

  /** Beyond the last term, it takes that again with no weight. */
  private void addFour(SparseRule rows, int term, int last, double[] sum) {
    double[] a = lanes[rows.terms[term]];
    double[] b = lanes[rows.terms[Math.min(term + 1, last)]];
    double[] c = lanes[rows.terms[Math.min(term + 2, last)]];
    double[] d = lanes[rows.terms[Math.min(term + 3, last)]];
    double p = rows.weights[term];
    double q = term + 1 <= last ? rows.weights[term + 1] : 0;
    double r = term + 2 <= last ? rows.weights[term + 2] : 0;
    double s = term + 3 <= last ? rows.weights[term + 3] : 0;
    for (int k = 0, end = width; k < end; k++) {
      sum[k] = sum[k] + p * a[k] + q * b[k] + r * c[k] + s * d[k];
    }
  }

  private void scatter(int at, int rowCount, int to) {
    double x = origins[at];
    double y = origins[at + 1];
    double z = origins[at + 2];
    for (int row = 0; row < rowCount; row++) {
      double[] sum = sums[row];
      coefficients[to + 3 * row] = x + sum[at];
      coefficients[to + 3 * row + 1] = y + sum[at + 1];
      coefficients[to + 3 * row + 2] = z + sum[at + 2];
    }
  }
}
