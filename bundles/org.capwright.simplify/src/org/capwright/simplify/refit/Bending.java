package org.capwright.simplify.refit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.capwright.kernel.Box;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.support.Vectors;

/** Bounds on the second derivatives of a patch, which say how far it can be from a chord. */
record Bending(double uu, double uv, double vv) {
  /** Takes them from the Bézier points; for a rational patch, by the quotient rule. */
  static Bending of(PatchSurface surface, int patch) {
    PatchLayout layout = surface.layout();
    int m = layout.degreeU(patch);
    int n = layout.degreeV(patch);
    double[] points = surface.coefficients(patch);
    double[] given = layout.weights(patch);
    Box hull = surface.hull(patch);
    double[][] net = new double[points.length / 3][4];
    double lightest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < net.length; k++) {
      net[k][3] = given == null ? 1 : given[k];
      lightest = Math.min(lightest, net[k][3]);
      for (int axis = 0; axis < 3; axis++) {
        net[k][axis] = net[k][3] * (points[3 * k + axis] - hull.centre(axis));
      }
    }
    var nets = new Derivative(net, m, n);
    Derivative du = nets.inU();
    Derivative dv = nets.inV();
    double radius = hull.diagonal() / 2;
    double speedU = du.largest(radius) / lightest;
    double speedV = dv.largest(radius) / lightest;
    return new Bending(
        (du.inU().largest(radius) + 2 * speedU * du.weight()) / lightest,
        (du.inV().largest(radius) + speedU * dv.weight() + speedV * du.weight()) / lightest,
        (dv.inV().largest(radius) + 2 * speedV * dv.weight()) / lightest);
  }

  /** Bounds the distance from the flat triangle between three pairs of parameters. */
  double sag(double[] a, double[] b, double[] c) {
    double du = Math.max(a[0], Math.max(b[0], c[0])) - Math.min(a[0], Math.min(b[0], c[0]));
    double dv = Math.max(a[1], Math.max(b[1], c[1])) - Math.min(a[1], Math.min(b[1], c[1]));
    return (uu * du * du + 2 * uv * du * dv + vv * dv * dv) / 8;
  }

  /** The homogeneous Bézier points of a derivative. */
  private record Derivative(double[][] net, int m, int n) {
    Derivative inU() {
      double[][] next = new double[m * (n + 1)][];
      Arrays.setAll(next, k -> difference(k, k + n + 1, m));
      return new Derivative(next, m - 1, n);
    }

    Derivative inV() {
      double[][] next = new double[(m + 1) * n][];
      Arrays.setAll(next, k -> difference(k + k / n, k + k / n + 1, n));
      return new Derivative(next, m, n - 1);
    }

    double weight() {
      return Stream.of(net).mapToDouble(point -> Math.abs(point[3])).max().orElse(0);
    }

    double largest(double radius) {
      return Stream.of(net).mapToDouble(Vectors::length).max().orElse(0) + radius * weight();
    }

    private double[] difference(int from, int to, int degree) {
      double[] difference = new double[4];
      Arrays.setAll(difference, axis -> degree * (net[to][axis] - net[from][axis]));
      return difference;
    }
  }
}
