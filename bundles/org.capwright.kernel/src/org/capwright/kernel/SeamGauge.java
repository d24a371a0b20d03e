package org.capwright.kernel;

import java.util.OptionalDouble;
import org.capwright.kernel.support.Vectors;

/** Samples both sides of seams. All along a pole, it compares with the pole's start. */
final class SeamGauge {
  private static final int INTERVALS = 16;

  private final PatchSurface surface;
  private final Seams seams;
  private final PatchEvaluator left;
  private final PatchEvaluator right;
  private final double[] scratch = new double[3];

  SeamGauge(PatchSurface surface) {
    this.surface = surface;
    seams = surface.seams();
    left = new PatchEvaluator(surface);
    right = new PatchEvaluator(surface);
  }

  SeamJump measure(int seam) {
    if (seams.isBorder(seam)) {
      return SeamJump.NONE;
    }
    OptionalDouble smooth = SmoothSeam.gap(surface, seam);
    return smooth.isPresent() ? new SeamJump(smooth.getAsDouble(), 0, 0) : sample(seam);
  }

  private SeamJump sample(int seam) {
    boolean isPole = seams.isPole(seam);
    left.startUse(2 * seam);
    right.startUse(2 * seam + 1);
    double gap = 0;
    double angle = 0;
    double curvature = 0;
    for (int sample = 0; sample <= INTERVALS; sample++) {
      double t = (double) sample / INTERVALS;
      left.onUse(2 * seam, t);
      right.onUse(2 * seam + 1, isPole ? 0 : 1 - t);
      gap = Math.max(gap, Vectors.distance(left.position, right.position));
      boolean regular = left.hasCurvature() && right.hasCurvature();
      // A seam may end in a tip, such as a sharp corner, where the surface has no single normal.
      if (regular || sample % INTERVALS != 0) {
        double sine = Vectors.length(Vectors.cross(left.normal, right.normal, scratch));
        angle = Math.max(angle, Math.atan2(sine, Vectors.dot(left.normal, right.normal)));
      }
      if (regular) {
        curvature = Math.max(curvature, isPole ? jumpInAnyDirection() : jumpAcross());
      }
    }
    return new SeamJump(gap, Math.toDegrees(angle), curvature);
  }

  private double jumpAcross() {
    return Math.abs(curvatureAcross(left) - curvatureAcross(right));
  }

  private double curvatureAcross(PatchEvaluator point) {
    Vectors.cross(point.normal, left.tangent(), scratch);
    return point.normalCurvature(scratch[0], scratch[1], scratch[2]);
  }

  /** As the direction turns, the jump swings about that of the mean curvature, twice a turn. */
  private double jumpInAnyDirection() {
    double[] first = left.tangent().clone();
    Vectors.cross(left.normal, first, scratch);
    double[] diagonal = {first[0] + scratch[0], first[1] + scratch[1], first[2] + scratch[2]};
    double mean = left.meanCurvature() - right.meanCurvature();
    return Math.abs(mean) + Math.hypot(jumpAlong(first) - mean, jumpAlong(diagonal) - mean);
  }

  private double jumpAlong(double[] direction) {
    return left.normalCurvature(direction[0], direction[1], direction[2])
        - right.normalCurvature(direction[0], direction[1], direction[2]);
  }
}
