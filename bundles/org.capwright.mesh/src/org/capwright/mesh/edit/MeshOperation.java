package org.capwright.mesh.edit;

import java.util.Optional;
import java.util.function.BiFunction;
import org.capwright.mesh.ControlMesh;

/** An edit with its name and settings, ready for a selection. {@link MeshOperations} has them. */
public final class MeshOperation {
  /** How an operation takes in the mirror image of its selection. */
  enum Mirroring {
    /** It does both at once. */
    TOGETHER,
    /** It runs again on the image, unless the first result is symmetric already. */
    IN_TURN,
    /** The same, but each run has the faces of both sides. */
    IN_TURN_WITH_ALL_FACES
  }

  private final String label;
  private final Mirroring mirroring;
  private final BiFunction<ControlMesh, MeshSelection, MeshEdit> edit;

  MeshOperation(
      String label, Mirroring mirroring, BiFunction<ControlMesh, MeshSelection, MeshEdit> edit) {
    this.label = label;
    this.mirroring = mirroring;
    this.edit = edit;
  }

  /**
   * Makes an operation from a function, which will use a {@link Draft}. Under symmetry it is given
   * its selection together with the mirror image.
   */
  public static MeshOperation together(
      String label, BiFunction<ControlMesh, MeshSelection, MeshEdit> edit) {
    return new MeshOperation(label, Mirroring.TOGETHER, edit);
  }

  /** The same, but under symmetry it runs again on the image, unless that is done already. */
  public static MeshOperation inTurn(
      String label, BiFunction<ControlMesh, MeshSelection, MeshEdit> edit) {
    return new MeshOperation(label, Mirroring.IN_TURN, edit);
  }

  /** Returns the name for menus and the history, such as "Insert Edge Loop". */
  public String label() {
    return label;
  }

  /**
   * Edits a mesh.
   *
   * @throws EditException if the operation does not apply to the selection
   */
  public MeshEdit apply(ControlMesh mesh, MeshSelection selection) {
    selection.requireIn(mesh.topology());
    return edit.apply(mesh, selection);
  }

  /** Tries the operation, at its full cost, and tells why it does not apply. */
  public Optional<String> whyNot(ControlMesh mesh, MeshSelection selection) {
    try {
      apply(mesh, selection);
      return Optional.empty();
    } catch (EditException e) {
      return Optional.of(e.getMessage());
    }
  }

  Mirroring mirroring() {
    return mirroring;
  }
}
