package org.capwright.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * The resampled scan, on which the nodes of a cage slide. It gives them a normal, a direction and a
 * size.
 */
final class Ground {
  private final TriangleTree triangles;
  private final TriangleTree outlines;
  private final double[][] normals;
  private final double[][] directions;
  private final double[] sizes;

  /** Copies a mesh of triangles, whose normals, directions and sizes are set. */
  Ground(WorkMesh mesh, TriangleTree outlines) {
    this.outlines = outlines;
    List<Node> nodes = mesh.nodes();
    ControlMesh copy = mesh.toControlMesh();
    Topology topology = copy.topology();
    triangles =
        new TriangleTree(
            copy.positions(),
            IntStream.range(0, topology.cornerCount()).map(topology::node).toArray());
    normals = nodes.stream().map(node -> node.normal).toArray(double[][]::new);
    directions = nodes.stream().map(node -> node.direction).toArray(double[][]::new);
    sizes = nodes.stream().mapToDouble(node -> node.size).toArray();
  }

  /** Puts a node down at the place that is nearest to it. */
  void place(Node node) {
    if (node.isOnOutline()) {
      outlines.nearest(node.position, node.size).ifPresent(hit -> node.position = hit.point());
    } else {
      triangles
          .nearestFacing(node.position, node.normal, node.size / 2)
          .ifPresent(hit -> place(node, hit));
    }
  }

  /** Returns the normal of its triangle that is nearest to a point. Creases do not blur it. */
  double[] flatNormal(double[] point) {
    return triangles.normal(
        triangles.nearest(point, Double.POSITIVE_INFINITY).orElseThrow().triangle());
  }

  /** Returns the distance from a point to the outlines, or a limit if that is less. */
  double offOutline(double[] point, double limit) {
    return outlines.nearest(point, limit).map(TriangleTree.Hit::distance).orElse(limit);
  }

  private void place(Node node, TriangleTree.Hit hit) {
    double[] normal = new double[3];
    node.position = hit.point();
    node.size = 0;
    double most = 0;
    for (int place = 0; place < 3; place++) {
      int corner = triangles.corner(hit.triangle(), place);
      normal = Vectors.plus(normal, hit.shares()[place], normals[corner]);
      if (hit.shares()[place] > most) {
        most = hit.shares()[place];
        node.direction = directions[corner];
      }
      node.size += hit.shares()[place] * sizes[corner];
    }
    node.normal = Vectors.unit(normal);
  }
}
