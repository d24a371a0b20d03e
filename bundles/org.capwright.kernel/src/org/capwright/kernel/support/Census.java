package org.capwright.kernel.support;

import java.util.Arrays;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Gauge;

/** The sizes of a value at points spread over a surface, each weighed by the area it stands for. */
public final class Census {
  /** Irrational steps that spread samples evenly over the parameter square. */
  private static final double STEP_U = 0.7548776662466927;

  private static final double STEP_V = STEP_U * STEP_U;

  private final double[] sizes;
  private final double[] areas;

  /** Takes so many samples. Those without a value do not count. */
  public Census(Surface surface, Gauge gauge, int samples, Progress progress) {
    int count = surface.patchCount() == 0 ? 0 : samples;
    sizes = new double[count];
    areas = new double[count];
    SurfaceEvaluator evaluator = surface.evaluator();
    for (int k = 0; k < count; k++) {
      progress.report((double) k / count);
      int patch = (int) ((long) k * surface.patchCount() / count);
      double s = (k + 1) * STEP_U % 1;
      double t = (k + 1) * STEP_V % 1;
      boolean beyond = surface.isTriangular() && s + t > 1;
      double u = beyond ? 1 - s : s;
      double v = beyond ? 1 - t : t;
      SurfacePoint point = evaluator.evaluate(patch, u, v);
      double area =
          Vectors.length(
              Vectors.cross(
                  new double[] {point.du(0), point.du(1), point.du(2)},
                  new double[] {point.dv(0), point.dv(1), point.dv(2)}));
      sizes[k] = Math.abs(gauge.at(patch, u, v, point));
      areas[k] = Double.isNaN(sizes[k]) ? 0 : area;
    }
  }

  /**
   * Returns the least round number, from about a floor above 0 on, that a share of the area stays
   * within.
   */
  public double within(double share, double floor) {
    double wanted = share * Arrays.stream(areas).sum();
    for (int power = (int) Math.floor(Math.log10(floor)); power < 300; power++) {
      for (double digit : new double[] {1, 1.5, 2, 3, 4, 6, 8}) {
        double limit = Double.parseDouble(digit + "e" + power);
        double covered = 0;
        for (int k = 0; k < sizes.length; k++) {
          covered += sizes[k] > limit ? 0 : areas[k];
        }
        if (covered >= wanted) {
          return limit;
        }
      }
    }
    return floor;
  }
}
