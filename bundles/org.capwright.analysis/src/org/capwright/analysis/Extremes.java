package org.capwright.analysis;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Gauge;

/** Where on a surface a value is least, and where it is greatest. */
public record Extremes(Spot least, Spot greatest) {
  /** A value, and x, y and z of the point that has it. */
  public record Spot(double value, double[] position) {}

  /**
   * Samples each patch, and searches on from the best samples. A peak between the samples may be
   * missed.
   *
   * @return nothing if no sample has a finite value
   */
  public static Optional<Extremes> of(Surface surface, Gauge gauge, Progress progress) {
    return new ExtremeSearch(surface, gauge).run(progress);
  }

  /**
   * Does the same for a value of the shape at a point. Points without a curvature of their own are
   * left out.
   */
  public static Optional<Extremes> ofLocal(
      Surface surface, ToDoubleFunction<SurfacePoint> value, Progress progress) {
    return of(
        surface,
        (patch, u, v, point) -> point.hasCurvature() ? value.applyAsDouble(point) : Double.NaN,
        progress);
  }
}
