package org.capwright.kernel;

import org.capwright.kernel.support.Vectors;

/** Searches for the point of a surface that is closest to a target. */
final class ClosestSearch extends NearestSearch {
  private static final int MAX_STEPS = 40;
  private static final double CONVERGED = 1e-13;

  private final double[] target;
  private final double[] offset = new double[3];

  ClosestSearch(PatchSurface surface, double[] target) {
    super(surface);
    this.target = target;
  }

  @Override
  public double lowerBound(Box box) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double outside = Math.max(box.min(axis) - target[axis], target[axis] - box.max(axis));
      squared += outside > 0 ? outside * outside : 0;
    }
    return Math.sqrt(squared);
  }

  @Override
  double lowerBound(BezierNet net) {
    distanceAt(net.patch, net.parameter(0, 0.5), net.parameter(1, 0.5));
    Vectors.normalize(offset);
    return Math.max(0, net.extent(offset)[0] - Vectors.dot(target, offset));
  }

  @Override
  boolean solve(BezierNet net, double startU, double startV) {
    double u = startU;
    double v = startV;
    double distance = distanceAt(net.patch, u, v);
    for (int count = 0; count < MAX_STEPS; count++) {
      double[] step = step(u, v);
      double size = Math.abs(step[0]) + Math.abs(step[1]);
      // Near the minimum the distance changes by less than its rounding error.
      double allowed = distance + 8 * Math.ulp(distance + Vectors.length(target));
      double share = 1;
      while (share * size > CONVERGED
          && distanceAt(net.patch, clamp(u + share * step[0]), clamp(v + share * step[1]))
              > allowed) {
        share /= 2;
      }
      if (!(share * size > CONVERGED)) {
        break;
      }
      u = clamp(u + share * step[0]);
      v = clamp(v + share * step[1]);
      distance = Vectors.length(offset);
    }
    offer(new Location(net.patch, u, v, distance));
    return true;
  }

  private double distanceAt(int patch, double u, double v) {
    point.evaluate(patch, u, v);
    for (int axis = 0; axis < 3; axis++) {
      offset[axis] = point.position[axis] - target[axis];
    }
    return Vectors.length(offset);
  }

  /** Returns Newton's step, or Gauss-Newton's where that would not descend, within the patch. */
  private double[] step(double u, double v) {
    double slopeU = Vectors.dot(offset, point.du);
    double slopeV = Vectors.dot(offset, point.dv);
    double e = Vectors.dot(point.du, point.du);
    double f = Vectors.dot(point.du, point.dv);
    double g = Vectors.dot(point.dv, point.dv);
    double uu = e + Vectors.dot(offset, point.duu);
    double uv = f + Vectors.dot(offset, point.duv);
    double vv = g + Vectors.dot(offset, point.dvv);
    boolean heldU = isHeld(u, slopeU);
    boolean heldV = isHeld(v, slopeV);
    if (heldU || heldV) {
      return new double[] {
        heldU ? 0 : limit(-slopeU / (uu > 0 ? uu : e)),
        heldV ? 0 : limit(-slopeV / (vv > 0 ? vv : g))
      };
    }
    if (!(uu > 0 && uu * vv > uv * uv)) {
      uu = e;
      uv = f;
      vv = g;
    }
    double determinant = uu * vv - uv * uv;
    double stepU = (uv * slopeV - vv * slopeU) / determinant;
    double stepV = (uv * slopeU - uu * slopeV) / determinant;
    double excess = Math.max(1, Math.abs(stepU) + Math.abs(stepV));
    return new double[] {stepU / excess, stepV / excess};
  }

  private static boolean isHeld(double parameter, double slope) {
    return parameter == 0 && slope > 0 || parameter == 1 && slope < 0;
  }

  private static double limit(double step) {
    return Math.max(-1, Math.min(1, step));
  }
}
