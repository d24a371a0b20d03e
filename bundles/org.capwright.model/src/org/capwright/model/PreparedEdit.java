package org.capwright.model;

import java.util.List;
import java.util.Optional;
import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.SymmetricEdit;
import org.capwright.surfacing.scheme.Content;

/** An edit that has been worked out, on any thread, and waits for {@link Document#apply}. */
public final class PreparedEdit {
  final String label;
  final DocumentState before;
  final DocumentState after;
  final StateDifference backward;
  final StateDifference forward;
  private final MeshEdit edit;
  private final List<Workpiece.Note> notes;

  private PreparedEdit(
      String label,
      DocumentState before,
      DocumentState after,
      MeshEdit edit,
      List<Workpiece.Note> notes) {
    this.label = label;
    this.before = before;
    this.after = after;
    this.edit = edit;
    this.notes = notes;
    backward = new StateDifference(after, before);
    forward = new StateDifference(before, after);
  }

  PreparedEdit(String label, DocumentState before, MeshEdit edit) {
    this(label, before, after(before, edit), edit, List.of());
  }

  PreparedEdit(String label, DocumentState before, Workpiece result) {
    this(label, before, result.state(), result.sinceStart(), result.notes());
  }

  /**
   * Works out an operation, on both sides if the state has mirror symmetry.
   *
   * @throws InputException if it does not apply; the message says why
   */
  public static PreparedEdit of(
      DocumentState state, MeshOperation operation, MeshSelection selection) {
    return new PreparedEdit(operation.label(), state, mirrored(state, operation, selection));
  }

  /**
   * Works out turning on mirror symmetry, which gives half a mesh its other half.
   *
   * @throws InputException if the mesh is neither a half nor symmetric
   */
  public static PreparedEdit mirroring(DocumentState state, Mirror mirror) {
    MeshEdit edit = mirror.symmetrize(mesh(state));
    DocumentState whole = after(state, edit).withMirror(Optional.of(mirror));
    DocumentState after =
        whole.withBodies(whole.bodies(), body -> body.withSymmetry(Optional.empty()));
    return new PreparedEdit("Mirror Symmetry", state, after, edit, List.of());
  }

  /** Returns the new mesh, what became of the old one's parts, and what to select next. */
  public MeshEdit edit() {
    return edit;
  }

  /** Returns what the user should know of the result. */
  public List<Workpiece.Note> notes() {
    return notes;
  }

  static MeshEdit mirrored(DocumentState state, MeshOperation operation, MeshSelection selection) {
    ControlMesh mesh = mesh(state);
    if (state.mirror().isEmpty() && state.bodyTable().hasSymmetry()) {
      return SymmetricEdit.ofBodies(
          operation, mesh, selection, face -> state.bodySettings(face).symmetry());
    }
    return state
        .mirror()
        .map(mirror -> mirror.apply(operation, mesh, selection))
        .orElseGet(() -> operation.apply(mesh, selection));
  }

  static DocumentState after(DocumentState before, MeshEdit edit) {
    return Locks.kept(before, carried(before, edit));
  }

  static DocumentState carried(DocumentState before, MeshEdit edit) {
    Content content = before.content().edited(edit);
    return before
        .withContent(content)
        .withBodyTable(before.bodyTable().carried(content, edit::sourceFace))
        .withOptions(Choices.carry(before.options(), mesh(before).topology(), edit))
        .withPartNames(Naming.afterEdit(before.partNames(), edit));
  }

  static ControlMesh mesh(DocumentState state) {
    UnreadContent.requireRead(state.content());
    return state
        .content()
        .mesh()
        .orElseThrow(() -> new InputException("This kind of spline has no polygon mesh to edit"));
  }
}
