package org.capwright.surfacing.construction;

/**
 * What a cap must meet along one edge to join G²: the curve, and two derivatives across it.
 *
 * @param inward the derivative across the edge that points into the cap
 * @param bend the second derivative in that direction
 */
public record CurvedBorder(StencilCurve edge, StencilCurve inward, StencilCurve bend) {
  /** Returns the side v = 0 of a patch, with the derivatives along v. */
  public static CurvedBorder atBottom(StencilPatch patch) {
    StencilPatch slope = patch.mapColumns(StencilCurve::derivative);
    return new CurvedBorder(
        patch.row(0), slope.row(0), slope.mapColumns(StencilCurve::derivative).row(0));
  }
}
