package org.capwright.modelling.fitting;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/** Finds closest points, first by Newton's method from the one before, which is mostly near. */
final class Tracker {
  private static final int MOST_STEPS = 8;
  private static final double CONVERGED = 1e-8;

  private final SurfaceLocator locator;
  private final SurfaceEvaluator evaluator;
  private Location last = new Location(0, 0.5, 0.5, 0);

  Tracker(PatchSurface surface, SurfaceLocator locator) {
    this.locator = locator;
    evaluator = surface.evaluator();
  }

  /** Returns the closest point, or any foot of a normal whose signed height passes a test. */
  Location closest(double[] point, DoublePredicate isNearEnough) {
    last = inLastPatch(point, isNearEnough).or(() -> locator.closest(point)).orElseThrow();
    return last;
  }

  private Optional<Location> inLastPatch(double[] point, DoublePredicate isNearEnough) {
    double u = last.u();
    double v = last.v();
    for (int step = 0; step < MOST_STEPS; step++) {
      SurfacePoint at = evaluator.evaluate(last.patch(), u, v);
      double[] gap = Vectors.minus(point, at.position());
      double[] du = {at.du(0), at.du(1), at.du(2)};
      double[] dv = {at.dv(0), at.dv(1), at.dv(2)};
      double uu =
          Vectors.dot(du, du) - Vectors.dot(gap, new double[] {at.duu(0), at.duu(1), at.duu(2)});
      double uv =
          Vectors.dot(du, dv) - Vectors.dot(gap, new double[] {at.duv(0), at.duv(1), at.duv(2)});
      double vv =
          Vectors.dot(dv, dv) - Vectors.dot(gap, new double[] {at.dvv(0), at.dvv(1), at.dvv(2)});
      double determinant = uu * vv - uv * uv;
      if (!(uu > 0 && determinant > 0)) {
        break;
      }
      double stepU = (vv * Vectors.dot(gap, du) - uv * Vectors.dot(gap, dv)) / determinant;
      double stepV = (uu * Vectors.dot(gap, dv) - uv * Vectors.dot(gap, du)) / determinant;
      if (Math.abs(stepU) + Math.abs(stepV) < CONVERGED) {
        return Optional.of(new Location(last.patch(), u, v, Vectors.length(gap)))
            .filter(foot -> isNearEnough.test(Vectors.dot(gap, at.normal())));
      }
      u = Math.max(0, Math.min(1, u + stepU));
      v = Math.max(0, Math.min(1, v + stepV));
    }
    return Optional.empty();
  }
}
