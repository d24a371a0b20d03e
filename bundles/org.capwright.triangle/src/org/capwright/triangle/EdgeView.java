package org.capwright.triangle;

/**
 * How an edge of the flattened mesh looks from a point. Its weight there is one over its gap, which
 * grows without bound towards the edge, and towards its nodes from any direction. At a node the
 * weights of two edges depend on that direction, and that lets a curve run smoothly where its knots
 * turn a corner.
 *
 * @param along from 0 at the edge's start to 1 at its end, and constant straight beyond either
 * @param gap 0 on the edge, and about half the distance from it elsewhere, in lengths of the edge
 * @param slack see {@link ChainEdge#slack}
 */
record EdgeView(Jet along, Jet gap, Jet slack) {
  /** The gap that is left on an edge where its crease has faded. */
  private static final double FADED_GAP = 0.4;

  /** Looks from u and v in a face, but not from one of the edge's ends. */
  static EdgeView of(KnotMesh mesh, ChainEdge edge, int face, double u, double v) {
    double length = mesh.distance(edge.from(), edge.to());
    Jet[] a = offset(mesh, edge.from(), face, u, v, length);
    Jet[] b = offset(mesh, edge.to(), face, u, v, length);
    Jet toStart = dot(a, a).sqrt();
    Jet toEnd = dot(b, b).sqrt();
    Jet both = toStart.times(toEnd);
    Jet cosine = dot(a, b).over(both);
    Jet gap;
    if (cosine.value() > 0) {
      gap = Jet.ONE.plus(cosine).times(0.5).sqrt().times(both);
    } else {
      // The same, in a form that has derivatives on the edge itself.
      Jet cross = a[0].times(b[1]).plus(-1, a[1].times(b[0]));
      double side = cross.value() + 1e-9 * (cross.du() * (0.3 - u) + cross.dv() * (0.3 - v));
      gap = cross.over(Jet.ONE.plus(-1, cosine).times(0.5).sqrt()).times(Math.copySign(0.5, side));
    }
    Jet along = Jet.ONE.plus(toStart).plus(-1, toEnd).times(0.5);
    return new EdgeView(along, gap, edge.slack(along));
  }

  Jet strength() {
    return Jet.ONE.plus(-1, slack);
  }

  /** Returns the gap, widened as the crease fades so that its weight stays finite. */
  Jet softGap() {
    return gap.plus(FADED_GAP, slack);
  }

  /** Returns s and t of the way from a node to the point, in the given unit. */
  private static Jet[] offset(KnotMesh mesh, int node, int face, double u, double v, double unit) {
    Jet[] offset = new Jet[2];
    double[] knots = mesh.knots();
    int[] corners = mesh.triangles().faceNodes(face);
    for (int axis = 0; axis < 2; axis++) {
      double a = (knots[2 * corners[0] + axis] - knots[2 * node + axis]) / unit;
      double b = (knots[2 * corners[1] + axis] - knots[2 * node + axis]) / unit;
      double c = (knots[2 * corners[2] + axis] - knots[2 * node + axis]) / unit;
      offset[axis] = Jet.linear((1 - u - v) * a + u * b + v * c, b - a, c - a);
    }
    return offset;
  }

  private static Jet dot(Jet[] a, Jet[] b) {
    return a[0].times(b[0]).plus(a[1].times(b[1]));
  }
}
