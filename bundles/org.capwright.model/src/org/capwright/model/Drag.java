package org.capwright.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshSelection;

/**
 * Moves of nodes that become one step of the history. Each costs in proportion to the nodes moved,
 * whatever the size of the mesh. Any other change to the document cancels the drag first; after
 * that, or a commit, its methods do nothing.
 */
public final class Drag {
  private final Document document;
  private final Moves moves;
  private final String label;

  /** Its positions may lag behind. */
  private final DocumentState start;

  private final Map<Integer, double[]> origins = new LinkedHashMap<>();
  private boolean active = true;

  Drag(Document document, String label, DocumentState start) {
    this.document = document;
    moves = document.moves;
    this.start = start;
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
   * @throws InputException if a coordinate is not finite, or a body is locked or would lose its
   *     symmetry; nothing moves then
   */
  public void update(int[] nodes, double[] positions) {
    if (positions.length != 3 * nodes.length) {
      throw new IllegalArgumentException("Each node needs three coordinates");
    }
    if (!Arrays.stream(positions).allMatch(Double::isFinite)) {
      throw new InputException("A coordinate must be a finite number");
    }
    if (active) {
      Map<Integer, double[]> mirrored =
          document
              .partners()
              .map(pairs -> pairs.mirrorMove(nodes, positions))
              .orElseGet(new Placement(nodes, positions)::byNode);
      Placement placement = Placement.of(start.content().completeMove(mirrored, moves::position));
      Locks.requireFree(start, placement.nodes());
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

  /**
   * Ends a drag that has reflected its nodes, as a scaling by -1 does. In the same step, each body
   * that has moved as a whole is turned so that it faces outwards again.
   *
   * @return the edit, if a body was turned
   */
  public Optional<MeshEdit> commitReflection() {
    Optional<ControlMesh> moved = document.state().content().controlMesh().filter(any -> active);
    int[] faces =
        moved.stream()
            .flatMapToInt(
                mesh ->
                    start.bodies().stream()
                        .map(Body::faces)
                        .filter(
                            body ->
                                IntStream.of(MeshSelection.ofFaces(body).allNodes(mesh.topology()))
                                    .allMatch(origins::containsKey))
                        .flatMapToInt(IntStream::of))
            .toArray();
    if (faces.length == 0) {
      commit();
      return Optional.empty();
    }
    cancel();
    var draft = new Draft(document.mesh().orElseThrow());
    origins.keySet().forEach(node -> draft.move(node, moved.orElseThrow().position(node)));
    IntStream.of(faces).forEach(draft::flipFace);
    return Optional.of(document.apply(new PreparedEdit(label, document.state(), draft.finish())));
  }

  /** Ends the drag and puts everything back. */
  public void cancel() {
    if (active) {
      moves.place(Placement.of(origins));
      commit();
    }
  }
}
