package org.capwright.tspline;

import java.util.Map;
import org.capwright.kernel.InputException;

/**
 * Control points that each have degrees of their own, on one knot mesh. It can be evaluated, but
 * neither refined nor extracted, and nothing is known of its smoothness. Immutable.
 */
public final class MultiDegreeSpline {
  /** Has the mesh's own degrees and anchors, but is asked only for values, which heed neither. */
  private final TSpline base;

  /** Starts with the mesh, the points and the degrees of a T-spline. */
  public MultiDegreeSpline(TSpline base) {
    this.base = base;
  }

  /**
   * Replaces a control point or, with the next free number, adds one.
   *
   * @param anchor a vertex for two odd degrees, the centre of a face for two even ones, and else
   *     the middle of an edge on which the parameter of odd degree is constant
   * @throws InputException if there is no such anchor
   */
  public MultiDegreeSpline with(
      int index, ControlPoint point, int degreeS, int degreeT, Place anchor) {
    var degrees = new Degrees(degreeS, degreeT);
    KnotMesh mesh = base.basis().mesh;
    int face = base.requireFace(anchor.s().value(), anchor.t().value());
    Placed home =
        mesh.home(Placed.itself(face), mesh.face(face).extent().centre(), anchor)
            .filter(
                placed -> degrees.anchorsOn(mesh.face(placed.id())).contains(placed.own(anchor)))
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no anchor for the degrees "
                            + degreeS
                            + " by "
                            + degreeT
                            + " at "
                            + anchor));
    Blend blend = degrees.blendAt(mesh, home.id(), home.own(anchor));
    Basis old = base.basis();
    var basis = new Basis(old.degrees, mesh, old.blends.with(index, blend), old.residents);
    return new MultiDegreeSpline(new TSpline(basis, base.pointList().with(index, point)));
  }

  /** Returns the value of each blending function that reaches a point. They need not sum to 1. */
  public Map<Integer, Double> blendingValues(double s, double t) {
    return base.blendingValues(s, t);
  }

  /**
   * Returns x, y and z at a point of the knot mesh.
   *
   * @throws InputException if no blending function reaches it
   */
  public double[] position(double s, double t) {
    double[] sum = new double[4];
    blendingValues(s, t).forEach((point, value) -> base.points().get(point).addTo(sum, value));
    if (sum[3] == 0) {
      throw new InputException("no blending function reaches the point " + s + "," + t);
    }
    return ControlPoint.ofHomogeneous(sum).position();
  }
}
