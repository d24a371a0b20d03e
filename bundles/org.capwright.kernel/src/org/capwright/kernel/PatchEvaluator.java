package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.RationalPoint;
import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Evaluates Bézier patches, and is its own result. It reduces a patch to a line of constant u or v,
 * on which further points are cheap. It allocates only at poles and degenerate points.
 */
final class PatchEvaluator extends RationalPoint implements SurfaceEvaluator {
  /** Lengths below this share of a patch's coordinates are taken for rounding error. */
  static final double NOISE = 1e-12;

  /** How far towards the patch's middle the stand-in for a degenerate point lies. */
  private static final double NUDGE = 1e-3;

  /** Nearer to a pole than this, rounding would drown the curvature. */
  private static final double NEAR_POLE = 1e-4;

  /** Nearer than this, it would drown the normal too. */
  private static final double AT_POLE = 1e-8;

  /** A point of the line has wx, wy, wz and w, then their two derivatives across the line. */
  private static final int STRIDE = 12;

  private final PatchSurface surface;
  private final PatchLayout layout;
  private final double[] coefficients;
  private final Bernstein basis = new Bernstein();

  private int patch;
  private boolean isAlongU;
  private double held;
  private int lineDegree;
  private boolean isRational;
  private double noise;
  private double[] line = {};
  private @Nullable PolePoint pole;

  PatchEvaluator(PatchSurface surface) {
    this.surface = surface;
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
    startLine(patch, true, v);
    return at(u);
  }

  /** Prepares for points {@link #at} which u runs and v is {@code held}, or the other way round. */
  void startLine(int patch, boolean isAlongU, double held) {
    this.patch = patch;
    this.isAlongU = isAlongU;
    this.held = held;
    int row = layout.degreeV(patch) + 1;
    lineDegree = isAlongU ? layout.degreeU(patch) : row - 1;
    int degree = isAlongU ? row - 1 : layout.degreeU(patch);
    int start = 3 * layout.firstCoefficient(patch);
    double[] weights = layout.weights(patch);
    isRational = weights != null;
    noise = NOISE * magnitude(coefficients, start, start + 3 * (lineDegree + 1) * (degree + 1));
    line = line.length > STRIDE * lineDegree ? line : new double[STRIDE * (lineDegree + 1)];
    basis.set(degree, held);
    for (int i = 0; i <= lineDegree; i++) {
      reduce(start, weights, isAlongU ? i * row : i, isAlongU ? 1 : row, degree, STRIDE * i);
    }
  }

  /** Sums coefficients across the line into one of its points, with all sums in registers. */
  private void reduce(
      int start, double @Nullable [] weights, int first, int stride, int degree, int to) {
    double x = 0;
    double y = 0;
    double z = 0;
    double slopeX = 0;
    double slopeY = 0;
    double slopeZ = 0;
    double bendX = 0;
    double bendY = 0;
    double bendZ = 0;
    for (int j = 0, index = first; j <= degree; j++, index += stride) {
      double weight = weights == null ? 1 : weights[index];
      double atX = weight * coefficients[start + 3 * index];
      double atY = weight * coefficients[start + 3 * index + 1];
      double atZ = weight * coefficients[start + 3 * index + 2];
      x += basis.values[j] * atX;
      y += basis.values[j] * atY;
      z += basis.values[j] * atZ;
      slopeX += basis.slopes[j] * atX;
      slopeY += basis.slopes[j] * atY;
      slopeZ += basis.slopes[j] * atZ;
      bendX += basis.bends[j] * atX;
      bendY += basis.bends[j] * atY;
      bendZ += basis.bends[j] * atZ;
    }
    setLine(to, x, slopeX, bendX);
    setLine(to + 3, y, slopeY, bendY);
    setLine(to + 6, z, slopeZ, bendZ);
    if (weights != null) {
      setLine(to + 9, 0, 0, 0);
      for (int j = 0, index = first; j <= degree; j++, index += stride) {
        line[to + 9] += basis.values[j] * weights[index];
        line[to + 10] += basis.slopes[j] * weights[index];
        line[to + 11] += basis.bends[j] * weights[index];
      }
    }
  }

  private void setLine(int at, double value, double slope, double bend) {
    line[at] = value;
    line[at + 1] = slope;
    line[at + 2] = bend;
  }

  /** Prepares for points {@link #onUse} of a seam. */
  void startUse(int use) {
    int side = layout.seams().side(use);
    startLine(layout.seams().patch(use), side % 2 == 0, side == 0 || side == 3 ? 0 : 1);
  }

  /** Evaluates the point that lies a share of the way along the use. */
  PatchEvaluator onUse(int use, double share) {
    Seams seams = layout.seams();
    double t = (1 - share) * seams.from(use) + share * seams.to(use);
    return at(seams.side(use) < 2 ? t : 1 - t);
  }

