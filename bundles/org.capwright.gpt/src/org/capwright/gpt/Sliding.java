package org.capwright.gpt;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.capwright.kernel.support.Vectors;

/**
 * Measures from a point of a shape to a cell's bicubic, at parameters near its own. A shape with
 * rough parameters so needs no more cells than a smooth one. As the points slide only a little, and
 * never off a crease or the border, they still cover the fit, and the distance holds both ways.
 *
 * @param isCurve tells whether a side of the cell lies on a crease or the border
 */
record Sliding(double[] net, IntPredicate isCurve) {
  /** How far a point may slide, as a share of the cell. */
  private static final double REACH = 0.25;

  /** So far beyond a smooth side, the bicubic stands for its neighbour. */
  private static final double OVERLAP = 0.08;

  private static final int STEPS = 3;
  private static final int SWEEPS = 6;

  /** Takes Gauss–Newton steps from s and t, each solved for one parameter after the other. */
  double distance(double[] point, double[] start) {
    double[][] ranges = {range(start[0], 3, 1), range(start[1], 0, 2)};
    double[] at = start.clone();
    for (int step = 0; step < STEPS; step++) {
      double[] data = Nets.data(net, at[0], at[1], 1, 1);
      double[][] tangents = {Arrays.copyOfRange(data, 3, 6), Arrays.copyOfRange(data, 6, 9)};
      double[] miss = Vectors.minus(point, Arrays.copyOf(data, 3));
      for (int k = 0; k < 2 * SWEEPS; k++) {
        int way = k % 2;
        double[] tangent = tangents[way];
        double move =
            Vectors.dot(miss, tangent) / (Vectors.dot(tangent, tangent) + Double.MIN_NORMAL);
        double to = Math.max(ranges[way][0], Math.min(ranges[way][1], at[way] + move));
        miss = Vectors.plus(miss, at[way] - to, tangent);
        at[way] = to;
      }
    }
    return Vectors.distance(point, Nets.position(net, at[0], at[1]));
  }

  private double[] range(double start, int lowSide, int highSide) {
    boolean lowIsCurve = isCurve.test(lowSide);
    boolean highIsCurve = isCurve.test(highSide);
    if (lowIsCurve && start == 0 || highIsCurve && start == 1) {
      return new double[] {start, start};
    }
    return new double[] {
      Math.max(start - REACH, lowIsCurve ? 0 : -OVERLAP),
      Math.min(start + REACH, highIsCurve ? 1 : 1 + OVERLAP)
    };
  }
}
