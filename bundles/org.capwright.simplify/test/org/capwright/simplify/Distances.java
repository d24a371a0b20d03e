package org.capwright.simplify;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.capwright.kernel.Box;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.support.Vectors;

/** Measures between two surfaces by dense sampling, with no knowledge of how they correspond. */
final class Distances {
  private static final int SAMPLES = 1200;

  private Distances() {}

  /** Checks both ways, and returns the largest distance found. */
  static double assertWithin(double bound, Surface first, Surface second) {
    double worst = Math.max(farthest(first, second, bound), farthest(second, first, bound));
    assertTrue(worst <= bound + 1e-10, worst + " is beyond the bound " + bound);
    return worst;
  }

  private static double farthest(Surface from, Surface to, double bound) {
    Optional<SurfaceLocator> locator = to.patches().map(SurfaceLocator::new);
    int samples = locator.isPresent() ? SAMPLES : SAMPLES / 10;
    int steps = Math.max(3, (int) Math.sqrt((double) samples / from.patchCount()));
    double[] points = from.tessellate(steps).positions();
    double worst = 0;
    for (int at = 0; at < points.length; at += 3) {
      double[] point = Arrays.copyOfRange(points, at, at + 3);
      double distance =
          locator.isPresent()
              ? locator.get().closest(point).orElseThrow().distance()
              : toTriangles(point, to, bound);
      worst = Math.max(worst, distance);
    }
    return worst;
  }

  /** Searches each patch nearby on ever finer grids, so it can only err upwards. */
  private static double toTriangles(double[] point, Surface surface, double bound) {
    SurfaceEvaluator evaluator = surface.evaluator();
    double least = Double.POSITIVE_INFINITY;
    for (int patch = 0; patch < surface.patchCount() && least > bound / 2; patch++) {
      double[] best = {1 / 3.0, 1 / 3.0, Double.POSITIVE_INFINITY};
      boolean isNear = surface.hull(patch).meets(Box.around(point, 0, 1), bound);
      double step = 0.25;
      while (isNear && step > 0.002) {
        double[] centre = best;
        for (int k = 0; k < 9; k++) {
          double u = Math.max(0, centre[0] + (k / 3 - 1) * step);
          double v = Math.max(0, centre[1] + (k % 3 - 1) * step);
          double sum = Math.max(1, u + v);
          double distance =
              Vectors.distance(point, evaluator.evaluate(patch, u / sum, v / sum).position());
          best = distance < best[2] ? new double[] {u / sum, v / sum, distance} : best;
        }
        step /= best == centre ? 2 : 1;
      }
      least = Math.min(least, best[2]);
    }
    return least;
  }
}
