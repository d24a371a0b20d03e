package org.capwright.kernel.support;

/**
 * Arithmetic on the first three numbers of arrays. The viewport uses JOML instead, for its
 * matrices.
 */
public final class Vectors {
  private Vectors() {}

  /** Returns {@code a + factor * b}. */
  public static double[] plus(double[] a, double factor, double[] b) {
    return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
  }

  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  public static double[] times(double factor, double[] a) {
    return new double[] {factor * a[0], factor * a[1], factor * a[2]};
  }

  public static double[] between(double[] a, double[] b, double fraction) {
    return plus(times(1 - fraction, a), fraction, b);
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  public static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double distance(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  public static double[] cross(double[] a, double[] b) {
    return cross(a, b, new double[3]);
  }

  /** Writes a × b to {@code result}, which must be neither, and returns it. */
  public static double[] cross(double[] a, double[] b, double[] result) {
    result[0] = a[1] * b[2] - a[2] * b[1];
    result[1] = a[2] * b[0] - a[0] * b[2];
    result[2] = a[0] * b[1] - a[1] * b[0];
    return result;
  }

  /** Returns (a × b) · c, the signed volume that the three span. */
  public static double det(double[] a, double[] b, double[] c) {
    return dot(cross(a, b), c);
  }

  /** Returns a copy of length 1, or zero if {@code a} has no direction. */
  public static double[] unit(double[] a) {
    double[] unit = {a[0], a[1], a[2]};
    normalize(unit);
    return unit;
  }

  /** Returns the angle between two vectors, from 0 to π. */
  public static double angle(double[] a, double[] b) {
    return Math.atan2(length(cross(a, b)), dot(a, b));
  }

  /** Scales {@code a} to length 1, unless it is zero, and returns its former length. */
  public static double normalize(double[] a) {
    double length = length(a);
    for (int axis = 0; length > 0 && axis < 3; axis++) {
      a[axis] /= length;
    }
    return length;
  }
}
