package org.capwright.tspline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Control points that each have degrees of their own, on one knot mesh. It can be evaluated, but
 * neither refined nor extracted, and nothing is known of its smoothness. Immutable.
 */
public final class MultiDegreeSpline {
  private record Term(Blend blend, Place shift, int point) {}

  private final TSpline base;
  private final SharedList<Blend> blends;
  private final SharedList<ControlPoint> points;
  private @Nullable Map<Integer, List<Term>> terms;

  /** Starts with the mesh, the points and the degrees of a T-spline. */
  public MultiDegreeSpline(TSpline base) {
    this(base, base.basis().blends, base.pointList());
  }

  private MultiDegreeSpline(
      TSpline base, SharedList<Blend> blends, SharedList<ControlPoint> points) {
    this.base = base;
    this.blends = blends;
    this.points = points;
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
    return new MultiDegreeSpline(base, blends.with(index, blend), points.with(index, point));
  }

  /** Returns the value of each blending function that reaches a point. They need not sum to 1. */
  public Map<Integer, Double> blendingValues(double s, double t) {
    int face = base.requireFace(s, t);
    Rectangle extent = base.basis().mesh.face(face).extent();
    var values = new TreeMap<Integer, Double>();
    for (Term term : terms().getOrDefault(face, List.of())) {
      values.merge(term.point, term.blend.valueAt(extent, term.shift, s, t), Double::sum);
    }
    return values;
  }

  /**
   * Returns x, y and z at a point of the knot mesh.
   *
   * @throws InputException if no blending function reaches it
   */
  public double[] position(double s, double t) {
    double[] sum = new double[4];
    blendingValues(s, t).forEach((point, value) -> points.get(point).addTo(sum, value));
    if (sum[3] == 0) {
      throw new InputException("no blending function reaches the point " + s + "," + t);
    }
    return ControlPoint.ofHomogeneous(sum).position();
  }

  private synchronized Map<Integer, List<Term>> terms() {
    Map<Integer, List<Term>> found = terms;
    if (found == null) {
      found = new HashMap<>();
      for (int point = 0; point < blends.size(); point++) {
        Blend blend = blends.get(point);
        for (Placed placed : blend.faces(base.basis().mesh)) {
          found
              .computeIfAbsent(placed.id(), face -> new ArrayList<>())
              .add(new Term(blend, placed.shift(), point));
        }
      }
      terms = found;
    }
    return found;
  }
}
