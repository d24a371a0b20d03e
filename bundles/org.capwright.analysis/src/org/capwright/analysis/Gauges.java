package org.capwright.analysis;

import java.util.function.ToDoubleFunction;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.support.Vectors;

/** What a maker asks of each point of a part. */
public final class Gauges {
  /** The places whose radius counts. */
  public enum Bend {
    ANY,
    /** Where the surface bends towards its normal, which limits a cutter. */
    CONCAVE,
    /** Where it bends away, which limits an inward offset. */
    CONVEX
  }

  private Gauges() {}

  /**
   * Measures the degrees by which the surface leans away from a direction of pull: 0 on a wall
   * along it, 90 on a face that looks that way, and below 0 where the other half of the mould must
   * take it.
   *
   * @throws InputException if the direction has no length
   */
  public static ToDoubleFunction<SurfacePoint> draft(double[] pull) {
    double[] way = pull.clone();
    if (!(Vectors.normalize(way) > 0)) {
      throw new InputException("The direction of pull must have a length");
    }
    return point -> {
      double[] normal = point.normal();
      return Math.toDegrees(
          Math.atan2(Vectors.dot(normal, way), Vectors.length(Vectors.cross(normal, way))));
    };
  }

  /**
   * Measures the smallest radius of curvature; it is infinite where the surface does not bend that
   * way.
   */
  public static ToDoubleFunction<SurfacePoint> radius(Bend bend) {
    return point -> {
      double convex = bend == Bend.CONCAVE ? 0 : point.maxCurvature();
      double concave = bend == Bend.CONVEX ? 0 : -point.minCurvature();
      return 1 / Math.max(0, Math.max(convex, concave));
    };
  }

  /**
   * Measures the way through a solid's material along the normal. A sheet has no value, nor has a
   * spline without patches. The surface must not change afterwards.
   */
  public static Gauge thickness(Surface surface, Bodies bodies) {
    return surface
        .patches()
        .<Gauge>map(patches -> new WallGauge(patches, bodies))
        .orElse((patch, u, v, point) -> Double.NaN);
  }
}
