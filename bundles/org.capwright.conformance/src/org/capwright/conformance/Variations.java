package org.capwright.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Seeded changes to a mesh. */
final class Variations {
  private static final double[][] AFFINE = {
    {1.3, -0.4, 0.2, 7}, {0.5, 0.9, -0.7, -3}, {-0.1, 0.6, 1.8, 11}
  };

  private Variations() {}

  /** Moves some nodes a little, so that no symmetry of the positions hides a fault. */
  static ControlMesh shaken(ControlMesh mesh, long seed, IntPredicate nodes) {
    var random = new Random(seed);
    double[] positions = mesh.positions();
    for (int k = 0; k < positions.length; k++) {
      positions[k] += nodes.test(k / 3) ? random.nextDouble(-0.03, 0.03) : 0;
    }
    return mesh.withPositions(positions);
  }

  /** Applies one fixed map, with shear and translation, to x, y and z of each point. */
  static double[] mapped(double[] points) {
    double[] mapped = new double[points.length];
    for (int k = 0; k < points.length; k++) {
      double[] row = AFFINE[k % 3];
      int at = k - k % 3;
      mapped[k] = row[0] * points[at] + row[1] * points[at + 1] + row[2] * points[at + 2] + row[3];
    }
    return mapped;
  }

  /** Returns the same mesh with other numbers for its nodes, faces and corners. */
  static ControlMesh renumbered(ControlMesh mesh, long seed, boolean insideOut) {
    var random = new Random(seed);
    Topology old = mesh.topology();
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, old.nodeCount()).boxed().toList());
    Collections.shuffle(numbers, random);
    double[] positions = new double[3 * old.nodeCount()];
    for (int node = 0; node < old.nodeCount(); node++) {
      System.arraycopy(mesh.position(node), 0, positions, 3 * numbers.get(node), 3);
    }
    List<int[]> faces = new ArrayList<>();
    for (int face = 0; face < old.faceCount(); face++) {
      int[] nodes = old.faceNodes(face);
      int start = random.nextInt(nodes.length);
      int[] turned = new int[nodes.length];
      Arrays.setAll(
          turned,
          k -> numbers.get(nodes[Math.floorMod(start + (insideOut ? -k : k), nodes.length)]));
      faces.add(turned);
    }
    Collections.shuffle(faces, random);
    Topology linked = Topology.of(old.nodeCount(), faces);
    var edges = new BitSet();
    old.sharpEdges().stream()
        .map(c -> linked.findEdge(numbers.get(old.node(c)), numbers.get(old.endNode(c))))
        .forEach(edges::set);
    var corners = new BitSet();
    old.sharpNodes().stream().map(numbers::get).forEach(corners::set);
    return new ControlMesh(linked.withSharp(edges, corners), positions);
  }
}
