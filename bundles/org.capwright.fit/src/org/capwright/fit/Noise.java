package org.capwright.fit;

import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Estimates how far the nodes of a scan scatter about a smooth surface. */
final class Noise {
  private static final int SAMPLES = 2000;

  private Noise() {}

  /**
   * Returns the standard deviation to about a tenth: Gaussian noise of 1 gives a median roughness
   * of 0.92 with six edges at each node, and 1.1 with four.
   */
  static double of(ControlMesh scan) {
    Topology mesh = scan.topology();
    double[] roughness =
        IntStream.iterate(
                0, node -> node < mesh.nodeCount(), node -> node + 1 + mesh.nodeCount() / SAMPLES)
            .filter(node -> mesh.facesAround(node) > 2)
            .mapToDouble(node -> roughness(scan, node))
            .sorted()
            .toArray();
    return roughness.length == 0 ? 0 : roughness[roughness.length / 2];
  }

  /** Returns how much more a node stands out than its neighbours, so that a bend cancels. */
  private static double roughness(ControlMesh scan, int node) {
    double[] normal = Stiffness.normal(scan, node);
    double usual =
        neighbours(scan, node)
            .mapToDouble(other -> height(scan, other, Stiffness.normal(scan, other)))
            .average()
            .orElse(0);
    return Math.abs(height(scan, node, normal) - usual);
  }

  private static double height(ControlMesh scan, int node, double[] normal) {
    double[] point = scan.position(node);
    return neighbours(scan, node)
        .mapToDouble(other -> Vectors.dot(normal, Vectors.minus(point, scan.position(other))))
        .average()
        .orElse(0);
  }

  private static IntStream neighbours(ControlMesh scan, int node) {
    return IntStream.of(scan.topology().nodeCorners(node)).map(scan.topology()::endNode);
  }
}
