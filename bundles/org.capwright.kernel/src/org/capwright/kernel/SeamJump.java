package org.capwright.kernel;

/**
 * How far the two patches along a seam disagree, at the worst of its samples.
 *
 * @param gap the distance between points of equal seam parameter
 * @param normalJump the angle between the normals, in degrees
 * @param curvatureJump the difference of the normal curvatures across the seam. Patches that share
 *     a curve and their normals along it can differ in no other part of the second fundamental
 *     form, so three zeros mean G2. At a pole it is the largest difference in any direction
 */
public record SeamJump(double gap, double normalJump, double curvatureJump) {
  /** No disagreement. A border seam has this value. */
  public static final SeamJump NONE = new SeamJump(0, 0, 0);

  /** Measures one seam. For many, {@link SeamQuality} is quicker. */
  public static SeamJump of(PatchSurface surface, int seam) {
    return new SeamGauge(surface).measure(seam);
  }
}
