package org.capwright.kernel;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Samples a patch on a whole grid, several times as fast as point by point: the sums of a
 * polynomial patch run along lines of the grid, in loops that the JVM turns into vector
 * instructions. Other patches, and points that are degenerate or near a pole, go to the evaluator.
 * For one thread.
 *
 * <p>Sample (i, j) is number {@code j * alongU.count() + i}.
 */
final class SampleGrid {
  /** For each sample, x, y and z of the point and of ∂u × ∂v. */
  double[] points = {};

  double[] crosses = {};

  /** These are only filled on request. */
  double[] mean = {};

  double[] gauss = {};
  boolean[] hasCurvature = {};

  private final SurfaceEvaluator evaluator;
  private final DoubleBinaryOperator ownV;
  private final @Nullable PatchSurface patches;

  /** For each coefficient along v, its curve along u: by order of derivative, axis and station. */
  private double[][] curves = {};

  /** The same for a line of the grid, by the order of its derivative in v. */
  private double[][] line = new double[3][0];

  private double[] shares = {};

  /** Takes the v that stands for a u and v of the square, if the surface is triangular. */
  SampleGrid(Surface surface, DoubleBinaryOperator inTriangle) {
    evaluator = surface.evaluator();
    ownV = surface.isTriangular() ? inTriangle : (u, v) -> v;
    patches = surface.patches().isPresent() ? surface.patches().orElseThrow() : null;
  }

  void sample(int patch, Stations alongU, Stations alongV, boolean withCurvature) {
    int count = alongU.count();
    makeRoom(count * alongV.count());
    PatchSurface surface = patches;
    if (surface == null || surface.layout().weights(patch) != null) {
      Arrays.fill(hasCurvature, false);
    } else {
      samplePolynomial(surface, patch, alongU, alongV, withCurvature ? 3 : 2);
      if (!withCurvature) {
        return;
      }
    }
    for (int k = 0; k < count * alongV.count(); k++) {
      if (!hasCurvature[k]) {
        double u = alongU.parameters[k % count];
        double v = alongV.parameters[k / count];
        copy(evaluator.evaluate(patch, u, ownV.applyAsDouble(u, v)), k);
      }
    }
  }

  private void makeRoom(int samples) {
    if (mean.length < samples) {
      points = new double[3 * samples];
      crosses = new double[3 * samples];
      mean = new double[samples];
      gauss = new double[samples];
      hasCurvature = new boolean[samples];
    }
  }

