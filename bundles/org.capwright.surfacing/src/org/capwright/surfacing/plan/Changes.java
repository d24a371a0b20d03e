package org.capwright.surfacing.plan;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.SurfaceOptions;

/** Finds the faces whose covers an edit may have changed. It goes by numbers, not by history. */
final class Changes {
  /** The faces at a changed node, and the two layers from which a construction may see those. */
  private static final int LAYERS = 3;

  private final Topology before;
  private final Topology after;
  private BitSet nodes;

  Changes(Topology before, Topology after) {
    this.before = before;
    this.after = after;
    nodes = new BitSet();
    for (int face = 0; face < Math.max(before.faceCount(), after.faceCount()); face++) {
      if (!isSame(face)) {
        markFace(face);
      }
    }
  }

  void addChoices(SurfaceOptions first, SurfaceOptions second) {
    forEachDifference(first.faceChoices(), second.faceChoices(), this::markFace);
    forEachDifference(first.nodeChoices(), second.nodeChoices(), nodes::set);
  }

  /** Returns faces of the new mesh. */
  BitSet faces() {
    var faces = new BitSet();
    for (int layer = 0; layer < LAYERS; layer++) {
      int[] reached = nodes.get(0, after.nodeCount()).stream().toArray();
      nodes = new BitSet();
      for (int node : reached) {
        for (int corner : after.nodeCorners(node)) {
          if (!faces.get(after.face(corner))) {
            faces.set(after.face(corner));
            markNodes(after, after.face(corner));
          }
        }
      }
    }
    return faces;
  }

  private boolean isSame(int face) {
    if (face >= Math.min(before.faceCount(), after.faceCount())
        || before.faceSize(face) != after.faceSize(face)
        || before.isHole(face) != after.isHole(face)) {
      return false;
    }
    int shift = after.faceCorner(face) - before.faceCorner(face);
    for (int corner = before.faceCorner(face); corner < before.faceCorner(face + 1); corner++) {
      int node = before.node(corner);
      if (node != after.node(corner + shift)
          || before.nodeSharpness(node) != after.nodeSharpness(node)
          || before.edgeSharpness(corner) != after.edgeSharpness(corner + shift)) {
        return false;
      }
    }
    return true;
  }

  private void markFace(int face) {
    markNodes(before, face);
    markNodes(after, face);
  }

  private void markNodes(Topology mesh, int face) {
    if (face < mesh.faceCount()) {
      for (int corner = mesh.faceCorner(face); corner < mesh.faceCorner(face + 1); corner++) {
        nodes.set(mesh.node(corner));
      }
    }
  }

  private static void forEachDifference(
      Map<Integer, String> first, Map<Integer, String> second, IntConsumer action) {
    Stream.concat(first.keySet().stream(), second.keySet().stream())
        .filter(place -> place >= 0 && !Objects.equals(first.get(place), second.get(place)))
        .forEach(action::accept);
  }
}
