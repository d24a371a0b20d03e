package org.capwright.mesh.edit;

import java.util.Arrays;
import java.util.Comparator;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;

/** Finds the nodes close to a point, by their heights along one direction. */
final class NodeIndex {
  /** Skew to every likely grid, and a little shorter than 1 so that rounding loses no node. */
  private static final double[] DIRECTION = {0.5377, 0.3183, 0.7071};

  private final ControlMesh mesh;
  private final int[] sorted;
  private final double[] heights;

  NodeIndex(ControlMesh mesh, int[] nodes) {
    this.mesh = mesh;
    double[] all = new double[mesh.topology().nodeCount()];
    Arrays.setAll(all, node -> Vectors.dot(DIRECTION, mesh.position(node)));
    sorted =
        Arrays.stream(nodes)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> all[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    heights = Arrays.stream(sorted).mapToDouble(node -> all[node]).toArray();
  }

  int[] near(double[] point, double distance) {
    double height = Vectors.dot(DIRECTION, point);
    int found = Arrays.binarySearch(heights, height - distance);
    int at = found < 0 ? -found - 1 : found;
    while (at > 0 && heights[at - 1] >= height - distance) {
      at--;
    }
    var near = new IntList();
    for (; at < heights.length && heights[at] <= height + distance; at++) {
      if (Vectors.distance(mesh.position(sorted[at]), point) <= distance) {
        near.add(sorted[at]);
      }
    }
    return near.toArray();
  }
}
