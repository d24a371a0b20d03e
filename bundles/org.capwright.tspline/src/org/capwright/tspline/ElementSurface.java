package org.capwright.tspline;

import java.util.BitSet;
import java.util.List;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.Seams;
import org.capwright.kernel.map.LivePatches;
import org.capwright.surfacing.support.MappedSurface;

/**
 * The patches of a T-spline, which follow its control points. A side on the border that is
 * collapsed to a point is a pole, for as long as those points stay together.
 */
final class ElementSurface extends MappedSurface {
  /** Refinement leaves the points of a pole together but for rounding. */
  private static final double ROUNDING = 1e-12;

  private final BitSet collapsed;

  ElementSurface(LivePatches live, ElementLayout layout) {
    super(live, List.of());
    collapsed = collapsedSides();
    layout.setCollapsed(collapsed);
  }

  @Override
  public boolean needsRebuild() {
    return !collapsed.equals(collapsedSides());
  }

  /** Returns four bits for each patch. One that is a mere point or a line has none set. */
  private BitSet collapsedSides() {
    PatchLayout layout = surface().layout();
    double slack = ROUNDING * surface().hull().largestCoordinate();
    var sides = new BitSet();
    for (int patch = 0; patch < layout.patchCount(); patch++) {
      int count = 0;
      for (int side = 0; side < 4; side++) {
        if (isCollapsed(patch, side, slack)) {
          sides.set(4 * patch + side);
          count++;
        }
      }
      if (count > 2) {
        sides.clear(4 * patch, 4 * patch + 4);
      }
    }
    return sides;
  }

  private boolean isCollapsed(int patch, int side, double slack) {
    PatchLayout layout = surface().layout();
    double[] coefficients = surface().coefficients();
    int degreeU = layout.degreeU(patch);
    int degreeV = layout.degreeV(patch);
    int start = layout.firstCoefficient(patch);
    int first = 3 * (start + Seams.coefficient(degreeU, degreeV, side, 0, 0));
    for (int k = side % 2 == 0 ? degreeU : degreeV; k > 0; k--) {
      int at = 3 * (start + Seams.coefficient(degreeU, degreeV, side, k, 0));
      for (int axis = 0; axis < 3; axis++) {
        if (Math.abs(coefficients[at + axis] - coefficients[first + axis]) > slack) {
          return false;
        }
      }
    }
    return true;
  }
}
