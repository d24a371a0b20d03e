package org.capwright.mesh.support;

import org.capwright.mesh.Topology;

/**
 * What the surface does at a node, once refinement has used up any soft sharpness. A boundary
 * counts as a crease. Refinement keeps the rule.
 */
public enum NodeRule {
  SMOOTH,
  /** One sharp edge ends here. */
  DART,
  /** Two sharp edges meet here and form a smooth curve. */
  CREASE,
  /** The surface passes through the node, and every edge at it is sharp. */
  CORNER,
  /** The surface passes through the node, but must stay smooth across some edges at it. */
  CONE;

  /** Tells whether the surface passes through the node. */
  public boolean isFixed() {
    return this == CORNER || this == CONE;
  }

  /** Tells whether the B-spline rules apply to so many quads between two sharp edges, if any. */
  public boolean isRegularWith(int quads) {
    return switch (this) {
      case SMOOTH -> quads == 4;
      case CREASE -> quads <= 2;
      case CORNER -> true;
      case DART, CONE -> false;
    };
  }

  /** Returns the rule for a node that has the given corners. */
  public static NodeRule of(Topology mesh, int node, int[] corners) {
    int border = mesh.isBoundaryNode(node) ? 1 : 0;
    if (border == 1 && corners.length == 1) {
      // A boundary node with a single face is a corner without being marked.
      return CORNER;
    }
    int sharpEdges = border;
    for (int corner : corners) {
      sharpEdges += mesh.twin(corner) == Topology.NONE || mesh.isSharpEdge(corner) ? 1 : 0;
    }
    return of(corners.length + border, sharpEdges, mesh.isSharpNode(node));
  }

  private static NodeRule of(int edges, int sharpEdges, boolean marked) {
    if (marked || sharpEdges > 2) {
      return sharpEdges == edges ? CORNER : CONE;
    }
    return sharpEdges == 0 ? SMOOTH : sharpEdges == 1 ? DART : CREASE;
  }
}
