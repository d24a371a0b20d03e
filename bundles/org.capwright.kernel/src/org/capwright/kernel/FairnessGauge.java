package org.capwright.kernel;

import org.capwright.kernel.support.Vectors;

/** Samples mean curvature for {@link Fairness}. For one thread. */
final class FairnessGauge {
  /** What a seam adds to the variation, and its largest relative jump. */
  record Step(double variation, double relativeJump) {}

  private static final int CELLS = 12;
  private static final int SEAM_SAMPLES = 8;

  /** The grid keeps this far from the sides, where a tip has no finite curvature. */
  private static final double INSET = 1e-3;

  private static final double KINK_COSINE = Math.cos(Math.toRadians(1));

  private final PatchSurface surface;
  private final Seams seams;
  private final double size;
  private final PatchEvaluator left;
  private final PatchEvaluator right;
  private final SampleGrid grid;
  private final Stations stations = Stations.even(CELLS, INSET);

  FairnessGauge(PatchSurface surface, double size) {
    this.surface = surface;
    seams = surface.seams();
    this.size = size;
    grid = new SampleGrid(surface, (u, v) -> v);
    left = new PatchEvaluator(surface);
    right = new PatchEvaluator(surface);
  }

  double variationIn(int patch) {
    grid.sample(patch, stations, stations, true);
    double sum = 0;
    for (int row = 0; row < CELLS * (CELLS + 1); row += CELLS + 1) {
      for (int at = row; at < row + CELLS; at++) {
        sum += variationIn(at, at + 1, at + CELLS + 2, at + CELLS + 1);
      }
    }
    return sum;
  }

  /** |∇H| dA is the length of H_s p_t − H_t p_s, for any s and t: here a cell's diagonals. */
  private double variationIn(int a, int b, int c, int d) {
    double[] points = grid.points;
    double rising = grid.mean[c] - grid.mean[a];
    double falling = grid.mean[d] - grid.mean[b];
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double part =
          rising * (points[3 * d + axis] - points[3 * b + axis])
              - falling * (points[3 * c + axis] - points[3 * a + axis]);
      squared += part * part;
    }
    return Math.sqrt(squared) / 2;
  }

  Step stepAt(int seam) {
    if (seams.isBorder(seam)
        || seams.isSharp(seam)
        || seams.isPole(seam)
        || SmoothSeam.gap(surface, seam).isPresent()) {
      return new Step(0, 0);
    }
    int use = 2 * seam;
    left.startUse(use);
    right.startUse(use + 1);
    double sum = 0;
    double worst = 0;
    for (int sample = 0; sample < SEAM_SAMPLES; sample++) {
      double t = (sample + 0.5) / SEAM_SAMPLES;
      double jump =
          Math.abs(
              left.onUse(use, t).meanCurvature() - right.onUse(use + 1, 1 - t).meanCurvature());
      if (jump > left.curvatureNoise() + right.curvatureNoise()
          && Vectors.dot(left.normal, right.normal) > KINK_COSINE) {
        sum += jump * Vectors.length(left.tangent());
        worst = Math.max(worst, jump / (Math.min(bend(left), bend(right)) + 1 / size));
      }
    }
    return new Step(sum * (seams.to(use) - seams.from(use)) / SEAM_SAMPLES, worst);
  }

  private static double bend(SurfacePoint point) {
    return Math.abs(point.maxCurvature()) + Math.abs(point.minCurvature());
  }
}
