package org.capwright.triangle;

import java.util.Arrays;
import org.capwright.kernel.Box;

/** The places of the nodes in space, which a drag overwrites. */
final class NodePositions {
  private final double[] positions;
  private long revision;

  /** Keeps the array: x, y and z of each node. */
  NodePositions(double[] positions) {
    this.positions = positions;
  }

  NodePositions copy() {
    return new NodePositions(positions.clone());
  }

  /** Returns a number that changes with each move. */
  long revision() {
    return revision;
  }

  double[] get(int node) {
    return Arrays.copyOfRange(positions, 3 * node, 3 * node + 3);
  }

  double coordinate(int node, int axis) {
    return positions[3 * node + axis];
  }

  void move(int[] nodes, double[] places) {
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(places, 3 * k, positions, 3 * nodes[k], 3);
    }
    revision++;
  }

  /** Returns a coordinate of a configuration's control point, less {@code origin}. */
  double controlPoint(Configuration configuration, int axis, double origin) {
    double sum = 0;
    for (Knot knot : configuration.inner()) {
      double from = positions[3 * knot.from() + axis];
      sum += from - origin + knot.share() * (positions[3 * knot.to() + axis] - from);
    }
    return sum / configuration.inner().size();
  }

  Box around(int[] nodes) {
    double[] points = new double[3 * nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(positions, 3 * nodes[k], points, 3 * k, 3);
    }
    return Box.around(points, 0, nodes.length);
  }
}
