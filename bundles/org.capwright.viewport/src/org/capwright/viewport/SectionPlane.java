package org.capwright.viewport;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;
import org.joml.Vector3d;

/**
 * A plane that cuts away what lies on the side that its normal (x, y, z) points to.
 *
 * @param offset its distance from the origin, along the normal
 */
public record SectionPlane(double x, double y, double z, double offset) {
  /** Gives the normal the length 1. */
  public SectionPlane {
    double length = Vector3d.length(x, y, z);
    if (!(length > 0 && Double.isFinite(length + offset))) {
      throw new InputException("A section plane needs a direction and a finite place");
    }
    x /= length;
    y /= length;
    z /= length;
  }

  /** Returns the plane with a normal through a point. */
  public static SectionPlane through(double[] point, double[] normal) {
    return new SectionPlane(
        normal[0], normal[1], normal[2], Vectors.dot(point, Vectors.unit(normal)));
  }

  public double[] normal() {
    return new double[] {x, y, z};
  }

  public SectionPlane withOffset(double distance) {
    return new SectionPlane(x, y, z, distance);
  }

  /** Returns this without the decimal digits of its offset that are finer than a length. */
  public SectionPlane rounded(double length) {
    int digits = (int) Math.ceil(-Math.log10(length));
    return withOffset(
        BigDecimal.valueOf(offset).setScale(digits, RoundingMode.HALF_EVEN).doubleValue());
  }

  /** Returns the same plane, cutting away the other side. */
  public SectionPlane flipped() {
    return new SectionPlane(-x, -y, -z, -offset);
  }

  /** Returns how far a point lies on the side that is cut away. */
  double heightOf(double px, double py, double pz) {
    return x * px + y * py + z * pz - offset;
  }

  /** Returns two unit vectors in the plane, along the world's axes where they can be. */
  double[][] axes() {
    double[] first =
        Math.hypot(x, y) > 1e-9 ? Vectors.unit(new double[] {-y, x, 0}) : new double[] {1, 0, 0};
    return new double[][] {first, Vectors.cross(normal(), first)};
  }

  /** Returns half of a box's extent along a unit vector. */
  static double reach(Box box, double[] way) {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> Math.abs(way[axis]) * (box.max(axis) - box.min(axis)) / 2)
        .sum();
  }
}
