package org.capwright.kernel;

import java.util.DoubleSummaryStatistics;

/** The extremes of Gauss and mean curvature over a grid of 9 by 9 points on each patch. */
public record CurvatureRange(double minGauss, double maxGauss, double minMean, double maxMean) {
  private static final int INTERVALS = 8;

  /** Samples the points that have a curvature. A surface without any has zeros. */
  public static CurvatureRange of(Surface surface) {
    SurfaceEvaluator evaluator = surface.evaluator();
    var gauss = new DoubleSummaryStatistics();
    var mean = new DoubleSummaryStatistics();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (int i = 0; i <= INTERVALS; i++) {
        for (int j = 0; j <= INTERVALS - (surface.isTriangular() ? i : 0); j++) {
          SurfacePoint point =
              evaluator.evaluate(patch, (double) i / INTERVALS, (double) j / INTERVALS);
          if (point.hasCurvature()) {
            gauss.accept(point.gaussCurvature());
            mean.accept(point.meanCurvature());
          }
        }
      }
    }
    return gauss.getCount() == 0
        ? new CurvatureRange(0, 0, 0, 0)
        : new CurvatureRange(gauss.getMin(), gauss.getMax(), mean.getMin(), mean.getMax());
  }
}
