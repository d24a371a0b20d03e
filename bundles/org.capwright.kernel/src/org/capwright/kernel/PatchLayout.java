package org.capwright.kernel;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Everything about a {@link PatchSurface} that stays the same while its control points move.
 * Implementations are immutable and safe to share between threads.
 */
public interface PatchLayout {
  /** Returns the number of patches. */
  int patchCount();

  /** Returns a patch's degree along u. */
  int degreeU(int patch);

  /** Returns a patch's degree along v. */
  int degreeV(int patch);

  /**
   * Returns the number of the patch's first coefficient. Coefficient (i, j) is number {@code
   * firstCoefficient + i * (degreeV + 1) + j}. Patches follow each other without gaps, and {@code
   * firstCoefficient(patchCount())} is the total.
   */
  int firstCoefficient(int patch);

  /** Returns a name that is unique in the surface and survives moving control points. */
  String name(int patch);

  /** Returns the id of what made the patch, such as {@code regular} or {@code t1-direct}. */
  String construction(int patch);

  /** Returns the control face that the patch belongs to. */
  int face(int patch);

  /** Returns how the patches meet. The first call may take time in proportion to their number. */
  Seams seams();

  /** Does the same, and reports its progress if it may take long. */
  default Seams seams(Progress progress) {
    return seams();
  }

  /**
   * Returns the widest gap that sewing has left in a seam; 0 if they are tight but for rounding.
   */
  default double tolerance() {
    return 0;
  }

  /**
   * Returns the weights of a rational patch, in the order of its coefficients, or null for a
   * polynomial one. Weights are never negative, but may vanish at a corner. Callers must not write
   * to the array.
   */
  default double @Nullable [] weights(int patch) {
    return null;
  }
}
