package org.capwright.surfacing.construction;

import java.util.Arrays;

/**
 * The triangular factor of a QR decomposition that grows by blocks of rows, which a library's dense
 * one cannot. Its rows always have the same sum of squares as all that it has absorbed, up to a
 * part that only the columns beyond the triangle decide.
 *
 * @param rows upper triangular, and perhaps longer than they are many
 */
record Triangle(double[][] rows) {
  /** Squares below this are rounding errors of rounding errors, and would soon underflow. */
  private static final double NOTHING = 1e-150;

  Triangle(int size) {
    this(new double[size][size]);
  }

  /** Takes in more rows by Householder reflections, and overwrites them. */
  void absorb(double[][] block) {
    double[] projection = new double[block[0].length];
    for (int column = 0; column < rows.length; column++) {
      reflect(column, block, projection);
    }
  }

  private void reflect(int column, double[][] block, double[] projection) {
    double squares = 0;
    for (double[] row : block) {
      squares += row[column] * row[column];
    }
    if (squares < NOTHING) {
      return;
    }
    double[] pivot = rows[column];
    double diagonal =
        -Math.copySign(Math.sqrt(squares + pivot[column] * pivot[column]), pivot[column]);
    double head = pivot[column] - diagonal;
    int rest = column + 1;
    Arrays.fill(projection, 0);
    addTo(projection, head, pivot, rest);
    for (double[] row : block) {
      addTo(projection, row[column], row, rest);
    }
    double scale = 1 / (head * diagonal);
    addTo(pivot, scale * head, projection, rest);
    for (double[] row : block) {
      addTo(row, scale * row[column], projection, rest);
    }
    pivot[column] = diagonal;
  }

  /** Adds a multiple of one row to another, from a column on. */
  static void addTo(double[] sum, double factor, double[] row, int from) {
    if (factor != 0) {
      for (int k = from; k < sum.length; k++) {
        sum[k] += factor * row[k];
      }
    }
  }
}
