package org.capwright.gpt;

import java.util.Arrays;

/** Estimates f, fu, fv and fuv of a shape over the unit square from its points. */
record Differences(AdaptiveInterpolation.Shape shape) {
  /** How far inside a secant from a corner of the square ends, as a share of its length. */
  private static final double TILT = 1.0 / 8;

  /**
   * Takes the slopes of secants, and no twist: less exact than derivatives, but they do not
   * overshoot. At a corner they turn inwards, so that they span a plane even on a straight border.
   */
  double[] secants(Tiling.Place at, double step) {
    double[] values = Arrays.copyOf(shape.position(at.u(), at.v()), 12);
    double[] place = {at.u(), at.v()};
    boolean isCorner = at.u() % 1 == 0 && at.v() % 1 == 0;
    for (int way = 0; way < 2; way++) {
      double[][] ends = {place.clone(), place.clone()};
      ends[0][way] = Math.max(0, place[way] - step);
      ends[1][way] = Math.min(1, place[way] + step);
      if (isCorner) {
        ends[place[way] == 0 ? 1 : 0][1 - way] += (1 - 2 * place[1 - way]) * TILT * step;
      }
      double[] from = shape.position(ends[0][0], ends[0][1]);
      double[] to = shape.position(ends[1][0], ends[1][1]);
      for (int axis = 0; axis < 3; axis++) {
        values[3 + 3 * way + axis] = (to[axis] - from[axis]) / (ends[1][way] - ends[0][way]);
      }
    }
    return values;
  }

  /** Differentiates the polynomial through a small grid of points, which stay inside the domain. */
  double[] derivatives(Tiling.Place at, double step, boolean isRough) {
    double[] values = new double[12];
    System.arraycopy(shape.position(at.u(), at.v()), 0, values, 0, 3);
    double[][] inU = isRough ? calmRule(at.u()) : rule(at.u());
    double[][] inV = isRough ? calmRule(at.v()) : rule(at.v());
    for (int i = 0; i < inU[0].length; i++) {
      double[] alongU = shape.position(at.u() + step * inU[0][i], at.v());
      for (int axis = 0; axis < 3; axis++) {
        values[3 + axis] += inU[1][i] * alongU[axis] / step;
      }
      for (int j = 0; j < inV[0].length; j++) {
        double[] point = shape.position(at.u() + step * inU[0][i], at.v() + step * inV[0][j]);
        for (int axis = 0; axis < 3; axis++) {
          values[9 + axis] += inU[1][i] * inV[1][j] * point[axis] / (step * step);
        }
      }
    }
    for (int j = 0; j < inV[0].length; j++) {
      double[] alongV = shape.position(at.u(), at.v() + step * inV[0][j]);
      for (int axis = 0; axis < 3; axis++) {
        values[6 + axis] += inV[1][j] * alongV[axis] / step;
      }
    }
    return values;
  }

  /** Is exact only for parabolas, but magnifies the noise of a rough shape far less. */
  private static double[][] calmRule(double t) {
    if (t > 0 && t < 1) {
      return new double[][] {{-1, 1}, {-0.5, 0.5}};
    }
    double s = t == 0 ? 1 : -1;
    return new double[][] {{0, s, 2 * s}, {-1.5 * s, 2 * s, -0.5 * s}};
  }

  /** Returns the offsets and the weights of a first derivative that is exact for cubics. */
  private static double[][] rule(double t) {
    if (t > 0 && t < 1) {
      return new double[][] {{-2, -1, 1, 2}, {1 / 12.0, -2 / 3.0, 2 / 3.0, -1 / 12.0}};
    }
    double s = t == 0 ? 1 : -1;
    return new double[][] {{0, s, 2 * s, 3 * s}, {-11 * s / 6, 3 * s, -3 * s / 2, s / 3}};
  }
}
