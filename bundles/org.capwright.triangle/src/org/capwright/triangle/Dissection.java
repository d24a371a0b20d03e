package org.capwright.triangle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * Orders the inner nodes of a mesh by nested dissection, which keeps the LU factors sparse; EJML
 * has no such ordering. A set is halved along the axis that gives the smallest cut, and the cut
 * comes after both halves.
 */
final class Dissection {
  private static final int SMALLEST_CUT = 16;

  private final int[][] neighbours;
  private final double[] positions;
  private final IntList order = new IntList();

  private record Split(int[] before, int[] cut, int[] after) {}

  private Dissection(Angles angles) {
    Topology mesh = angles.triangles();
    neighbours = new int[mesh.nodeCount()][];
    Arrays.setAll(neighbours, n -> IntStream.of(mesh.nodeCorners(n)).map(mesh::endNode).toArray());
    positions = angles.nodes().positions();
  }

  static int[] innerNodes(Angles angles) {
    Topology mesh = angles.triangles();
    var dissection = new Dissection(angles);
    dissection.add(
        IntStream.range(0, mesh.nodeCount()).filter(n -> KnotMesh.isInner(mesh, n)).toArray());
    return dissection.order.toArray();
  }

  private void add(int[] nodes) {
    if (nodes.length <= SMALLEST_CUT) {
      order.addAll(nodes);
      return;
    }
    Split best =
        IntStream.range(0, 3)
            .mapToObj(axis -> split(nodes, axis))
            .min(Comparator.comparingInt(split -> split.cut.length))
            .orElseThrow();
    add(best.before);
    add(best.after);
    order.addAll(best.cut);
  }

  private Split split(int[] nodes, int axis) {
    int[] sorted =
        IntStream.of(nodes)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> positions[3 * node + axis]))
            .mapToInt(node -> node)
            .toArray();
    int half = sorted.length / 2;
    var reached = new BitSet();
    Arrays.stream(sorted, half, sorted.length)
        .forEach(node -> IntStream.of(neighbours[node]).forEach(reached::set));
    return new Split(
        Arrays.stream(sorted, 0, half).filter(node -> !reached.get(node)).toArray(),
        Arrays.stream(sorted, 0, half).filter(reached::get).toArray(),
        Arrays.copyOfRange(sorted, half, sorted.length));
  }
}
