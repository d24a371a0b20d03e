package org.capwright.simplify.refit;

import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/** A point on a side of a patch, with the derivatives counter-clockwise along it and inwards. */
record SidePoint(double[] position, double[] normal, double[] along, double[] inward) {
  static SidePoint of(SurfaceEvaluator evaluator, int patch, int side, double t) {
    SurfacePoint point = evaluator.evaluate(patch, Seams.u(side, t), Seams.v(side, t));
    return new SidePoint(
        point.position(), point.normal(), towards(point, side), towards(point, (side + 1) % 4));
  }

  /** Returns the parameter on its side of the point that lies a share along a use. */
  static double parameter(Seams seams, int use, double share) {
    return (1 - share) * seams.from(use) + share * seams.to(use);
  }

  static SidePoint onUse(SurfaceEvaluator evaluator, Seams seams, int use, double share) {
    return of(evaluator, seams.patch(use), seams.side(use), parameter(seams, use, share));
  }

  /** Returns the part of the inward derivative that is at right angles to the side. */
  double width() {
    return Vectors.length(Vectors.cross(Vectors.unit(along), inward));
  }

  private static double[] towards(SurfacePoint point, int side) {
    double[] derivative = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      derivative[axis] = (side < 2 ? 1 : -1) * (side % 2 == 0 ? point.du(axis) : point.dv(axis));
    }
    return derivative;
  }
}
