package org.capwright.triangle;

import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Lengths and angles of the triangles over a control mesh's nodes. */
record Angles(Topology triangles, ControlMesh nodes) {
  double length(int corner) {
    return distance(triangles.node(corner), triangles.endNode(corner));
  }

  double distance(int from, int to) {
    double[] edge = edge(from, to);
    return Math.hypot(Math.hypot(edge[0], edge[1]), edge[2]);
  }

  /** Returns the angle of a face at a corner, from 0 to π. */
  double at(int corner) {
    int node = triangles.node(corner);
    return Vectors.angle(
        edge(node, triangles.endNode(corner)),
        edge(node, triangles.node(triangles.previous(corner))));
  }

  /** Returns the sum of the angles at a node. */
  double around(int node) {
    return IntStream.of(triangles.nodeCorners(node)).mapToDouble(this::at).sum();
  }

  double[] edge(int from, int to) {
    return Vectors.minus(nodes.position(to), nodes.position(from));
  }
}
