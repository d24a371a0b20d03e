package org.capwright.kernel;

import java.util.Collections;
import java.util.List;

/**
 * The B-spline surfaces of one model, as a STEP or IGES file gives them: placed, in one unit, with
 * clamped knots and distinct names, and with no record of how they meet.
 *
 * @param tolerance how far apart sides may lie that are meant to meet; 0 if the numbers are exact
 * @param shells a number for each surface. Only those with the same one may meet, so that solids
 *     that touch stay apart
 */
public record BSplineModel(List<BSplineSurface> surfaces, double tolerance, List<Integer> shells) {
  /** Takes copies of the lists. */
  public BSplineModel {
    surfaces = List.copyOf(surfaces);
    shells = List.copyOf(shells);
    if (shells.size() != surfaces.size() || !(tolerance >= 0)) {
      throw new IllegalArgumentException(
          "Each surface needs a shell, and the tolerance must not be negative");
    }
  }

  /** For exact surfaces, any of which may meet. */
  public BSplineModel(List<BSplineSurface> surfaces) {
    this(surfaces, 0, Collections.nCopies(surfaces.size(), 0));
  }

  /** Returns the box around all control points. */
  public Box hull() {
    Box hull = Box.EMPTY;
    for (BSplineSurface surface : surfaces) {
      hull = hull.union(Box.around(surface.points(), 0, surface.points().length / 3));
    }
    return hull;
  }

  /** Returns the same surfaces with another tolerance. */
  public BSplineModel withTolerance(double distance) {
    return new BSplineModel(surfaces, distance, shells);
  }
}
