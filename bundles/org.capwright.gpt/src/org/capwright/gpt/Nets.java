package org.capwright.gpt;

import java.util.Arrays;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Blossom;

/** Arithmetic on square Bézier nets. Point (i, j) is number i (degree + 1) + j. */
final class Nets {
  private static final double[][] CUBIC_TO_QUINTIC = raising(3, 5);

  private Nets() {}

  /** Returns the number of the point i steps along a side and j steps inwards from it. */
  static int index(int degree, int side, int i, int j) {
    return Seams.coefficient(degree, degree, side & 3, i, j);
  }

  /** Returns the same bicubic with u along what was {@code side}. */
  static double[] turned(double[] net, int side) {
    int width = net.length / 16;
    double[] turned = new double[net.length];
    for (int k = 0; k < 16; k++) {
      System.arraycopy(net, width * index(3, side, k / 4, k % 4), turned, width * k, width);
    }
    return turned;
  }

  /** Returns the matrix that raises a curve's degree. */
  static double[][] raising(int from, int to) {
    double[][] identity = new double[from + 1][from + 1];
    for (int k = 0; k <= from; k++) {
      identity[k][k] = 1;
    }
    return Blossom.raised(identity, to);
  }

  /** Returns the Cartesian point of a bicubic. */
  static double[] position(double[] net, double u, double v) {
    double[] data = data(net, u, v, 1, 1);
    double weight = net.length == 64 ? data[3] : 1;
    return new double[] {data[0] / weight, data[1] / weight, data[2] / weight};
  }

  static double[] quintic(double[] bicubic) {
    return mapped(bicubic, CUBIC_TO_QUINTIC, CUBIC_TO_QUINTIC);
  }

  /** Applies one matrix along u and another along v. */
  static double[] mapped(double[] net, double[][] inU, double[][] inV) {
    int columns = inV[0].length;
    int width = net.length / (inU[0].length * columns);
    int row = columns * width;
    double[] half = new double[row];
    double[] result = new double[inU.length * inV.length * width];
    for (int i = 0; i < inU.length; i++) {
      Arrays.fill(half, 0);
      for (int k = 0; k < inU[i].length; k++) {
        for (int at = 0; at < row; at++) {
          half[at] += inU[i][k] * net[k * row + at];
        }
      }
      for (int j = 0; j < inV.length; j++) {
        for (int k = 0; k < columns; k++) {
          for (int axis = 0; axis < width; axis++) {
            result[(i * inV.length + j) * width + axis] += inV[j][k] * half[k * width + axis];
          }
        }
      }
    }
    return result;
  }

  /** Returns the part of a bicubic over a rectangle of its unit square. */
  static double[] part(double[] net, double u0, double v0, double u1, double v1) {
    int width = net.length / 16;
    double[] part = net.clone();
    for (int at = 0; at < 4 * width; at++) {
      restrict(part, at, 4 * width, u0, u1);
    }
    for (int i = 0; i < 4; i++) {
      for (int axis = 0; axis < width; axis++) {
        restrict(part, 4 * i * width + axis, width, v0, v1);
      }
    }
    return part;
  }

  /** Returns f, fu, fv and fuv at a point of a bicubic whose sides have the given lengths. */
  static double[] data(double[] net, double u, double v, double sizeU, double sizeV) {
    // Rows come out as value and slope in u, each with value and slope in v.
    double[] data = mapped(net, valueAndSlope(u, sizeU), valueAndSlope(v, sizeV));
    int width = net.length / 16;
    double[] ordered = data.clone();
    System.arraycopy(data, width, ordered, 2 * width, width);
    System.arraycopy(data, 2 * width, ordered, width, width);
    return ordered;
  }

  /**
   * Returns a bound on the distance between two patches of one degree at equal parameters. For
   * homogeneous nets it holds after division, and is infinite unless all weights are positive.
   */
  static double distanceBound(double[] first, double[] second, int width) {
    if (width == 4) {
      return rationalBound(first, second);
    }
    double worst = 0;
    for (int at = 0; at < first.length; at += 3) {
      double x = first[at] - second[at];
      double y = first[at + 1] - second[at + 1];
      double z = first[at + 2] - second[at + 2];
      worst = Math.max(worst, x * x + y * y + z * z);
    }
    return Math.sqrt(worst);
  }

  /**
   * With R = P / w, R' - R = (ΔP - R Δw) / w'. R lies in the hull of its control points, so in a
   * ball around any centre; and a ratio of Bernstein sums is at most the largest ratio of terms.
   */
  private static double rationalBound(double[] first, double[] second) {
    double[] centre = new double[3];
    for (int at = 0; at < first.length; at += 4) {
      if (!(first[at + 3] > 0 && second[at + 3] > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      for (int axis = 0; axis < 3; axis++) {
        centre[axis] += 4 * first[at + axis] / first[at + 3] / first.length;
      }
    }
    double radius = 0;
    for (int at = 0; at < first.length; at += 4) {
      double square = 0;
      for (int axis = 0; axis < 3; axis++) {
        square += Math.pow(first[at + axis] / first[at + 3] - centre[axis], 2);
      }
      radius = Math.max(radius, Math.sqrt(square));
    }
    double worst = 0;
    for (int at = 0; at < first.length; at += 4) {
      double change = second[at + 3] - first[at + 3];
      double square = 0;
      for (int axis = 0; axis < 3; axis++) {
        square += Math.pow(second[at + axis] - first[at + axis] - centre[axis] * change, 2);
      }
      worst = Math.max(worst, (Math.sqrt(square) + radius * Math.abs(change)) / second[at + 3]);
    }
    return worst;
  }

  private static double[][] valueAndSlope(double t, double size) {
    double s = 1 - t;
    double k = 3 / size;
    return new double[][] {
      {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t},
      {-k * s * s, k * s * (s - 2 * t), k * t * (2 * s - t), k * t * t}
    };
  }

  /**
   * Replaces a cubic by its part from a to b. A {@link Blossom} is too slow for this inner loop.
   */
  private static void restrict(double[] net, int at, int step, double a, double b) {
    double p0 = net[at];
    double p1 = net[at + step];
    double p2 = net[at + 2 * step];
    double p3 = net[at + 3 * step];
    double aa0 = mix(mix(p0, p1, a), mix(p1, p2, a), a);
    double aa1 = mix(mix(p1, p2, a), mix(p2, p3, a), a);
    double bb0 = mix(mix(p0, p1, b), mix(p1, p2, b), b);
    double bb1 = mix(mix(p1, p2, b), mix(p2, p3, b), b);
    net[at] = mix(aa0, aa1, a);
    net[at + step] = mix(aa0, aa1, b);
    net[at + 2 * step] = mix(bb0, bb1, a);
    net[at + 3 * step] = mix(bb0, bb1, b);
  }

  private static double mix(double from, double to, double t) {
    return from + t * (to - from);
  }
}
