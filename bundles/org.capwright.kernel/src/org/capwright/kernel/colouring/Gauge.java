package org.capwright.kernel.colouring;

import org.capwright.kernel.SurfacePoint;

/** A number at each point of a surface. Several threads ask at once. */
@FunctionalInterface
public interface Gauge {
  /**
   * Returns the value at a place, or NaN if there is none.
   *
   * @param point the shape at that place, valid during the call. In a drag it is newer than the
   *     surface for which the gauge was made
   */
  double at(int patch, double u, double v, SurfacePoint point);
}
