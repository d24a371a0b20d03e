package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.RationalPoint;
import org.capwright.kernel.support.Vectors;

/**
 * The limit of normal and curvature along a line that leads into a pole.
 *
 * <p>With t along the pole and r inwards, the patch starts as C + r a(t) + r² b(t). If a(t) lies in
 * a plane, the patch rises above it by r² h(t), where h is the normal part of b. The second
 * derivatives of that height in the plane do not depend on r.
 */
final class PolePoint extends RationalPoint {
  /** The sine of the largest angle by which a(t) may leave its plane. */
  private static final double FLAT = 1e-9;

  private final PatchSurface surface;
  private final int patch;
  private final int side;
  private final int degree;
  private final Bernstein basis = new Bernstein();

  PolePoint(PatchSurface surface, int patch, int side, double t, double noise) {
    this.surface = surface;
    this.patch = patch;
    this.side = side;
    PatchLayout layout = surface.layout();
    degree = side % 2 == 0 ? layout.degreeU(patch) : layout.degreeV(patch);
    int across = layout.degreeU(patch) + layout.degreeV(patch) - degree;
    basis.set(degree, t);
    double[][] a = row(1, across);
    System.arraycopy(a[1], 0, du, 0, 3);
    System.arraycopy(a[0], 0, dv, 0, 3);
    degenerate = !findFrame(noise);
    System.arraycopy(frameNormal, 0, normal, 0, 3);
    for (int k = 0; k <= degree; k++) {
      double[] spoke = spoke(k, 1);
      degenerate |= Math.abs(Vectors.dot(spoke, normal)) > FLAT * Vectors.length(spoke) + noise;
    }
    if (!degenerate && across > 1) {
      setBends(a, row(2, across * (across - 1) / 2));
    }
  }

  private void setBends(double[][] a, double[][] b) {
    double[] h = Arrays.stream(b).mapToDouble(value -> Vectors.dot(value, normal)).toArray();
    // Within the plane, a″ = p a + q a′.
    double p = Vectors.dot(Vectors.cross(a[1], a[2], new double[3]), normal) / areaElement;
    double q = Vectors.dot(Vectors.cross(a[2], a[0], new double[3]), normal) / areaElement;
    for (int axis = 0; axis < 3; axis++) {
      duu[axis] = (h[2] - 2 * p * h[0] - q * h[1]) * normal[axis];
      duv[axis] = h[1] * normal[axis];
      dvv[axis] = 2 * h[0] * normal[axis];
    }
  }

  /** Returns a row's curve about the pole, over the pole's weight, and two derivatives in t. */
  private double[][] row(int inward, double factor) {
    double[][] bases = {basis.values, basis.slopes, basis.bends};
    double[][] sums = new double[3][3];
    double[] weight = new double[3];
    for (int k = 0; k <= degree; k++) {
      double[] spoke = spoke(k, inward);
      for (int order = 0; order < 3; order++) {
        weight[order] += bases[order][k] * weight(k, 0);
        for (int axis = 0; axis < 3; axis++) {
          sums[order][axis] += factor * bases[order][k] * weight(k, inward) * spoke[axis];
        }
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      sums[0][axis] /= weight[0];
      sums[1][axis] = (sums[1][axis] - weight[1] * sums[0][axis]) / weight[0];
      sums[2][axis] -= 2 * weight[1] * sums[1][axis] + weight[2] * sums[0][axis];
      sums[2][axis] /= weight[0];
    }
    return sums;
  }

  private double[] spoke(int along, int inward) {
    double[] all = surface.coefficients();
    int from = 3 * (surface.layout().firstCoefficient(patch) + number(along, 0));
    int to = 3 * (surface.layout().firstCoefficient(patch) + number(along, inward));
    return new double[] {
      all[to] - all[from], all[to + 1] - all[from + 1], all[to + 2] - all[from + 2]
    };
  }

  private double weight(int along, int inward) {
    double[] weights = surface.layout().weights(patch);
    return weights == null ? 1 : weights[number(along, inward)];
  }

  private int number(int along, int inward) {
    PatchLayout layout = surface.layout();
    return Seams.coefficient(layout.degreeU(patch), layout.degreeV(patch), side, along, inward);
  }
}