  private void copy(SurfacePoint point, int sample) {
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      points[3 * sample + axis] = point.position(axis);
      crosses[3 * sample + axis] =
          point.du(next) * point.dv(last) - point.du(last) * point.dv(next);
    }
    mean[sample] = point.meanCurvature();
    gauss[sample] = point.gaussCurvature();
    hasCurvature[sample] = point.hasCurvature();
  }

  private void samplePolynomial(
      PatchSurface surface, int patch, Stations alongU, Stations alongV, int orders) {
    PatchLayout layout = surface.layout();
    int count = alongU.count();
    int terms = layout.degreeV(patch) + 1;
    int start = 3 * layout.firstCoefficient(patch);
    int end = 3 * layout.firstCoefficient(patch + 1);
    double noise =
        PatchEvaluator.NOISE * PatchEvaluator.magnitude(surface.coefficients(), start, end);
    fillCurves(surface.coefficients(), start, terms, alongU.table(layout.degreeU(patch)), orders);
    double[][][] bases = alongV.table(terms - 1).byStation();
    for (int j = 0; j < bases.length; j++) {
      for (int order = 0; order < orders; order++) {
        combine(bases[j][order], curves, terms, line[order], 3 * count * (orders - order));
      }
      findCrosses(count, j * count);
      if (orders == 3) {
        findCurvatures(count, j * count, noise);
      }
    }
  }

  private void fillCurves(double[] net, int start, int terms, Stations.Table table, int orders) {
    double[][] polynomials = table.byPolynomial();
    int count = table.byStation().length;
    if (curves.length < terms || shares.length < polynomials.length || line[0].length < 9 * count) {
      int length = Math.max(line[0].length, 9 * count);
      shares = new double[Math.max(shares.length, Math.max(terms, polynomials.length))];
      curves = new double[shares.length][length];
      line = new double[3][length];
    }
    for (int j = 0; j < terms; j++) {
      for (int axis = 0; axis < 3; axis++) {
        for (int i = 0; i < polynomials.length; i++) {
          shares[i] = net[start + 3 * (i * terms + j) + axis];
        }
        combine(shares, polynomials, polynomials.length, line[0], orders * count);
        for (int order = 0; order < orders; order++) {
          System.arraycopy(line[0], order * count, curves[j], (3 * order + axis) * count, count);
        }
      }
    }
  }

  /** Writes a weighted sum of the first few arrays. */
  private static void combine(
      double[] weights, double[][] rows, int terms, double[] sum, int length) {
    int done = terms < 4 ? 0 : 4;
    if (done == 0) {
      Arrays.fill(sum, 0);
    } else {
      setFour(weights, rows, sum, length);
    }
    for (; done < terms; done += 2) {
      int next = Math.min(done + 1, terms - 1);
      addTwo(weights[done], rows[done], next > done ? weights[next] : 0, rows[next], sum, length);
    }
  }

  private static void setFour(double[] weights, double[][] rows, double[] sum, int length) {
    double[] a = rows[0];
    double[] b = rows[1];
    double[] c = rows[2];
    double[] d = rows[3];
    double p = weights[0];
    double q = weights[1];
    double r = weights[2];
    double s = weights[3];
    for (int k = 0; k < length; k++) {
      sum[k] = p * a[k] + q * b[k] + r * c[k] + s * d[k];
    }
  }

  private static void addTwo(double p, double[] a, double q, double[] b, double[] sum, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] = sum[k] + p * a[k] + q * b[k];
    }
  }

  private void findCrosses(int count, int first) {
    double[] own = line[0];
    double[] slope = line[1];
    for (int x = 0; x < count; x++) {
      int y = x + count;
      int z = y + count;
      int to = 3 * (first + x);
      double ux = own[x + 3 * count];
      double uy = own[y + 3 * count];
      double uz = own[z + 3 * count];
      double vx = slope[x];
      double vy = slope[y];
      double vz = slope[z];
      points[to] = own[x];
      points[to + 1] = own[y];
      points[to + 2] = own[z];
      crosses[to] = uy * vz - uz * vy;
      crosses[to + 1] = uz * vx - ux * vz;
      crosses[to + 2] = ux * vy - uy * vx;
    }
  }

  /** Uses the two fundamental forms; the second is taken with ∂u × ∂v for the normal. */
  private void findCurvatures(int count, int first, double noise) {
    double[] own = line[0];
    double[] slope = line[1];
    double[] bend = line[2];
    for (int i = 0; i < count; i++) {
      int at = 3 * (first + i);
      double e = dot(own, 3 * count + i, count, own, 3 * count + i, count);
      double f = dot(own, 3 * count + i, count, slope, i, count);
      double g = dot(slope, i, count, slope, i, count);
      double l = dot(own, 6 * count + i, count, crosses, at, 1);
      double m = dot(slope, 3 * count + i, count, crosses, at, 1);
      double n = dot(bend, i, count, crosses, at, 1);
      double squaredArea = dot(crosses, at, 1, crosses, at, 1);
      double inverse = 1 / (squaredArea * squaredArea);
      gauss[first + i] = (l * n - m * m) * inverse;
      mean[first + i] = (m * f - (l * g + n * e) / 2) * Math.sqrt(squaredArea) * inverse;
      hasCurvature[first + i] =
          squaredArea > noise * noise * (e + g)
              && inverse < Double.MAX_VALUE
              && inverse > Double.MIN_NORMAL
              && !PatchEvaluator.mayBeNearPole(e, g);
    }
  }

  private static double dot(double[] a, int atA, int stepA, double[] b, int atB, int stepB) {
    return a[atA] * b[atB]
        + a[atA + stepA] * b[atB + stepB]
        + a[atA + 2 * stepA] * b[atB + 2 * stepB];
  }
}
