package org.capwright.mesh.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.capwright.mesh.Topology;

/** An edge by its nodes, which unlike its corners outlast changes to other faces. */
record Edge(int from, int to) {
  /** Returns the one value that stands for both directions. */
  static Edge between(int first, int second) {
    return new Edge(Math.min(first, second), Math.max(first, second));
  }

  /** Returns the sharpness of the edges that have any. */
  static Map<Edge, Double> sharpIn(Topology mesh) {
    var sharp = new HashMap<Edge, Double>();
    for (int at = 0; at < mesh.cornerCount(); at++) {
      if (mesh.edgeSharpness(at) > 0) {
        sharp.put(between(mesh.node(at), mesh.endNode(at)), mesh.edgeSharpness(at));
      }
    }
    return sharp;
  }

  /** Returns the sharpness at each corner, from that of edges which the mesh may have. */
  static IntToDoubleFunction byCorner(Topology mesh, Map<Edge, Double> sharp) {
    return at ->
        sharp.isEmpty() ? 0 : sharp.getOrDefault(between(mesh.node(at), mesh.endNode(at)), 0.0);
  }
}
