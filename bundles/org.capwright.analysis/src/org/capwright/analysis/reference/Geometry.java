package org.capwright.analysis.reference;

import java.util.Optional;
import org.capwright.io.LengthUnit;

/** What a reference's file holds, in the file's own coordinates. Immutable. */
interface Geometry {
  /** A nearest point, which says nothing of the distance if the scan ends there. */
  record Foot(double[] point, boolean isOnBorder) {}

  /**
   * Returns the point nearest to one of a surface with the given unit normal, which may be zero.
   */
  Foot nearest(double[] point, double[] normal);

  /** Returns the first point on a ray with a unit direction, or within a distance of it. */
  Optional<double[]> hit(double[] origin, double[] direction, double reach);

  /** Returns x, y and z of each point to draw. */
  double[] points();

  /** Returns three points for each triangle to draw; none for a cloud. */
  int[] triangles();

  /** Returns the unit of its coordinates, if the file has one. */
  Optional<LengthUnit> unit();
}
