package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.Blossom;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An untrimmed tensor-product B-spline surface, polynomial or rational (NURBS), with normal ∂u ×
 * ∂v. Control point (i, j) is number {@code i * v().functionCount() + j}: v runs fastest, as in a
 * {@link PatchSurface}. The arrays are shared, and nobody may write to them.
 */
public final class BSplineSurface {
  private final String name;
  private final KnotVector u;
  private final KnotVector v;
  private final double[] points;
  private final double @Nullable [] weights;

  /**
   * Wraps the arrays without copying them.
   *
   * @param points Cartesian x, y and z of each control point
   * @param weights null for a polynomial surface
   * @throws InputException if the counts do not fit the knots, or a weight is not positive
   */
  public BSplineSurface(
      String name, KnotVector u, KnotVector v, double[] points, double @Nullable [] weights) {
    long count = (long) u.functionCount() * v.functionCount();
    if (points.length != 3 * count || weights != null && weights.length != count) {
      throw new InputException(
          "the knots call for "
              + u.functionCount()
              + " by "
              + v.functionCount()
              + " control points and weights, and their number is another");
    }
    if (weights != null && !Arrays.stream(weights).allMatch(weight -> weight > 0)) {
      throw new InputException("a control point has a weight that is not positive");
    }
    this.name = name;
    this.u = u;
    this.v = v;
    this.points = points;
    this.weights = weights;
  }

  /** Returns the name that a CAD file gives it. */
  public String name() {
    return name;
  }

  /** Returns the basis along u. */
  public KnotVector u() {
    return u;
  }

  /** Returns the basis along v. */
  public KnotVector v() {
    return v;
  }

  /** Returns the live array of x, y and z of each control point. Callers must not write to it. */
  public double[] points() {
    return points;
  }

  /** Returns the weights, or null for a polynomial surface. */
  public double @Nullable [] weights() {
    return weights;
  }

  /** Returns x, y and z at parameters within the domain. */
  public double[] position(double atU, double atV) {
    int spanU = u.span(atU);
    int spanV = v.span(atV);
    double[] alongU = u.blossom(spanU, Blossom.repeated(u.degree(), atU), 0);
    double[] alongV = v.blossom(spanV, Blossom.repeated(v.degree(), atV), 0);
    double[] sum = new double[4];
    for (int i = 0; i < alongU.length; i++) {
      int row = (spanU - u.degree() + i) * v.functionCount() + spanV - v.degree();
      for (int j = 0; j < alongV.length; j++) {
        accumulate(sum, row + j, alongU[i] * alongV[j]);
      }
    }
    return new double[] {sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]};
  }

  /**
   * Returns the same shape in other bases of the same degrees. Each must be clamped, lie within the
   * domain and have all the knots there: so this inserts knots, clamps or cuts out a rectangle.
   */
  public BSplineSurface over(KnotVector newU, KnotVector newV) {
    BSplineSurface half = newU.equals(u) ? this : converted(newU, v, true);
    return newV.equals(v) ? half : half.converted(newU, newV, false);
  }

  /** Returns the same shape with the ends of its domain as knots of full multiplicity. */
  public BSplineSurface clamped() {
    return over(u.restricted(u.start(), u.end()), v.restricted(v.start(), v.end()));
  }

  /** Returns the same shape with -u in place of u, which turns its normal round. */
  public BSplineSurface reversed() {
    double[] knots = new double[u.functionCount() + u.degree() + 1];
    for (int k = 0; k < knots.length; k++) {
      knots[k] = -u.knot(knots.length - 1 - k);
    }
    double[] known = weights;
    return new BSplineSurface(
        name,
        new KnotVector(u.degree(), knots),
        v,
        reversedRows(points),
        known == null ? null : reversedRows(known));
  }

  private double[] reversedRows(double[] values) {
    double[] reversed = new double[values.length];
    int length = values.length / u.functionCount();
    for (int at = 0; at < values.length; at += length) {
      System.arraycopy(values, at, reversed, values.length - length - at, length);
    }
    return reversed;
  }

  /** The Oslo algorithm: a new coefficient is the blossom at the inner knots of its function. */
  private BSplineSurface converted(KnotVector newU, KnotVector newV, boolean inU) {
    KnotVector old = inU ? u : v;
    KnotVector target = inU ? newU : newV;
    double[] knots = target.knots();
    int lines = (inU ? v : u).functionCount();
    int count = Math.multiplyExact(target.functionCount(), lines);
    double[] newPoints = new double[3 * count];
    double[] newWeights = new double[count];
    for (int index = 0; index < target.functionCount(); index++) {
      int span = old.span(knots[index]);
      double[] shares = old.blossom(span, knots, index + 1);
      for (int line = 0; line < lines; line++) {
        double[] sum = new double[4];
        for (int k = 0; k < shares.length; k++) {
          int from = span - old.degree() + k;
          accumulate(sum, inU ? from * lines + line : line * old.functionCount() + from, shares[k]);
        }
        int to = inU ? index * lines + line : line * target.functionCount() + index;
        newWeights[to] = weights == null ? 1 : sum[3];
        for (int axis = 0; axis < 3; axis++) {
          newPoints[3 * to + axis] = sum[axis] / newWeights[to];
        }
      }
    }
    return new BSplineSurface(name, newU, newV, newPoints, weights == null ? null : newWeights);
  }

  private void accumulate(double[] sum, int point, double share) {
    double[] known = weights;
    double weight = known == null ? share : share * known[point];
    for (int axis = 0; axis < 3; axis++) {
      sum[axis] += weight * points[3 * point + axis];
    }
    sum[3] += weight;
  }
}
