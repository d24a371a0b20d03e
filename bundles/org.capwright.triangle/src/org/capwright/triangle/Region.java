package org.capwright.triangle;

import java.util.Arrays;
import java.util.Optional;
import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The part of a face that lies inside a triangle of knots.
 *
 * @param lines the triangle's sides that cross the face, each as three numbers
 */
record Region(double[] lines) {
  /**
   * A point on a knot line belongs to the side where it lands after this share of the way to a
   * point in the face that no such line is likely to meet. Without such a rule, values on knot
   * lines would be counted twice; with this one, derivatives on the face's border are those from
   * inside.
   */
  private static final double NUDGE = 1e-7;

  private static final double TOWARDS_U = 0.31830988618379;
  private static final double TOWARDS_V = 0.36787944117144;

  /**
   * Returns the region of a counter-clockwise triangle, unless one of its sides shuts the face out.
   */
  static Optional<Region> of(double[]... triangle) {
    double[] lines = new double[9];
    int size = 0;
    for (int k = 0; k < 3; k++) {
      double[] line = Vectors.cross(triangle[k], triangle[(k + 1) % 3]);
      if (SimplexSpline.excludesFace(line)) {
        return Optional.empty();
      }
      if (!SimplexSpline.excludesFace(Vectors.times(-1, line))) {
        System.arraycopy(line, 0, lines, size, 3);
        size += 3;
      }
    }
    return Optional.of(new Region(Arrays.copyOf(lines, size)));
  }

  boolean contains(double u, double v) {
    double b = u + NUDGE * (TOWARDS_U - u);
    double c = v + NUDGE * (TOWARDS_V - v);
    double a = 1 - b - c;
    for (int at = 0; at < lines.length; at += 3) {
      double side = a * lines[at] + b * lines[at + 1] + c * lines[at + 2];
      // The same line the other way round has exactly the opposite numbers, so a tie goes one way.
      if (side < 0 || side == 0 && (lines[at] == 0 ? lines[at + 1] : lines[at]) < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Region other && Arrays.equals(lines, other.lines);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(lines);
  }
}
