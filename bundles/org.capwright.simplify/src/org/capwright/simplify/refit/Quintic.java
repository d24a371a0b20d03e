package org.capwright.simplify.refit;

import java.util.Arrays;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Vectors;

/** A biquintic Bézier patch that can be reshaped. Point (i, j) is number 6 i + j. */
final class Quintic {
  static final int DEGREE = 5;
  static final int ORDER = DEGREE + 1;
  static final int POINTS = ORDER * ORDER;

  private static final int SEARCH_STEPS = 8;

  /** Holds x, y and z of each point. */
  final double[] net = new double[3 * POINTS];

  /** A point with its first derivatives. */
  record Point(double[] position, double[] du, double[] dv) {}

  static double[] basis(double t) {
    double s = 1 - t;
    double ss = s * s;
    double tt = t * t;
    return new double[] {
      ss * ss * s, 5 * ss * ss * t, 10 * ss * s * tt, 10 * ss * tt * t, 5 * s * tt * tt, tt * tt * t
    };
  }

  static double[] slopes(double t) {
    double s = 1 - t;
    double a = 5 * s * s * s * s;
    double b = 20 * s * s * s * t;
    double c = 30 * s * s * t * t;
    double d = 20 * s * t * t * t;
    double e = 5 * t * t * t * t;
    return new double[] {-a, a - b, b - c, c - d, d - e, e};
  }

  /** Returns the number of the point so many steps along a side, and so many rows inward. */
  static int number(int side, int along, int inward) {
    return Seams.coefficient(DEGREE, DEGREE, side, along, inward);
  }

  double[] point(int number) {
    return Arrays.copyOfRange(net, 3 * number, 3 * number + 3);
  }

  Point at(double u, double v) {
    double[] inU = basis(u);
    double[] inV = basis(v);
    double[] slopesU = slopes(u);
    double[] slopesV = slopes(v);
    var point = new Point(new double[3], new double[3], new double[3]);
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < ORDER; i++) {
        double value = 0;
        double slope = 0;
        for (int j = 0; j < ORDER; j++) {
          value += inV[j] * net[3 * (ORDER * i + j) + axis];
          slope += slopesV[j] * net[3 * (ORDER * i + j) + axis];
        }
        point.position[axis] += inU[i] * value;
        point.du[axis] += slopesU[i] * value;
        point.dv[axis] += inU[i] * slope;
      }
    }
    return point;
  }

  /**
   * Moves parameters towards the point nearest to a target, and returns the distance there.
   *
   * @param limits the lowest and highest u, and then v; equal ones hold that parameter
   */
  double approach(double[] target, double[] at, double[] limits) {
    double[] trial = at.clone();
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < SEARCH_STEPS; step++) {
      Arrays.setAll(trial, k -> Math.max(limits[2 * k], Math.min(limits[2 * k + 1], trial[k])));
      Point point = at(trial[0], trial[1]);
      double distance = Vectors.distance(target, point.position);
      if (distance > least) {
        Arrays.setAll(trial, k -> (trial[k] + at[k]) / 2);
        continue;
      }
      least = distance;
      System.arraycopy(trial, 0, at, 0, 2);
      double[] move = step(point, Vectors.minus(target, point.position), limits);
      double[] shift = Vectors.plus(Vectors.times(move[0], point.du), move[1], point.dv);
      if (!(Vectors.length(shift) > 0.05 * distance)) {
        break;
      }
      Arrays.setAll(trial, k -> at[k] + move[k]);
    }
    return least;
  }

  private static double[] step(Point point, double[] miss, double[] limits) {
    boolean inU = limits[0] < limits[1];
    boolean inV = limits[2] < limits[3];
    double e = Vectors.dot(point.du, point.du);
    double g = Vectors.dot(point.dv, point.dv);
    double f = inU && inV ? Vectors.dot(point.du, point.dv) : 0;
    double a = inU ? Vectors.dot(point.du, miss) : 0;
    double b = inV ? Vectors.dot(point.dv, miss) : 0;
    // At a pole one derivative vanishes.
    double floor = 1e-9 * (e + g);
    double determinant = (e + floor) * (g + floor) - f * f;
    return new double[] {
      ((g + floor) * a - f * b) / determinant, ((e + floor) * b - f * a) / determinant
    };
  }
}
