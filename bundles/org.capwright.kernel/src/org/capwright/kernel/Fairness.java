package org.capwright.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Workers;

/**
 * How evenly the mean curvature H runs over a surface. No figure has a unit, or depends on the
 * surface's scale. Creases, poles, and places where the normals differ by over a degree have no
 * jump; {@link SeamQuality} judges those.
 */
public final class Fairness {
  private final double[] jumps;
  private final double variation;

  private Fairness(PatchSurface surface, Progress progress) {
    int patches = surface.patchCount();
    jumps = new double[surface.layout().seams(progress.part(0, 0.05)).count()];
    double size = patches == 0 ? 0 : TightBounds.of(surface, progress.part(0.05, 0.1)).diagonal();
    double[] shares = new double[patches + jumps.length];
    Workers.run(
        shares.length,
        () -> {
          var gauge = new FairnessGauge(surface, size);
          return task -> {
            if (task < patches) {
              shares[task] = gauge.variationIn(task);
            } else {
              FairnessGauge.Step step = gauge.stepAt(task - patches);
              shares[task] = step.variation();
              jumps[task - patches] = step.relativeJump();
            }
          };
        },
        progress.part(0.1, 1));
    variation = Arrays.stream(shares).sum();
  }

  /** Does as {@link #of(PatchSurface, Progress)}, with no progress. */
  public static Fairness of(PatchSurface surface) {
    return of(surface, Progress.NONE);
  }

  /** Measures at 13 by 13 points of each patch, and at 8 inside each seam. */
  public static Fairness of(PatchSurface surface, Progress progress) {
    return new Fairness(surface, progress);
  }

  /**
   * Returns the total variation of H: the integral of |∇H| over the patches, plus that of its jump
   * along the seams. It is 0 on a sphere, and less is fairer.
   */
  public double variation() {
    return variation;
  }

  /**
   * Returns the largest jump of H across a seam, over |k₁| + |k₂| + 1/size there, where size is the
   * diagonal of the surface's box. It is 0 for a G2 seam: rounding error is left out.
   */
  public double jump(int seam) {
    return jumps[seam];
  }

  /** Returns the largest {@link #jump} of any seam. */
  public double worstJump() {
    return Arrays.stream(jumps).max().orElse(0);
  }

  /** Returns the seams with a larger {@link #jump}. */
  public int[] seamsBeyond(double jump) {
    return IntStream.range(0, jumps.length).filter(seam -> jumps[seam] > jump).toArray();
  }
}
