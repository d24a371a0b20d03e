package org.capwright.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Computes positions and normals on the grid of a polynomial patch of degree 5 or less. It reduces
 * the patch to one curve for each grid line, with tabulated Bernstein polynomials. For one thread.
 */
final class QuinticGrid {
  static final int HIGHEST_DEGREE = 5;

  private static final int ROW = 3 * (HIGHEST_DEGREE + 1);

  private final double[] coefficients;
  private final GridOutput output;

  private final Map<Long, Weights[]> tables = new HashMap<>();

  /** The latest table of each degree. */
  private final Weights[][] recent = new Weights[HIGHEST_DEGREE + 1][0];

  /** The patch, with zeros for the coefficients that a lower degree lacks. */
  private final double[] net = new double[ROW * (HIGHEST_DEGREE + 1)];

  private final double[] curve = new double[ROW];
  private final double[] curveSlopes = new double[ROW];

  QuinticGrid(double[] coefficients, GridOutput output) {
    this.coefficients = coefficients;
    this.output = output;
  }

  /** Tells whether all normals are above rounding noise; if not, the output is of no use. */
  boolean evaluate(int start, int degreeU, int degreeV, PatchPattern pattern, int firstOutput) {
    int row = 3 * (degreeV + 1);
    if (degreeU + degreeV < 2 * HIGHEST_DEGREE) {
      Arrays.fill(net, 0);
    }
    for (int i = 0; i <= degreeU; i++) {
      System.arraycopy(coefficients, start + i * row, net, i * ROW, row);
    }
    double noise =
        PatchEvaluator.NOISE
            * PatchEvaluator.magnitude(coefficients, start, start + row * (degreeU + 1));
    Weights[] alongU = table(degreeU, pattern.segmentsU);
    Weights[] alongV = table(degreeV, pattern.segmentsV);
    int at = firstOutput;
    boolean regular = true;
    for (int line = pattern.inset; line <= pattern.segmentsU - pattern.inset; line++) {
      reduce(alongU[2 * line], alongU[2 * line + 1]);
      for (int step = pattern.inset; step <= pattern.segmentsV - pattern.inset; step++, at += 3) {
        regular &= setVertex(alongV[2 * step], alongV[2 * step + 1], at, noise * noise);
      }
    }
    return regular;
  }

  private void reduce(Weights values, Weights slopes) {
    for (int k = 0; k < ROW; k++) {
      double value = values.sum(net, k, ROW);
      curveSlopes[k] = slopes.sum(net, k, ROW);
      curve[k] = value;
    }
  }

  private boolean setVertex(Weights values, Weights slopes, int at, double squaredNoise) {
    double ux = values.sum(curveSlopes, 0, 3);
    double uy = values.sum(curveSlopes, 1, 3);
    double uz = values.sum(curveSlopes, 2, 3);
    double vx = slopes.sum(curve, 0, 3);
    double vy = slopes.sum(curve, 1, 3);
    double vz = slopes.sum(curve, 2, 3);
    output.setPosition(
        at, values.sum(curve, 0, 3), values.sum(curve, 1, 3), values.sum(curve, 2, 3));
    double least = squaredNoise * (ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz);
    return output.setNormal(at, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx, least);
  }

  /** Returns, for each step along a side, the polynomials' values and then their slopes. */
  private Weights[] table(int degree, int segments) {
    Weights[] table = recent[degree];
    if (table.length != 2 * (segments + 1)) {
      table = tables.computeIfAbsent(8L * segments + degree, key -> tabulate(degree, segments));
      recent[degree] = table;
    }
    return table;
  }

  private static Weights[] tabulate(int degree, int segments) {
    var table = new Weights[2 * (segments + 1)];
    var basis = new Bernstein();
    for (int step = 0; step <= segments; step++) {
      basis.set(degree, (double) step / segments);
      table[2 * step] = Weights.of(Arrays.copyOf(basis.values, degree + 1));
      table[2 * step + 1] = Weights.of(Arrays.copyOf(basis.slopes, degree + 1));
    }
    return table;
  }

  /** Always six, since a loop this short would cost more than the zeros do. */
  private record Weights(double a, double b, double c, double d, double e, double f) {
    static Weights of(double[] some) {
      double[] all = Arrays.copyOf(some, HIGHEST_DEGREE + 1);
      return new Weights(all[0], all[1], all[2], all[3], all[4], all[5]);
    }

    double sum(double[] values, int at, int stride) {
      return (a * values[at] + b * values[at + stride] + c * values[at + 2 * stride])
          + (d * values[at + 3 * stride]
              + e * values[at + 4 * stride]
              + f * values[at + 5 * stride]);
    }
  }
}
