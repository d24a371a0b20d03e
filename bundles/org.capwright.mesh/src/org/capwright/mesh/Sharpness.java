package org.capwright.mesh;

import org.capwright.kernel.InputException;

/**
 * The scale of sharpness for edges and nodes, which is OpenSubdiv's: the number of Catmull–Clark
 * steps that treat one as a crease or corner, before the smooth rules take over. A fraction blends
 * the two rules in the last step. 0 is smooth, and a value between that and {@link #FULL} is
 * <em>soft</em>.
 */
public final class Sharpness {
  /** That of a true crease or corner. */
  public static final double FULL = Double.POSITIVE_INFINITY;

  /** This and all higher values stand for {@link #FULL}. */
  public static final int TOP = 10;

  private Sharpness() {}

  /**
   * Returns the sharpness that a number stands for.
   *
   * @throws InputException if it is negative or not a number
   */
  public static double of(double value) {
    if (!(value >= 0)) {
      throw new InputException("A sharpness must be 0 or more, not " + value);
    }
    return value >= TOP ? FULL : Math.abs(value);
  }

  /** Tells whether a sharpness is neither smooth nor full. */
  public static boolean isSoft(double sharpness) {
    return sharpness > 0 && sharpness < FULL;
  }

  /** Returns what a Catmull–Clark step leaves of a sharpness. */
  public static double refined(double sharpness) {
    return Math.max(0, sharpness - 1);
  }
}
