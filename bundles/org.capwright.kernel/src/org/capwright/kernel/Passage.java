package org.capwright.kernel;

import org.capwright.kernel.support.Vectors;

/** Tells a point at which two patches pass through each other from one at which they touch. */
final class Passage {
  /** Sheets that meet at less than this, in radians, are taken to be tangent. */
  static final double LEAST_ANGLE = 0.01;

  /** How much of a patch, in its parameters, must reach through; less is a file's rounding. */
  private static final double MARGIN = 1e-4;

  private final Seams seams;
  private final PatchEvaluator mate;
  private final CommonPoint point;

  Passage(PatchSurface surface, CommonPoint point) {
    seams = surface.seams();
    mate = new PatchEvaluator(surface);
    this.point = point;
  }

  /** Moves the common point, from where it has been started, onto a crossing if it finds one. */
  boolean isFound(double patchSize) {
    double left = point.approach(MARGIN);
    if (left == 0) {
      return point.angle() > LEAST_ANGLE;
    }
    // In a symmetric model a crossing may well run along a seam.
    return left < 10 * MARGIN * patchSize
        && point.approach(0) == 0
        && point.angle() > LEAST_ANGLE
        && goesOn(0)
        && goesOn(1);
  }

  /** Tells whether a sheet keeps its course beyond the point, in its own patch or the next. */
  private boolean goesOn(int sheet) {
    Location at = point.location(sheet);
    int sides = 0;
    boolean goesOn = true;
    for (int side = 0; side < 4; side++) {
      if (Seams.depth(side, at.u(), at.v()) < MARGIN) {
        sides++;
        double along = side % 2 == 0 ? at.u() : at.v();
        goesOn &= kink(sheet, side, side < 2 ? along : 1 - along) < point.angle() / 2;
      }
    }
    // A corner may be a tip, and a crossing that passes one has other points too.
    return goesOn && sides < 2;
  }

  /** Returns the angle by which the normal jumps at a point of a side; π if the sheet ends. */
  private double kink(int sheet, int side, double along) {
    int patch = point.location(sheet).patch();
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      if (seams.side(use) == side && along <= seams.to(use)) {
        if (seams.isBorder(use / 2) || seams.isPole(use / 2)) {
          break;
        }
        mate.startUse(use ^ 1);
        mate.onUse(use ^ 1, (seams.to(use) - along) / (seams.to(use) - seams.from(use)));
        return Math.acos(Math.min(1, Vectors.dot(mate.normal, point.normal(sheet))));
      }
    }
    return Math.PI;
  }
}
