package org.capwright.triangle;

/**
 * How an edge of the flattened mesh looks from a point. Its weight there, pull over gap, is that of
 * mean value coordinates, damped where the edge is seen end on so that it is never negative. It
 * grows without bound towards the edge. At a node the weights of two edges depend on the direction
 * of approach, and that lets a curve run smoothly where its knots turn a corner.
 *
 * @param along from 0 at the edge's start to 1 at its end
 * @param toGo 1 minus that, with all its digits
 * @param gap 0 on the edge, and positive elsewhere
 */
record EdgeView(Jet along, Jet toGo, Jet pull, Jet gap) {
  /** Looks from u and v in a face, but not from one of the edge's ends. */
  static EdgeView of(KnotMesh mesh, ChainEdge edge, int face, double u, double v) {
    double length = mesh.distance(edge.from(), edge.to());
    Jet[] a = offset(mesh, edge.from(), face, u, v, length);
    Jet[] b = offset(mesh, edge.to(), face, u, v, length);
    Jet toStart = dot(a, a).sqrt();
    Jet toEnd = dot(b, b).sqrt();
    Jet both = toStart.times(toEnd);
    Jet either = toStart.plus(toEnd);
    Jet cosine = dot(a, b).over(both);
    Jet squaredSine = Jet.ONE.plus(-1, cosine).times(0.5);
    Jet gap;
    if (cosine.value() > 0) {
      gap = Jet.ONE.plus(cosine).times(0.5).sqrt().times(both);
    } else {
      // The same, in a form that has derivatives on the edge itself.
      Jet cross = a[0].times(b[1]).plus(-1, a[1].times(b[0]));
      double side = cross.value() + 1e-9 * (cross.du() * (0.3 - u) + cross.dv() * (0.3 - v));
      gap = cross.over(squaredSine.sqrt()).times(Math.copySign(0.5, side));
    }
    return new EdgeView(toStart.over(either), toEnd.over(either), squaredSine.times(either), gap);
  }

  /** Returns s and t of the way from a node to the point, in the given unit. */
  private static Jet[] offset(KnotMesh mesh, int node, int face, double u, double v, double unit) {
    Jet[] shares = {Jet.linear(1 - u - v, -1, -1), Jet.linear(u, 1, 0), Jet.linear(v, 0, 1)};
    Jet[] offset = {Jet.ZERO, Jet.ZERO};
    double[] knots = mesh.knots();
    for (int k = 0; k < 3; k++) {
      int corner = mesh.triangles().node(3 * face + k);
      for (int axis = 0; axis < 2; axis++) {
        double step = (knots[2 * corner + axis] - knots[2 * node + axis]) / unit;
        offset[axis] = offset[axis].plus(step, shares[k]);
      }
    }
    return offset;
  }

  private static Jet dot(Jet[] a, Jet[] b) {
    return a[0].times(b[0]).plus(a[1].times(b[1]));
  }
}
