package org.capwright.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.BodySymmetry;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.mesh.support.EditProgress;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.LiveSurface;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A document's mesh, surface and selection on their way through an {@link Operation}. Each change
 * gives a new workpiece, on both sides if there is mirror symmetry, with the names and the chosen
 * constructions carried along. For one thread at a time.
 */
public final class Workpiece {
  private final DocumentState state;
  private final Extensions extensions;
  private final Progress progress;
  private final MeshEdit sinceStart;
  private final List<Note> notes;
  private @Nullable LiveSurface built;

  /**
   * Something that the user should know of a result.
   *
   * @param places x, y and z of each spot that a warning is about
   */
  public record Note(String text, boolean isWarning, List<double[]> places) {}

  private Workpiece(
      DocumentState state,
      Extensions extensions,
      Progress progress,
      MeshEdit sinceStart,
      List<Note> notes) {
    this.state = state;
    this.extensions = extensions;
    this.progress = progress;
    this.sinceStart = sinceStart;
    this.notes = notes;
  }

  /**
   * Starts from a document's state.
   *
   * @throws org.capwright.kernel.InputException if that has no mesh, or the selection is not part
   *     of it
   */
  public static Workpiece of(
      DocumentState state, MeshSelection selection, Extensions extensions, Progress progress) {
    ControlMesh mesh = PreparedEdit.mesh(state);
    selection.requireIn(mesh.topology());
    return new Workpiece(
        state, extensions, progress, MeshEdit.inPlace(mesh, mesh, selection), List.of());
  }

  /** Returns all that the document would hold. */
  public DocumentState state() {
    return state;
  }

  /** Returns the control mesh. */
  public ControlMesh mesh() {
    return sinceStart.mesh();
  }

  /** Returns what the user selected, or what the latest change did. */
  public MeshSelection selection() {
    return sinceStart.selection();
  }

  /** Returns the selection and its mirror image, if there is symmetry. */
  public MeshSelection selectionOnBothSides() {
    return symmetry().map(pairs -> selection().with(pairs.image(selection()))).orElse(selection());
  }

  /** Returns what has become of the first workpiece's nodes and faces. */
  public MeshEdit sinceStart() {
    return sinceStart;
  }

  /** Returns what is installed. */
  public Extensions extensions() {
    return extensions;
  }

  /** Returns what hears how far the operation has come, and may cancel it. */
  public Progress progress() {
    return progress;
  }

  /** Returns the surface, which the first call builds. Callers must not move it. */
  public LiveSurface surface() {
    LiveSurface surface = built == null ? buildSurface() : built;
    built = surface;
    return surface;
  }

  /** Builds a surface of the caller's own, such as one to try moves on. */
  public LiveSurface buildSurface() {
    return state.build(extensions, progress.part(0, 0));
  }

  /** Returns the surface that another mesh would have in this document. */
  public LiveSurface surfaceOf(ControlMesh other) {
    return Adoption.byAny(other, extensions, note -> {})
        .withOptions(state.options().withFaceChoices(Map.of()).withNodeChoices(Map.of()))
        .build(extensions, progress.part(0, 0));
  }

  /** Edits the selection, and selects what the edit does. */
  public Workpiece edit(MeshOperation operation) {
    return edit(operation, progress.part(0, 0));
  }

  /** The same, for an edit that is long enough to have a share of the progress. */
  public Workpiece edit(MeshOperation operation, Progress share) {
    return after(
        EditProgress.during(share, () -> PreparedEdit.mirrored(state, operation, selection())));
  }

  /**
   * Moves nodes, each to its x, y and z.
   *
   * @throws org.capwright.kernel.InputException if a coordinate is not finite
   */
  public Workpiece move(Map<Integer, double[]> moves) {
    Placement wanted = Placement.of(moves);
    if (!Arrays.stream(wanted.positions()).allMatch(Double::isFinite)) {
      throw new EditException("This would put a node at no finite position");
    }
    double[] positions = mesh().positions();
    symmetry()
        .map(pairs -> pairs.mirrorMove(wanted.nodes(), wanted.positions()))
        .orElse(moves)
        .forEach((node, position) -> System.arraycopy(position, 0, positions, 3 * node, 3));
    return after(MeshEdit.inPlace(mesh(), mesh().withPositions(positions), selection()));
  }

