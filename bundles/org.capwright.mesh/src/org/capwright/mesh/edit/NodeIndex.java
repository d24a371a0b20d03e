package org.capwright.mesh.edit;

import java.util.Arrays;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.BoxTree;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;

/** Finds those of some nodes that are close to a point. */
final class NodeIndex {
  private final ControlMesh mesh;
  private final BoxTree tree;

  NodeIndex(ControlMesh mesh, int[] nodes) {
    this.mesh = mesh;
    tree = new BoxTree(nodes, node -> Box.around(mesh.position(node), 0, 1));
  }

  int[] near(double[] point, double distance) {
    // The boxes get some room, so that rounding loses no node.
    return Arrays.stream(tree.meeting(Box.around(point, 0, 1), 1.01 * distance))
        .filter(node -> Vectors.distance(mesh.position(node), point) <= distance)
        .toArray();
  }
}
