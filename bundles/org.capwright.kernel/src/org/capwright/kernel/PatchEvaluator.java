package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.RationalPoint;
import org.eclipse.jdt.annotation.Nullable;

/** Evaluates Bézier patches, and is its own result. It allocates only at degenerate points. */
final class PatchEvaluator extends RationalPoint implements SurfaceEvaluator {
  /** Lengths below this share of a patch's coordinates are taken for rounding error. */
  static final double NOISE = 1e-12;

  /** How far towards the patch's middle the stand-in for a degenerate point lies. */
  private static final double NUDGE = 1e-3;

  private final PatchLayout layout;
  private final double[] coefficients;
  private final Bernstein alongU = new Bernstein();
  private final Bernstein alongV = new Bernstein();

  PatchEvaluator(PatchSurface surface) {
    layout = surface.layout();
    coefficients = surface.coefficients();
  }

  /** Returns the largest coordinate of the first and last coefficients of a patch. */
  static double magnitude(double[] coefficients, int start, int end) {
    double largest = 0;
    for (int axis = 0; axis < 3; axis++) {
      largest = Math.max(largest, Math.abs(coefficients[start + axis]));
      largest = Math.max(largest, Math.abs(coefficients[end - 3 + axis]));
    }
    return largest;
  }

  @Override
  public PatchEvaluator evaluate(int patch, double u, double v) {
    degenerate = !differentiate(patch, u, v);
    if (degenerate) {
      boolean central = Math.abs(u - 0.5) + Math.abs(v - 0.5) < 0.1;
      double towardsU = central ? 0.5 : 0.5 - u;
      double towardsV = central ? 0.25 : 0.5 - v;
      differentiate(patch, u + NUDGE * towardsU, v + NUDGE * towardsV);
      new PatchLimit(new BezierNet(layout, coefficients, patch), u, v, towardsU, towardsV)
          .write(position, normal);
    } else {
      System.arraycopy(frameNormal, 0, normal, 0, 3);
    }
    return this;
  }

  /** Computes the point and its derivatives, and tells whether they give a normal. */
  private boolean differentiate(int patch, double u, double v) {
    int degreeU = layout.degreeU(patch);
    int degreeV = layout.degreeV(patch);
    int start = 3 * layout.firstCoefficient(patch);
    double[] weights = layout.weights(patch);
    alongU.set(degreeU, u);
    alongV.set(degreeV, v);
    for (int axis = 0; axis < (weights == null ? 3 : 4); axis++) {
      contract(start, degreeU, degreeV, axis, weights);
    }
    if (weights != null) {
      if (!(position[3] > 0)) {
        Arrays.fill(frameNormal, 0);
        areaElement = 0;
        return false;
      }
      divideByWeight();
    }
    int end = start + 3 * (degreeU + 1) * (degreeV + 1);
    return findFrame(NOISE * magnitude(coefficients, start, end));
  }

  private void contract(
      int start, int degreeU, int degreeV, int axis, double @Nullable [] weights) {
    double value = 0;
    double byU = 0;
    double byV = 0;
    double byUu = 0;
    double byUv = 0;
    double byVv = 0;
    int index = 0;
    for (int i = 0; i <= degreeU; i++) {
      double row = 0;
      double rowSlope = 0;
      double rowBend = 0;
      for (int j = 0; j <= degreeV; j++, index++) {
        double coefficient = axis == 3 ? 1 : coefficients[start + 3 * index + axis];
        if (weights != null) {
          coefficient *= weights[index];
        }
        row += alongV.values[j] * coefficient;
        rowSlope += alongV.slopes[j] * coefficient;
        rowBend += alongV.bends[j] * coefficient;
      }
      value += alongU.values[i] * row;
      byU += alongU.slopes[i] * row;
      byUu += alongU.bends[i] * row;
      byV += alongU.values[i] * rowSlope;
      byUv += alongU.slopes[i] * rowSlope;
      byVv += alongU.values[i] * rowBend;
    }
    position[axis] = value;
    du[axis] = byU;
    dv[axis] = byV;
    duu[axis] = byUu;
    duv[axis] = byUv;
    dvv[axis] = byVv;
  }
}
