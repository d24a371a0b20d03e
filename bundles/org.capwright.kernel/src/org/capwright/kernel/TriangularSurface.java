package org.capwright.kernel;

import java.util.List;
import java.util.Locale;

/**
 * A surface of triangular patches, with parameters u ≥ 0, v ≥ 0 and u + v ≤ 1, that has no exact
 * form as a {@link PatchSurface}. It is in one piece, and open. A patch's sides 0, 1 and 2 start at
 * (0, 0), (1, 0) and (0, 1); so does the outline of its tessellation, at the first of these.
 */
public interface TriangularSurface extends Surface {
  /**
   * Tensor-product patches near a surface.
   *
   * @param deviation the largest distance found between the two
   * @param folds the number of patches that fold
   * @param roundsCreases whether the surface has sharp edges that the patches bend round
   */
  record Fit(
      PatchSurface patches, double tolerance, double deviation, int folds, boolean roundsCreases) {
    /** Makes a fit that rounds no crease. */
    public Fit(PatchSurface patches, double tolerance, double deviation, int folds) {
      this(patches, tolerance, deviation, folds, false);
    }

    /** Says in a clause how near the patches are. */
    public String describe() {
      return String.format(
              Locale.ROOT,
              "fitted with %d patches to a deviation of %.3g (tolerance %.3g)",
              patches.patchCount(),
              deviation,
              tolerance)
          + (folds == 0 ? "" : "; " + folds + " of them fold, as they may where the spline does")
          + (roundsCreases ? "; they round its creases" : "");
    }
  }

  @Override
  default boolean isTriangular() {
    return true;
  }

  @Override
  boolean isEdge(int patch, int side);

  @Override
  TriangularSurface copy();

  @Override
  List<Defect> defects(Progress progress);
}
