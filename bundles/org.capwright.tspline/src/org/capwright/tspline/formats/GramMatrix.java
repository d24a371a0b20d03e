package org.capwright.tspline.formats;

import static org.capwright.kernel.support.ConjugateGradients.dot;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;

/**
 * The dot products of the nodes' functions, taken over their Bernstein coefficients. It is singular
 * just when a solver's mass matrix is.
 */
final class GramMatrix {
  /** Functions of norm 1 whose combination has a smaller squared norm are dependent. */
  private static final double SINGULAR = 1e-13;

  /** A start that shrinks to this squared length had no part that the matrix takes to 0. */
  private static final double VANISHED = 1e-14;

  private static final int MOST_STEPS = 3000;

  private final int[][] columns;
  private final double[][] values;

  GramMatrix(int nodeCount) {
    columns = new int[nodeCount][0];
    values = new double[nodeCount][0];
  }

  /** Adds the rows of one element, by node. */
  void add(Map<Integer, double[]> rows) {
    rows.forEach((node, row) -> rows.forEach((other, with) -> add(node, other, dot(row, with))));
  }

  boolean hasFunction(int node) {
    return columns[node].length > 0;
  }

  /**
   * Returns a node whose function is a combination of others. Conjugate gradients take a random
   * combination towards the zero function; what is left of it then is a dependence.
   */
  OptionalInt dependentNode(Progress progress) {
    double[] scales = new double[columns.length];
    Arrays.setAll(
        scales,
        n -> hasFunction(n) ? 1 / Math.sqrt(values[n][Arrays.binarySearch(columns[n], n)]) : 0);
    var random = new Random(0);
    double[] x =
        Arrays.stream(scales).map(scale -> scale > 0 ? random.nextGaussian() : 0).toArray();
    double[] gradient = times(scales, x);
    double[] way = gradient.clone();
    for (int step = 0; step < MOST_STEPS && dot(x, x) > VANISHED; step++) {
      progress.report((double) step / MOST_STEPS);
      if (Math.abs(dot(x, gradient)) < SINGULAR * dot(x, x)) {
        return OptionalInt.of(
            IntStream.range(0, x.length)
                .reduce(0, (a, b) -> Math.abs(x[b]) > Math.abs(x[a]) ? b : a));
      }
      double[] change = times(scales, way);
      double before = dot(gradient, gradient);
      double length = before / dot(way, change);
      Arrays.setAll(x, n -> x[n] - length * way[n]);
      Arrays.setAll(gradient, n -> gradient[n] - length * change[n]);
      double kept = dot(gradient, gradient) / before;
      Arrays.setAll(way, n -> gradient[n] + kept * way[n]);
    }
    return OptionalInt.empty();
  }

  private void add(int row, int column, double value) {
    int at = Arrays.binarySearch(columns[row], column);
    if (at < 0) {
      at = -at - 1;
      int size = columns[row].length;
      columns[row] = Arrays.copyOf(columns[row], size + 1);
      values[row] = Arrays.copyOf(values[row], size + 1);
      System.arraycopy(columns[row], at, columns[row], at + 1, size - at);
      System.arraycopy(values[row], at, values[row], at + 1, size - at);
      columns[row][at] = column;
      values[row][at] = 0;
    }
    values[row][at] += value;
  }

  private double[] times(double[] scales, double[] vector) {
    double[] product = new double[vector.length];
    for (int row = 0; row < product.length; row++) {
      for (int k = 0; k < columns[row].length; k++) {
        product[row] += values[row][k] * scales[columns[row][k]] * vector[columns[row][k]];
      }
      product[row] *= scales[row];
    }
    return product;
  }
}
