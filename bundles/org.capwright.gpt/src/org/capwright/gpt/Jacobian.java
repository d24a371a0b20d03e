package org.capwright.gpt;

import java.util.Arrays;
import org.capwright.kernel.support.Vectors;

/**
 * The area element of a part of a bicubic, as seen along a fixed direction. It is a biquintic, and
 * the part has no fold if none of its Bézier coefficients is negative. They are linear in a move
 * that takes all control points the same way, by any amounts.
 *
 * @param view the direction, scaled so that the mean was 1 for the net that it was taken from
 */
record Jacobian(Cell part, double[] view) {
  private static final int[] CHOOSE_2 = {1, 2, 1};
  private static final int[] CHOOSE_3 = {1, 3, 3, 1};
  private static final int[] CHOOSE_5 = {1, 5, 10, 10, 5, 1};

  /** Looks along the mean normal of a part of a net. */
  static Jacobian facing(double[] net, Cell part) {
    double[] mean = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double[] along = new double[3];
      along[axis] = 1;
      mean[axis] =
          Arrays.stream(new Jacobian(part, along).coefficients(net)).average().orElseThrow();
    }
    return new Jacobian(
        part, Vectors.times(1 / (Vectors.dot(mean, mean) + Double.MIN_NORMAL), mean));
  }

  double[] coefficients(double[] whole) {
    double[] net = Nets.part(whole, part.u0(), part.v0(), part.u1(), part.v1());
    double[][] alongV = new double[12][];
    Arrays.setAll(alongV, k -> leg(net, k / 3 * 4 + k % 3, 1));
    double[] sums = new double[36];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 4; j++) {
        double[] across = Vectors.cross(view, leg(net, 4 * i + j, 4));
        for (int k = 0; k < 4; k++) {
          for (int l = 0; l < 3; l++) {
            int weight = CHOOSE_2[i] * CHOOSE_3[j] * CHOOSE_3[k] * CHOOSE_2[l];
            sums[6 * (i + k) + j + l] += weight * Vectors.dot(across, alongV[3 * k + l]);
          }
        }
      }
    }
    Arrays.setAll(sums, k -> sums[k] / (CHOOSE_5[k / 6] * CHOOSE_5[k % 6]));
    return sums;
  }

  private static double[] leg(double[] net, int point, int step) {
    int from = 3 * point;
    int to = 3 * (point + step);
    return new double[] {
      net[to] - net[from], net[to + 1] - net[from + 1], net[to + 2] - net[from + 2]
    };
  }
}
