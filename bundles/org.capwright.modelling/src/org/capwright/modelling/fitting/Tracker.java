package org.capwright.modelling.fitting;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/** Finds closest points, first by Newton's method from the one before, which is mostly near. */
final class Tracker {
  private static final int MOST_STEPS = 12;
  private static final double CONVERGED = 1e-8;
  private static final double ALIKE = Math.cos(Math.toRadians(10));

  private final SurfaceLocator locator;
  private final SurfaceEvaluator evaluator;
  private final Seams seams;
  private Location last = new Location(0, 0.5, 0.5, 0);

  Tracker(PatchSurface surface, SurfaceLocator locator) {
    this.locator = locator;
    evaluator = surface.evaluator();
    seams = surface.seams();
  }

  /**
   * Returns the closest point, or any foot whose normal is much like a given one, and whose signed
   * height passes a test.
   */
  Location closest(double[] point, double[] normal, DoublePredicate isNearEnough) {
    last = fromLast(point, normal, isNearEnough).or(() -> locator.closest(point)).orElseThrow();
    return last;
  }

  private Optional<Location> fromLast(
      double[] point, double[] normal, DoublePredicate isNearEnough) {
    Location place = last;
    for (int step = 0; step < MOST_STEPS; step++) {
      SurfacePoint at = evaluator.evaluate(place.patch(), place.u(), place.v());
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
        return Optional.of(new Location(place.patch(), place.u(), place.v(), Vectors.length(gap)))
            .filter(foot -> Vectors.dot(normal, at.normal()) > ALIKE)
            .filter(foot -> isNearEnough.test(Vectors.dot(gap, at.normal())));
      }
      place = towards(place, place.u() + stepU, place.v() + stepV);
    }
    return Optional.empty();
  }

  /** Goes to other parameters or, if they lie beyond a smooth seam, just across that. */
  private Location towards(Location from, double u, double v) {
    double[] beyond = {-v, u - 1, v - 1, -u};
    double[] inside = {Math.max(0, Math.min(1, u)), Math.max(0, Math.min(1, v))};
    double[] along = {inside[0], inside[1], 1 - inside[0], 1 - inside[1]};
    for (int k = 0; k < seams.loopSize(from.patch()); k++) {
      int use = seams.loopUse(from.patch(), k);
      int side = seams.side(use);
      int mate = use ^ 1;
      double share = (along[side] - seams.from(use)) / (seams.to(use) - seams.from(use));
      if (beyond[side] > CONVERGED
          && share >= 0
          && share <= 1
          && seams.patch(mate) != Seams.NO_PATCH
          && !seams.isSharp(use / 2)) {
        double t = seams.to(mate) - share * (seams.to(mate) - seams.from(mate));
        return new Location(
            seams.patch(mate), Seams.u(seams.side(mate), t), Seams.v(seams.side(mate), t), 0);
      }
    }
    return new Location(from.patch(), inside[0], inside[1], 0);
  }
}
