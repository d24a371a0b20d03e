package org.capwright.viewport;

import java.util.Arrays;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.joml.Vector3d;

/**
 * The curvatures that get the ends of the colour ramp: round numbers that most of the area stays
 * within, so that a few tight spots do not leave all the rest in one colour.
 *
 * @param typical the mean curvature that half of the area stays within
 */
record CurvatureScale(double gauss, double mean, double typical) {
  private static final double COVERED_AREA = 0.9;
  private static final int SAMPLES = 20_000;

  /** Irrational steps that spread samples evenly over the parameter square. */
  private static final double STEP_U = 0.7548776662466927;

  private static final double STEP_V = STEP_U * STEP_U;

  static CurvatureScale of(Surface surface) {
    int count = surface.patchCount() == 0 ? 0 : SAMPLES;
    double[] gauss = new double[count];
    double[] mean = new double[count];
    double[] areas = new double[count];
    SurfaceEvaluator evaluator = surface.evaluator();
    for (int k = 0; k < count; k++) {
      int patch = (int) ((long) k * surface.patchCount() / count);
      double u = (k + 1) * STEP_U % 1;
      double v = (k + 1) * STEP_V % 1;
      boolean beyond = surface.isTriangular() && u + v > 1;
      SurfacePoint point = evaluator.evaluate(patch, beyond ? 1 - u : u, beyond ? 1 - v : v);
      gauss[k] = Math.abs(point.gaussCurvature());
      mean[k] = Math.abs(point.meanCurvature());
      var du = new Vector3d(point.du(0), point.du(1), point.du(2));
      areas[k] = du.cross(point.dv(0), point.dv(1), point.dv(2)).length();
    }
    // Without a floor, a plane or a cylinder would show its rounding error in full colour.
    double size = surface.hull().diagonal();
    double floor = size > 0 ? 0.01 / size : 1;
    return new CurvatureScale(
        limit(gauss, areas, COVERED_AREA, floor * floor),
        limit(mean, areas, COVERED_AREA, floor),
        limit(mean, areas, 0.5, floor));
  }

  private static double limit(double[] values, double[] areas, double share, double floor) {
    double wanted = share * Arrays.stream(areas).sum();
    for (int power = (int) Math.floor(Math.log10(floor)); power < 300; power++) {
      for (double digit : new double[] {1, 1.5, 2, 3, 4, 6, 8}) {
        double limit = digit * Math.pow(10, power);
        double covered = 0;
        for (int k = 0; k < values.length; k++) {
          covered += values[k] > limit ? 0 : areas[k];
        }
        if (covered >= wanted) {
          return limit;
        }
      }
    }
    return floor;
  }
}
