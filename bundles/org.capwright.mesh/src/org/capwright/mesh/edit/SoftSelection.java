package org.capwright.mesh.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Some nodes that move in full, and those around them that follow less and less. Immutable. */
public final class SoftSelection {
  private final Map<Integer, Double> weights;

  /** A move that can be made in part. */
  @FunctionalInterface
  public interface Move {
    /** Returns where a point goes if it follows by a share from 0 to 1. */
    double[] apply(double[] point, double share);
  }

  /** How the share of a move falls from the selection to the radius. */
  public enum Falloff {
    /** Level at both ends, which makes a bump. */
    BELL,
    /** Steepest at the selection, which curls a border or a corner. */
    PEAK;

    double share(double reach) {
      return this == BELL ? (1 + Math.cos(Math.PI * reach)) / 2 : Math.pow(1 - reach, 3);
    }
  }

  private SoftSelection(Map<Integer, Double> weights) {
    this.weights = weights;
  }

  /** Selects nodes with none to follow them. */
  public static SoftSelection hard(int... nodes) {
    Map<Integer, Double> weights = new LinkedHashMap<>();
    IntStream.of(nodes).forEach(node -> weights.put(node, 1.0));
    return new SoftSelection(weights);
  }

  /**
   * Adds the nodes within a radius. It is measured across the faces, so that no other body follows,
   * nor the far side of a thin wall.
   *
   * @throws EditException unless the radius is a length above 0
   */
  public static SoftSelection around(ControlMesh mesh, int[] nodes, double radius) {
    return around(mesh, nodes, radius, Falloff.BELL);
  }

  /** The same with a choice of the falloff. */
  public static SoftSelection around(
      ControlMesh mesh, int[] nodes, double radius, Falloff falloff) {
    if (!(radius > 0) || Double.isInfinite(radius)) {
      throw new EditException("The radius of a soft selection must be above 0");
    }
    record Reached(int node, double distance) {}
    Topology topology = mesh.topology();
    Map<Integer, Double> weights = new LinkedHashMap<>();
    var queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    IntStream.of(nodes).forEach(node -> queue.add(new Reached(node, 0)));
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (!weights.containsKey(next.node)) {
        weights.put(next.node, falloff.share(next.distance / radius));
        for (int corner : topology.nodeCorners(next.node)) {
          for (int node : topology.faceNodes(topology.face(corner))) {
            double distance =
                next.distance + Vectors.distance(mesh.position(next.node), mesh.position(node));
            if (distance < radius && !weights.containsKey(node)) {
              queue.add(new Reached(node, distance));
            }
          }
        }
      }
    }
    return new SoftSelection(weights);
  }

  /** Leaves out each node that has an image with more weight, since it will follow that. */
  public SoftSelection under(Symmetry symmetry) {
    Map<Integer, Double> leading = new LinkedHashMap<>(weights);
    leading
        .keySet()
        .removeIf(
            node ->
                IntStream.of(symmetry.orbit(node))
                    .anyMatch(image -> weight(image) > weight(node) + 1e-9));
    return new SoftSelection(leading);
  }

  /** Returns the nodes that move. */
  public int[] nodes() {
    return weights.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Returns the share of a move that a node makes: 1 if it is selected, and 0 from the radius on.
   */
  public double weight(int node) {
    return weights.getOrDefault(node, 0.0);
  }

  /** Returns x, y and z of each of the {@link #nodes} after a move from their origins. */
  public double[] moved(IntFunction<double[]> origin, Move move) {
    return IntStream.of(nodes())
        .mapToObj(node -> move.apply(origin.apply(node), weight(node)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
