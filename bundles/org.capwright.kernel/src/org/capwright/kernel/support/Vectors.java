package org.capwright.kernel.support;

/** Arithmetic on the first three numbers of arrays, without allocation. */
public final class Vectors {
  private Vectors() {}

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

  /** Writes a × b to {@code result}, which must be neither, and returns it. */
  public static double[] cross(double[] a, double[] b, double[] result) {
    result[0] = a[1] * b[2] - a[2] * b[1];
    result[1] = a[2] * b[0] - a[0] * b[2];
    result[2] = a[0] * b[1] - a[1] * b[0];
    return result;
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
