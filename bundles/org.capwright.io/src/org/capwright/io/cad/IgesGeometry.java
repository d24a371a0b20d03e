package org.capwright.io.cad;

import java.util.Arrays;
import org.capwright.io.cad.IgesEntities.Values;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.Seams;

/** The parameters of B-spline curves and surfaces in IGES, all over the unit interval. */
final class IgesGeometry {
  private static final KnotVector LINE = KnotVector.clamped(1, 1, 0, 1);

  private IgesGeometry() {}

  /** Gives entity 128. In IGES u runs fastest; to run it backwards turns the normal round. */
  static void surface(BSplineSurface surface, boolean reversed, Values values) {
    KnotVector u = surface.u();
    KnotVector v = surface.v();
    double[] weights = surface.weights();
    values.integers(u.functionCount() - 1, v.functionCount() - 1, u.degree(), v.degree());
    // Not closed in u or v; polynomial or not; not periodic in u or v.
    values.integers(0, 0, weights == null ? 1 : 0, 0, 0);
    double[] knots = u.knots();
    for (int k = 0; k < knots.length; k++) {
      values.reals(reversed ? 1 - knots[knots.length - 1 - k] : knots[k]);
    }
    values.reals(v.knots());
    int countU = u.functionCount();
    int[] order = new int[countU * v.functionCount()];
    for (int k = 0; k < order.length; k++) {
      order[k] = (reversed ? countU - 1 - k % countU : k % countU) * v.functionCount() + k / countU;
      values.reals(weights == null ? 1 : weights[order[k]]);
    }
    for (int k : order) {
      values.reals(Arrays.copyOfRange(surface.points(), 3 * k, 3 * k + 3));
    }
    values.reals(0, 1, 0, 1);
  }

  /** Gives entity 126 for a curve in space. */
  static void curve(SideCurve curve, Values values) {
    curve(curve, false, values);
  }

  /** Gives entity 126 for a stretch of a side, in the parameters of its surface. */
  static void curveOnSurface(int side, double from, double to, Values values) {
    double[] ends = {
      Seams.u(side, from), Seams.v(side, from), 0, Seams.u(side, to), Seams.v(side, to), 0
    };
    curve(new SideCurve(LINE, ends, null), true, values);
  }

  private static void curve(SideCurve curve, boolean isPlanar, Values values) {
    double[] weights = curve.weights();
    int count = curve.knots().functionCount();
    // Planar or not; not closed; polynomial or not; not periodic.
    values.integers(
        count - 1, curve.knots().degree(), isPlanar ? 1 : 0, 0, weights == null ? 1 : 0, 0);
    values.reals(curve.knots().knots());
    for (int k = 0; k < count; k++) {
      values.reals(weights == null ? 1 : weights[k]);
    }
    // Then come the range, and the normal of the curve's plane.
    values.reals(curve.points()).reals(0, 1).reals(0, 0, isPlanar ? 1 : 0);
  }
}
