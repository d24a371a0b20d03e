package org.capwright.triangle;

/**
 * Arithmetic on three numbers: a point in space, or the barycentric coordinates of one in the
 * plane. The cross product of two of the latter is the line through them, and the dot product of a
 * line and a point is det(a, b, point), which is positive on the line's left.
 */
final class Triples {
  private Triples() {}

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static double det(double[] a, double[] b, double[] c) {
    return (a[1] * b[2] - a[2] * b[1]) * c[0]
        + (a[2] * b[0] - a[0] * b[2]) * c[1]
        + (a[0] * b[1] - a[1] * b[0]) * c[2];
  }

  static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  static double[] times(double factor, double[] a) {
    return new double[] {factor * a[0], factor * a[1], factor * a[2]};
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double min(double[] a) {
    return Math.min(a[0], Math.min(a[1], a[2]));
  }

  static double max(double[] a) {
    return Math.max(a[0], Math.max(a[1], a[2]));
  }
}
