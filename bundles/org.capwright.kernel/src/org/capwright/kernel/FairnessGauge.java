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

  /** A sample of the grid has x, y, z and mean curvature. */
  private static final int MEAN = 3;

  private final Seams seams;
  private final double size;
  private final PatchEvaluator left;
  private final PatchEvaluator right;
  private final double[][][] grid = new double[CELLS + 1][CELLS + 1][4];

  FairnessGauge(PatchSurface surface, double size) {
    seams = surface.seams();
    this.size = size;
    left = new PatchEvaluator(surface);
    right = new PatchEvaluator(surface);
  }

  double variationIn(int patch) {
    double sum = 0;
    for (int i = 0; i <= CELLS; i++) {
      left.startLine(patch, false, parameter(i));
      for (int j = 0; j <= CELLS; j++) {
        System.arraycopy(left.at(parameter(j)).position, 0, grid[i][j], 0, 3);
        grid[i][j][MEAN] = left.meanCurvature();
        if (i > 0 && j > 0) {
          sum += variationIn(grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], grid[i - 1][j]);
        }
      }
    }
    return sum;
  }

  /** |∇H| dA is the length of H_s p_t − H_t p_s, for any s and t: here a cell's diagonals. */
  private static double variationIn(double[] a, double[] b, double[] c, double[] d) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double part =
          (c[MEAN] - a[MEAN]) * (d[axis] - b[axis]) - (d[MEAN] - b[MEAN]) * (c[axis] - a[axis]);
      squared += part * part;
    }
    return Math.sqrt(squared) / 2;
  }

  Step stepAt(int seam) {
    if (seams.isBorder(seam) || seams.isSharp(seam) || seams.isPole(seam)) {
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

  private static double parameter(int line) {
    return INSET + (1 - 2 * INSET) * line / CELLS;
  }
}
