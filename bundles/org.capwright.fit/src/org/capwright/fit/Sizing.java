package org.capwright.fit;

import java.util.ArrayDeque;
import java.util.List;
import org.capwright.kernel.support.Vectors;

/** Chooses the length of the cage's edges at each node: shorter where the scan bends tightly. */
final class Sizing {
  /** The angle in radians by which the scan may turn along an edge of full length. */
  private static final double TURN = 0.85;

  private static final double SHORTEST = 0.5;

  /** How fast the length may grow with distance. Each change of length costs T-junctions. */
  private static final double GROWTH = 0.2;

  private Sizing() {}

  /** Gives the nodes normals that noise disturbs little. */
  static void smoothNormals(WorkMesh mesh) {
    mesh.updateNormals();
    for (Node node : mesh.nodes()) {
      double[] sum = node.normal;
      for (Node other : smoothNeighbours(node)) {
        sum = Vectors.plus(sum, 0.5, other.normal);
      }
      node.normal = Vectors.unit(sum);
    }
  }

  /** Scales down the sizes of a mesh with even triangles, and then all to suit a face count. */
  static void apply(WorkMesh mesh, double faces) {
    smoothNormals(mesh);
    List<Node> nodes = mesh.nodes();
    for (Node node : nodes) {
      double curvature =
          smoothNeighbours(node).stream()
              .mapToDouble(
                  other ->
                      Vectors.angle(node.normal, other.normal)
                          / Math.max(node.distance(other), node.size / 10))
              .max()
              .orElse(0);
      node.size = Math.max(SHORTEST * node.size, Math.min(node.size, TURN / curvature));
    }
    var pending = new ArrayDeque<>(nodes);
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      for (Node other : node.neighbours()) {
        double most = node.size + GROWTH * node.distance(other);
        if (other.size > 1.001 * most) {
          other.size = most;
          pending.add(other);
        }
      }
    }
    double expected =
        nodes.stream()
            .mapToDouble(node -> Vectors.length(node.areaVector()) / (node.size * node.size))
            .sum();
    nodes.forEach(node -> node.size *= Math.sqrt(expected / faces));
  }

  private static List<Node> smoothNeighbours(Node node) {
    return node.neighbours().stream()
        .filter(other -> !node.isOnOutline() && !other.isOnOutline())
        .toList();
  }
}
