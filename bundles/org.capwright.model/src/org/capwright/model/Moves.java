package org.capwright.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Where a document's nodes are now. Its state lags behind, so that a move copies nothing. */
final class Moves {
  private final Document document;
  private double[] positions = {};
  private boolean moved;
  private @Nullable Drag drag;

  Moves(Document document) {
    this.document = document;
  }

  void startFrom(DocumentState state) {
    positions = state.content().positions();
  }

  /** Returns the document's state with the moves since the last call. */
  DocumentState catchUp(DocumentState state) {
    if (!moved) {
      return state;
    }
    moved = false;
    return state.withContent(state.content().withPositions(positions));
  }

  int nodeCount() {
    return positions.length / 3;
  }

  double[] position(int node) {
    Objects.checkIndex(node, nodeCount());
    return Arrays.copyOfRange(positions, 3 * node, 3 * node + 3);
  }

  Placement placementOf(int[] nodes) {
    return new Placement(
        nodes,
        IntStream.of(nodes).mapToObj(this::position).flatMapToDouble(Arrays::stream).toArray());
  }

  void place(Placement placement) {
    int[] nodes = placement.nodes();
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(placement.positions(), 3 * k, positions, 3 * nodes[k], 3);
    }
    if (nodes.length > 0) {
      moved = true;
      int[] patches = document.surface().follow(placement);
      document.fire(new DocumentEvent(DocumentEvent.Kind.POSITIONS, nodes, patches));
    }
  }

  Drag begin(Drag begun) {
    drag = begun;
    return begun;
  }

  void finishDrag(String label, Placement before) {
    drag = null;
    Placement after = placementOf(before.nodes());
    if (!Arrays.equals(before.positions(), after.positions())) {
      document.history.record(label, () -> place(before), () -> place(after));
    }
    document.surface().settle();
  }

  boolean isDragging() {
    return drag != null;
  }

  void cancelDrag() {
    if (drag != null) {
      drag.cancel();
    }
  }
}