  /** Returns the derivative in the direction of the line. */
  double[] tangent() {
    return isAlongU ? du : dv;
  }

  /** Evaluates a point of the line. */
  PatchEvaluator at(double t) {
    degenerate = !differentiate(t);
    pole = null;
    System.arraycopy(frameNormal, 0, normal, 0, 3);
    double u = isAlongU ? t : held;
    double v = isAlongU ? held : t;
    if (mayBeNearPole(Vectors.dot(du, du), Vectors.dot(dv, dv))) {
      for (int side = 0; side < 4 && pole == null; side++) {
        if (Seams.depth(side, u, v) < NEAR_POLE && layout.seams().isPole(patch, side)) {
          approachPole(side, u, v);
        }
      }
    }
    if (degenerate && pole == null) {
      takeLimit(u, v);
    }
    return this;
  }

  private void takeLimit(double u, double v) {
    boolean central = Math.abs(u - 0.5) + Math.abs(v - 0.5) < 0.1;
    double towardsU = central ? 0.5 : 0.5 - u;
    double towardsV = central ? 0.25 : 0.5 - v;
    differentiateAside(u + NUDGE * towardsU, v + NUDGE * towardsV);
    new PatchLimit(new BezierNet(surface, patch), u, v, towardsU, towardsV).write(position, normal);
  }

  @Override
  public boolean hasCurvature() {
    return pole != null || !degenerate;
  }

  /** Returns how much of a curvature here may be rounding error. */
  double curvatureNoise() {
    return 0.1 * noise * (Vectors.dot(du, du) + Vectors.dot(dv, dv)) / (areaElement * areaElement);
  }

  @Override
  public double gaussCurvature() {
    PolePoint limit = pole;
    return limit == null ? super.gaussCurvature() : limit.gaussCurvature();
  }

  @Override
  public double meanCurvature() {
    PolePoint limit = pole;
    return limit == null ? super.meanCurvature() : limit.meanCurvature();
  }

  @Override
  public double normalCurvature(double x, double y, double z) {
    PolePoint limit = pole;
    return limit == null ? super.normalCurvature(x, y, z) : limit.normalCurvature(x, y, z);
  }

  /** Spares ordinary points the question, since a layout may have to work out its seams. */
  static boolean mayBeNearPole(double squaredDu, double squaredDv) {
    return squaredDu <= NEAR_POLE * squaredDv || squaredDv <= NEAR_POLE * squaredDu;
  }

  /** Leaves a tip, which has no tangent plane, to {@link PatchLimit}. */
  private void approachPole(int side, double u, double v) {
    double along = side % 2 == 0 ? u : v;
    var limit = new PolePoint(surface, patch, side, side < 2 ? along : 1 - along, noise);
    if (limit.isDegenerate()) {
      return;
    }
    pole = limit;
    if (degenerate || Seams.depth(side, u, v) < AT_POLE) {
      System.arraycopy(limit.normal, 0, normal, 0, 3);
      double[] at = position.clone();
      double step = side == 0 || side == 3 ? AT_POLE : -AT_POLE;
      differentiateAside(side % 2 == 0 ? u : u + step, side % 2 == 0 ? v + step : v);
      System.arraycopy(at, 0, position, 0, 3);
    }
  }

  /** Differentiates at another point of the patch, and returns to the line. */
  private void differentiateAside(double u, double v) {
    double kept = held;
    startLine(patch, isAlongU, isAlongU ? v : u);
    differentiate(isAlongU ? u : v);
    startLine(patch, isAlongU, kept);
  }

  /** Computes a point of the line and its derivatives, and tells whether they give a normal. */
  private boolean differentiate(double t) {
    basis.set(lineDegree, t);
    for (int axis = 0; axis < (isRational ? 4 : 3); axis++) {
      contract(axis);
    }
    if (isRational) {
      if (!(position[3] > 0)) {
        Arrays.fill(frameNormal, 0);
        areaElement = 0;
        return false;
      }
      divideByWeight();
    }
    return findFrame(noise);
  }

  private void contract(int axis) {
    double value = 0;
    double along = 0;
    double across = 0;
    double twiceAlong = 0;
    double mixed = 0;
    double twiceAcross = 0;
    for (int i = 0, at = 3 * axis; i <= lineDegree; i++, at += STRIDE) {
      value += basis.values[i] * line[at];
      along += basis.slopes[i] * line[at];
      twiceAlong += basis.bends[i] * line[at];
      across += basis.values[i] * line[at + 1];
      mixed += basis.slopes[i] * line[at + 1];
      twiceAcross += basis.values[i] * line[at + 2];
    }
    position[axis] = value;
    du[axis] = isAlongU ? along : across;
    dv[axis] = isAlongU ? across : along;
    duu[axis] = isAlongU ? twiceAlong : twiceAcross;
    duv[axis] = mixed;
    dvv[axis] = isAlongU ? twiceAcross : twiceAlong;
  }
}