  /**
   * Does the same for the result of a fit, which is only nearly symmetric. Of a node and its images
   * one leads even if a whole body moves, so that the body keeps its plane or axis.
   */
  public Workpiece moveFitted(Map<Integer, double[]> moves) {
    Map<Integer, double[]> leaders = new LinkedHashMap<>(moves);
    symmetry()
        .ifPresent(
            pairs ->
                leaders
                    .keySet()
                    .removeIf(
                        node ->
                            IntStream.of(pairs.orbit(node))
                                .anyMatch(image -> image < node && moves.containsKey(image))));
    return move(leaders);
  }

  /** Selects something else. */
  public Workpiece selecting(MeshSelection selection) {
    selection.requireIn(mesh().topology());
    return sameSurface(state, sinceStart.selecting(selection), notes);
  }

  /** Gives the parts other names. */
  public Workpiece named(PartNames names) {
    return sameSurface(
        state.withPartNames(Naming.fitted(names, state.content())), sinceStart, notes);
  }

  /** Changes the settings of the bodies that a selection touches. */
  public Workpiece withBodies(MeshSelection bodies, UnaryOperator<BodySettings> change) {
    return sameSurface(
        state.withBodies(
            state.bodies(bodies), old -> change.apply(old).withSymmetry(old.symmetry())),
        sinceStart,
        notes);
  }

  /**
   * Gives the bodies that a selection touches a symmetry, in place of the whole mesh's mirror; or
   * takes theirs away.
   *
   * @throws org.capwright.kernel.InputException if one of them cannot have it: see {@link
   *     BodySymmetry#symmetrize}
   */
  public Workpiece withSymmetry(MeshSelection bodies, Optional<BodySymmetry> symmetry) {
    int[] faces = state.bodies(bodies).stream().mapToInt(Body::firstFace).toArray();
    Workpiece work = this;
    for (int k = 0; k < faces.length && symmetry.isPresent(); k++) {
      MeshEdit edit = symmetry.get().symmetrize(work.mesh(), faces[k]);
      work = work.after(edit.selecting(edit.carry(work.selection())));
    }
    DocumentState next = symmetry.isPresent() ? work.state.withMirror(Optional.empty()) : state;
    return work.sameSurface(
        next.withBodies(
            next.bodies(MeshSelection.ofFaces(faces)), old -> old.withSymmetry(symmetry)),
        work.sinceStart,
        notes);
  }

  /** Chooses other constructions for single faces and nodes. */
  public Workpiece choosing(Map<Integer, String> faces, Map<Integer, String> nodes) {
    SurfaceOptions options = state.options().withFaceChoices(faces).withNodeChoices(nodes);
    return new Workpiece(state.withOptions(options), extensions, progress, sinceStart, notes);
  }

  /** Adds a sentence for the status line. */
  public Workpiece telling(String text) {
    return with(new Note(text, false, List.of()));
  }

  /** Says that the result differs from what was asked, and marks x, y and z of some places. */
  public Workpiece warning(String text, List<double[]> places) {
    return with(new Note(text, true, List.copyOf(places)));
  }

  List<Note> notes() {
    return notes;
  }

  private Workpiece with(Note note) {
    return sameSurface(state, sinceStart, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  private Workpiece sameSurface(DocumentState next, MeshEdit edit, List<Note> allNotes) {
    var same = new Workpiece(next, extensions, progress, edit, allNotes);
    same.built = built;
    return same;
  }

  private Workpiece after(MeshEdit edit) {
    MeshEdit whole = sinceStart.then(edit).selecting(edit.selection());
    return new Workpiece(PreparedEdit.after(state, edit), extensions, progress, whole, notes);
  }

  private Optional<Symmetry> symmetry() {
    return state.symmetry();
  }
}
