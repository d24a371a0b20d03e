package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;

/** Takes selections from one mesh to another. */
final class Renumbering {
  private Renumbering() {}

  /** Maps a selection by its nodes and faces, and drops whatever has no image. */
  static MeshSelection map(
      MeshSelection selection,
      Topology from,
      Topology to,
      IntUnaryOperator nodes,
      IntUnaryOperator faces) {
    IntUnaryOperator edges =
        corner -> {
          int start = nodes.applyAsInt(from.node(corner));
          int end = nodes.applyAsInt(from.endNode(corner));
          return start == NONE || end == NONE ? NONE : to.findEdge(start, end);
        };
    return new MeshSelection(
        images(selection.nodes(), nodes),
        images(selection.edges(), edges),
        images(selection.faces(), faces));
  }

  /** Maps a selection between meshes that number their nodes and faces alike. */
  static MeshSelection map(MeshSelection selection, Topology from, Topology to) {
    return map(selection, from, to, node -> node, face -> face);
  }

  static int[] identity(int count) {
    return IntStream.range(0, count).toArray();
  }

  /** Returns {@code second} after {@code first}. */
  static int[] compose(int[] first, int[] second) {
    int[] both = new int[first.length];
    for (int k = 0; k < both.length; k++) {
      both[k] = first[k] == NONE ? NONE : second[first[k]];
    }
    return both;
  }

  private static int[] images(int[] indices, IntUnaryOperator map) {
    return Arrays.stream(indices).map(map).filter(index -> index != NONE).toArray();
  }
}
