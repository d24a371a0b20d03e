package org.capwright.triangle;

import java.util.Arrays;

/** A knot on the way from one node to another. Most lie at a node; sharp edges add others. */
record Knot(int from, int to, double share) {
  static Knot at(int node) {
    return new Knot(node, node, 0);
  }

  double[] inFace(KnotMesh mesh, int face) {
    double[] place = mesh.inFace(face, mesh.point(from));
    if (share > 0) {
      double[] end = mesh.inFace(face, mesh.point(to));
      Arrays.setAll(place, k -> (1 - share) * place[k] + share * end[k]);
    }
    return place;
  }
}
