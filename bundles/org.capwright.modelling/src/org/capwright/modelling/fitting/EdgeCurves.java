package org.capwright.modelling.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/** Some of a surface's borders and creases, a crease once for each of its sides. */
final class EdgeCurves {
  private static final int STATIONS = 6;
  private static final int NEWTON_STEPS = 4;

  private final Seams seams;
  private final SurfaceEvaluator evaluator;
  private final List<Spot> stations = new ArrayList<>();

  /** A place on a use of a seam; the tangent is the derivative by its side's parameter. */
  record Spot(int use, double along, double[] point, double[] normal, double[] tangent) {}

  EdgeCurves(PatchSurface surface, boolean withCreases) {
    seams = surface.seams();
    evaluator = surface.evaluator();
    for (int use = 0; use < 2 * seams.count(); use++) {
      boolean counts =
          seams.isBorder(use / 2) ? use % 2 == 0 : withCreases && seams.isSharp(use / 2);
      for (int k = 0; k < STATIONS && counts; k++) {
        double share = (k + 0.5) / STATIONS;
        stations.add(at(use, seams.from(use) + share * (seams.to(use) - seams.from(use))));
      }
    }
  }

  /** Returns the place nearest to a point, on the side whose normal is most like the given one. */
  Optional<Spot> nearest(double[] point, double[] normal) {
    ToDoubleFunction<Spot> remoteness =
        spot -> Vectors.distance(spot.point, point) * (3 - Vectors.dot(spot.normal, normal));
    double least =
        stations.stream().mapToDouble(spot -> Vectors.distance(spot.point, point)).min().orElse(0);
    return stations.stream()
        .filter(
            spot ->
                Vectors.distance(spot.point, point)
                    <= least + Vectors.length(spot.tangent) / STATIONS)
        .map(start -> closer(start, point))
        .min(Comparator.comparingDouble(remoteness));
  }

  private Spot closer(Spot start, double[] point) {
    Spot spot = start;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double speed = Vectors.dot(spot.tangent, spot.tangent);
      double ahead = Vectors.dot(spot.tangent, Vectors.minus(point, spot.point));
      double along = spot.along + (speed > 0 ? ahead / speed : 0);
      spot = at(spot.use, Math.max(seams.from(spot.use), Math.min(seams.to(spot.use), along)));
    }
    return spot;
  }

  private Spot at(int use, double along) {
    int side = seams.side(use);
    SurfacePoint at =
        evaluator.evaluate(seams.patch(use), Seams.u(side, along), Seams.v(side, along));
    double[] tangent = new double[3];
    Arrays.setAll(
        tangent, axis -> (side < 2 ? 1 : -1) * (side % 2 == 0 ? at.du(axis) : at.dv(axis)));
    return new Spot(use, along, at.position(), at.normal(), tangent);
  }
}
