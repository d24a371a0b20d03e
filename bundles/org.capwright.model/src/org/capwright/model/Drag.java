package org.capwright.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.capwright.kernel.InputException;
import org.capwright.surfacing.scheme.Content;

/**
 * Moves of nodes that become one step of the history. Each costs in proportion to the nodes moved,
 * whatever the size of the mesh. Any other change to the document cancels the drag first; after
 * that, or a commit, its methods do nothing.
 */
public final class Drag {
  private final Document document;
  private final Moves moves;
  private final String label;
  private final Content content;
  private final Map<Integer, double[]> origins = new LinkedHashMap<>();
  private boolean active = true;

  Drag(Document document, String label, Content content) {
    this.document = document;
    moves = document.moves;
    this.content = content;
    this.label = label;
  }

  /** Tells whether it has been neither committed nor cancelled. */
  public boolean isActive() {
    return active;
  }

  /** Returns where a node was when the drag began. */
  public double[] origin(int node) {
    double[] origin = origins.get(node);
    return origin == null ? document.position(node) : origin.clone();
  }

  /**
   * Puts nodes, and with mirror symmetry their partners, in new places.
   *
   * @param positions x, y and z of each of the nodes
   * @throws InputException if a coordinate is not finite; nothing moves then
   */
  public void update(int[] nodes, double[] positions) {
    if (positions.length != 3 * nodes.length) {
      throw new IllegalArgumentException("Each node needs three coordinates");
    }
    if (!Arrays.stream(positions).allMatch(Double::isFinite)) {
      throw new InputException("A coordinate must be a finite number");
    }
    if (active) {
      Placement mirrored = document.mirrorImages.addedTo(new Placement(nodes.clone(), positions));
      Placement placement = Placement.of(content.completeMove(mirrored.byNode(), moves::position));
      for (int node : placement.nodes()) {
        origins.computeIfAbsent(node, document::position);
      }
      moves.place(placement);
    }
  }

  /** Ends the drag as one step, or as none if everything is back where it was. */
  public void commit() {
    if (active) {
      active = false;
      moves.finishDrag(label, Placement.of(origins));
    }
  }

  /** Ends the drag and puts everything back. */
  public void cancel() {
    if (active) {
      moves.place(Placement.of(origins));
      commit();
    }
  }
}
