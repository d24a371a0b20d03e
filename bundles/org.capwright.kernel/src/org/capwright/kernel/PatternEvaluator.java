package org.capwright.kernel;

import java.util.HashMap;
import java.util.Map;

/**
 * Computes positions and normals at the vertices of patterns. A polynomial patch of any degree is
 * reduced to one curve for each grid line, with tabulated Bernstein polynomials. Rational patches,
 * degenerate points and the ring around a grid go one by one. For one thread.
 */
final class PatternEvaluator {
  private final PatchLayout layout;
  private final double[] coefficients;
  private final GridOutput output;
  private final PatchEvaluator single;
  private final BicubicGrid bicubic;
  private final QuinticGrid quintic;
  private final Map<Long, Bernstein[]> tables = new HashMap<>();

  /** For each coefficient of the current grid line: x, y and z, then their derivatives in u. */
  private double[] curve = {};

  PatternEvaluator(PatchSurface surface, GridOutput output) {
    layout = surface.layout();
    coefficients = surface.coefficients();
    this.output = output;
    single = new PatchEvaluator(surface);
    bicubic = new BicubicGrid(coefficients, output);
    quintic = new QuinticGrid(coefficients, output);
  }

  void evaluate(int patch, PatchPattern pattern, int firstVertex) {
    boolean isPolynomial = layout.weights(patch) == null;
    if (isPolynomial && !evaluateLowDegree(patch, pattern, 3 * firstVertex)) {
      evaluateGrid(patch, pattern, firstVertex);
    }
    for (int k = isPolynomial ? pattern.gridSize() : 0; k < pattern.vertexCount(); k++) {
      evaluateOne(patch, pattern, firstVertex, k);
    }
  }

  /** Tries the unrolled loops, which give up at a degenerate point. */
  private boolean evaluateLowDegree(int patch, PatchPattern pattern, int firstOutput) {
    int degreeU = layout.degreeU(patch);
    int degreeV = layout.degreeV(patch);
    int start = 3 * layout.firstCoefficient(patch);
    return degreeU == 3 && degreeV == 3
        ? bicubic.evaluate(start, pattern, firstOutput)
        : Math.max(degreeU, degreeV) <= QuinticGrid.HIGHEST_DEGREE
            && quintic.evaluate(start, degreeU, degreeV, pattern, firstOutput);
  }

  private void evaluateOne(int patch, PatchPattern pattern, int firstVertex, int vertex) {
    single.evaluate(patch, pattern.parameters[2 * vertex], pattern.parameters[2 * vertex + 1]);
    System.arraycopy(single.position, 0, output.positions(), 3 * (firstVertex + vertex), 3);
    System.arraycopy(single.normal, 0, output.normals(), 3 * (firstVertex + vertex), 3);
  }

  private void evaluateGrid(int patch, PatchPattern pattern, int firstVertex) {
    int degreeU = layout.degreeU(patch);
    int degreeV = layout.degreeV(patch);
    int start = 3 * layout.firstCoefficient(patch);
    int end = 3 * layout.firstCoefficient(patch + 1);
    double noise = PatchEvaluator.NOISE * PatchEvaluator.magnitude(coefficients, start, end);
    Bernstein[] alongU = table(degreeU, pattern.segmentsU);
    Bernstein[] alongV = table(degreeV, pattern.segmentsV);
    curve = curve.length > 6 * degreeV ? curve : new double[6 * (degreeV + 1)];
    int vertex = 0;
    for (int i = pattern.inset; i <= pattern.segmentsU - pattern.inset; i++) {
      for (int j = 0; j <= degreeV; j++) {
        reduce(alongU[i], degreeU, start + 3 * j, 3 * (degreeV + 1), 6 * j);
      }
      for (int j = pattern.inset; j <= pattern.segmentsV - pattern.inset; j++, vertex++) {
        if (!setVertex(alongV[j], degreeV, 3 * (firstVertex + vertex), noise * noise)) {
          evaluateOne(patch, pattern, firstVertex, vertex);
        }
      }
    }
  }

  /** Sums a column of coefficients. Like the next method, it keeps all its sums in registers. */
  private void reduce(Bernstein basis, int degree, int first, int stride, int to) {
    double x = 0;
    double y = 0;
    double z = 0;
    double ux = 0;
    double uy = 0;
    double uz = 0;
    for (int k = 0, at = first; k <= degree; k++, at += stride) {
      x += basis.values[k] * coefficients[at];
      y += basis.values[k] * coefficients[at + 1];
      z += basis.values[k] * coefficients[at + 2];
      ux += basis.slopes[k] * coefficients[at];
      uy += basis.slopes[k] * coefficients[at + 1];
      uz += basis.slopes[k] * coefficients[at + 2];
    }
    curve[to] = x;
    curve[to + 1] = y;
    curve[to + 2] = z;
    curve[to + 3] = ux;
    curve[to + 4] = uy;
    curve[to + 5] = uz;
  }

  /** Tells whether the normal is above rounding noise. */
  private boolean setVertex(Bernstein basis, int degree, int to, double squaredNoise) {
    double x = 0;
    double y = 0;
    double z = 0;
    double ux = 0;
    double uy = 0;
    double uz = 0;
    double vx = 0;
    double vy = 0;
    double vz = 0;
    for (int k = 0; k <= degree; k++) {
      x += basis.values[k] * curve[6 * k];
      y += basis.values[k] * curve[6 * k + 1];
      z += basis.values[k] * curve[6 * k + 2];
      ux += basis.values[k] * curve[6 * k + 3];
      uy += basis.values[k] * curve[6 * k + 4];
      uz += basis.values[k] * curve[6 * k + 5];
      vx += basis.slopes[k] * curve[6 * k];
      vy += basis.slopes[k] * curve[6 * k + 1];
      vz += basis.slopes[k] * curve[6 * k + 2];
    }
    output.setPosition(to, x, y, z);
    double least = squaredNoise * (ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz);
    return output.setNormal(to, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx, least);
  }

  /** Returns the polynomials at each step along a side. */
  private Bernstein[] table(int degree, int segments) {
    return tables.computeIfAbsent(
        (long) degree * Integer.MAX_VALUE + segments,
        key -> {
          var table = new Bernstein[segments + 1];
          for (int step = 0; step <= segments; step++) {
            table[step] = new Bernstein();
            table[step].set(degree, (double) step / segments);
          }
          return table;
        });
  }
}
