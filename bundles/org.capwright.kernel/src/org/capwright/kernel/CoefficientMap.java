package org.capwright.kernel;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * How the coefficients of a {@link PatchSurface} depend on its nodes: linearly, and each on a few.
 * The rows are what a least-squares fit or a finite-element solver needs. They hold for all
 * positions of the nodes. Implementations are immutable and safe to share between threads.
 *
 * <p>Rows take Cartesian nodes to Cartesian coefficients and points, and those of a coefficient or
 * a point sum to 1. In a rational spline the nodes' weights are fixed numbers within the rows, and
 * so is the division by their sum: a point's row holds the rational basis functions. To change a
 * weight is to make another map.
 */
public interface CoefficientMap {
  /** Returns the patches whose coefficients it gives. */
  PatchLayout layout();

  /**
   * Returns the row of a weighted sum of one patch's Cartesian coefficients, such as a derivative.
   * On a rational patch the shares must allow for its {@link PatchLayout#weights}, as {@link
   * #pointRow} does.
   *
   * @param shares a weight for each coefficient, with v running fastest
   */
  SparseRow row(int patch, double[] shares);

  /** Returns the row of a patch's Cartesian coefficient i along u and j along v. */
  default SparseRow coefficientRow(int patch, int i, int j) {
    int rows = layout().degreeU(patch) + 1;
    int columns = layout().degreeV(patch) + 1;
    double[] shares = new double[rows * columns];
    shares[Objects.checkIndex(i, rows) * columns + Objects.checkIndex(j, columns)] = 1;
    return row(patch, shares);
  }

  /** Returns the row of the surface's point at a patch's (u, v). */
  default SparseRow pointRow(int patch, double u, double v) {
    var alongU = new Bernstein();
    var alongV = new Bernstein();
    int columns = layout().degreeV(patch) + 1;
    alongU.set(layout().degreeU(patch), u);
    alongV.set(columns - 1, v);
    double[] shares = new double[(layout().degreeU(patch) + 1) * columns];
    Arrays.setAll(shares, k -> alongU.values[k / columns] * alongV.values[k % columns]);
    double[] weights = layout().weights(patch);
    if (weights != null) {
      double total =
          IntStream.range(0, shares.length).mapToDouble(k -> shares[k] * weights[k]).sum();
      // Where the weights vanish, at a corner, the point is that corner's coefficient.
      Arrays.setAll(shares, k -> total > 0 ? shares[k] * weights[k] / total : shares[k]);
    }
    return row(patch, shares);
  }
}
