package org.capwright.surfacing.construction;

import java.util.function.UnaryOperator;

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

  /** Returns the border with a change, such as reversing, made to each of its three curves. */
  public CurvedBorder map(UnaryOperator<StencilCurve> change) {
    return new CurvedBorder(change.apply(edge), change.apply(inward), change.apply(bend));
  }

  /**
   * Returns the border of the same surface when it is crossed at another speed: a polynomial along
   * the edge, with the given Bézier coefficients.
   */
  public CurvedBorder crossedAt(double... speed) {
    return new CurvedBorder(edge, inward.times(speed), bend.times(speed).times(speed));
  }

  /** Returns the side v = 1 of a patch, running along u, with the derivatives against v. */
  public static CurvedBorder atTop(StencilPatch patch) {
    return atBottom(patch.mapColumns(StencilCurve::reversed));
  }

  /** Returns the border of the square piece that lies between two parameters of the edge. */
  public CurvedBorder part(double from, double to) {
    double size = to - from;
    return new CurvedBorder(
        edge.part(from, to),
        inward.part(from, to).times(size),
        bend.part(from, to).times(size * size));
  }

  /**
   * Returns a layer of coefficients of a patch with that degree both ways.
   *
   * @param depth 0 for the edge, 1 or 2 for the layers within
   * @throws IllegalArgumentException if that layer needs a higher degree
   */
  public StencilCurve layer(int depth, int degree) {
    StencilCurve layer = depth == 0 ? edge : edge.plus((double) depth / degree, inward);
    return (depth == 2 ? layer.plus(1.0 / degree / (degree - 1), bend) : layer).raised(degree);
  }
}
