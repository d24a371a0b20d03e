package org.capwright.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Limits;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.model.DocumentEvent.Kind;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.Content;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.SafeRunner;

/**
 * A model that is being edited. Each change is one step in the platform's operation history; one
 * that cannot be made throws an {@link InputException} that says why, and changes nothing.
 *
 * <p>A document may be opened on any thread, and then belongs to one. Jobs work on its {@link
 * #state}.
 */
public final class Document implements AutoCloseable {
  final History history = new History(this);
  final Moves moves = new Moves(this);

  final Adoption adoption;
  private final Extensions extensions;
  private final List<Consumer<DocumentEvent>> listeners = new CopyOnWriteArrayList<>();
  private final DocumentSurface surface = new DocumentSurface(this);
  private final DocumentFile file = new DocumentFile(this);
  private final List<String> importNotes;

  /** Lags behind the {@link #moves}. */
  private DocumentState state;

  private Optional<Symmetry> partners = Optional.empty();

  Document(DocumentState state, Extensions extensions, List<String> importNotes) {
    this.state = state;
    this.extensions = extensions;
    this.importNotes = importNotes;
    adoption = new Adoption(extensions);
    moves.startFrom(state);
    file.markSaved(history.revision());
  }

  /** Starts a document on a control mesh or a spline, in the first scheme that adopts it. */
  public static Document of(Object meshOrSpline, Extensions extensions) {
    return new Document(
        Adoption.byAny(meshOrSpline, extensions, note -> {}), extensions, List.of());
  }

  /** Starts a document, with no file and no history, on all that another one held. */
  public static Document copyOf(DocumentState state, Extensions extensions) {
    return new Document(state, extensions, List.of());
  }

  /**
   * Opens a .capw file, or imports one of any other readable format. It builds no surface yet.
   *
   * @throws InputException if the file is missing or faulty
   */
  public static Document open(Path path, Extensions extensions, Progress progress) {
    return DocumentFile.open(path, OptionalDouble.empty(), extensions, progress);
  }

  /**
   * Imports a mesh, and merges its nodes that lie within a finite distance of each other.
   *
   * @throws InputException if the file is missing or faulty, or holds something else than a mesh
   */
  public static Document importWelded(
      Path path, double distance, Extensions extensions, Progress progress) {
    return DocumentFile.open(path, OptionalDouble.of(distance), extensions, progress);
  }

  /** Returns the constructions, schemes and formats that it works with. */
  public Extensions extensions() {
    return extensions;
  }

  /** Returns what keeps its surface up to date. */
  public DocumentSurface surface() {
    return surface;
  }

  /** Returns what saves it, and knows whether that is needed. */
  public DocumentFile file() {
    return file;
  }

  /** Returns the context of this document's steps in the platform's operation history. */
  public IUndoContext undoContext() {
    return history.context;
  }

  /** Returns a snapshot. The first call after a move copies all positions. */
  public DocumentState state() {
    state = moves.catchUp(state);
    return state;
  }

  /** Returns the control mesh of the {@link #state}, if the scheme has one. */
  public Optional<ControlMesh> mesh() {
    return state().content().mesh();
  }

  /** Returns the mesh's connectivity, at no cost during a drag. */
  public Optional<Topology> topology() {
    return state.content().mesh().map(ControlMesh::topology);
  }

  /** Returns the number of nodes, at no cost during a drag. */
  public int nodeCount() {
    return moves.nodeCount();
  }

  /** Returns x, y and z of a node, at no cost during a drag. */
  public double[] position(int node) {
    return moves.position(node);
  }

  /** Returns the id of the scheme, at no cost during a drag. */
  public String scheme() {
    return state.scheme();
  }

  /** Returns what the coordinates stand for. */
  public LengthUnit unit() {
    return state.unit();
  }

  /** Returns how its mesh is to be covered. */
  public SurfaceOptions options() {
    return state.options();
  }

  /** Returns the plane of symmetry, if edits are mirrored. */
  public Optional<Mirror> mirror() {
    return state.mirror();
  }

  /** Says why the document can be neither shown nor changed, but only saved as it came. */
  public Optional<String> readOnlyReason() {
    return UnreadContent.reason(state.content());
  }

  /**
   * Returns the importer's remarks and a line for each construction or linked file that is missing.
   */
  public List<String> notes() {
    var notes = new ArrayList<>(importNotes);
    notes.addAll(Choices.notes(options(), extensions.surfacer()));
    notes.addAll(state.links().notes());
    return notes;
  }

  /** Adds a listener. It must not change the document; if it throws, that is logged. */
  public void addListener(Consumer<DocumentEvent> listener) {
    listeners.add(listener);
  }

  /** Removes a listener, if it was added. */
  public void removeListener(Consumer<DocumentEvent> listener) {
    listeners.remove(listener);
  }

  /** Begins a run of moves that will be one step with the given name. */
  public Drag beginDrag(String label) {
    prepareChange();
    if (state.bodyTable().hasSymmetry()) {
      // A body may have moved, and its plane or axis with it.
      partners = Optional.empty();
    }
    return moves.begin(new Drag(this, label, state));
  }

  /** Moves nodes in one step; {@code newPositions} has x, y and z of each. */
  public void move(String label, int[] nodes, double[] newPositions) {
    Drag single = beginDrag(label);
    try {
      single.update(nodes, newPositions);
    } finally {
      single.commit();
    }
  }

  /** Changes the mesh, on both sides if there is mirror symmetry. */
  public MeshEdit edit(MeshOperation operation, MeshSelection selection) {
    prepareChange();
    return apply(PreparedEdit.of(state(), operation, selection));
  }

  /**
   * Runs an installed {@link Operation}, such as {@code thicken}, as one step.
   *
   * @param values by the keys of its fields; the others keep their suggestions
   */
  public PreparedEdit run(String operation, MeshSelection selection, Map<String, ?> values) {
    prepareChange();
    Workpiece work = Workpiece.of(state(), selection, extensions, Progress.NONE);
    PreparedEdit prepared = extensions.operation(operation).prepare(work, values);
    apply(prepared);
    return prepared;
  }

  /** Makes an edit that was worked out for the present state, perhaps in a Job. */
  public MeshEdit apply(PreparedEdit prepared) {
    prepareChange();
    if (!state().equals(prepared.before)) {
      throw new InputException("The document has changed in the meantime; try again");
    }
    change(prepared.label, prepared.before, prepared.after, prepared.backward, prepared.forward);
    return prepared.edit();
  }

  /** Says what the coordinates stand for. It does not scale them. */
  public void setUnit(LengthUnit unit) {
    prepareChange();
    change("Change Unit", state().withUnit(unit));
  }

  /**
   * Names the parts, in one step. A connected part of a mesh takes the name of most of its faces.
   */
  public void setPartNames(String label, PartNames names) {
    prepareChange();
    change(label, state().withPartNames(Naming.fitted(names, state().content())));
  }

  /**
   * Colours, hides or locks the bodies that a selection touches, in one step. Each keeps its
   * symmetry.
   */
  public void setBodies(String label, MeshSelection bodies, UnaryOperator<BodySettings> change) {
    prepareChange();
    change(
        label,
        Workpiece.of(state(), bodies, extensions, Progress.NONE)
            .withBodies(bodies, change)
            .state());
  }

  /** Shows the bodies that a selection touches and hides all others, in one step. */
  public void isolate(MeshSelection bodies) {
    prepareChange();
    DocumentState dark = state().withBodies(state().bodies(), body -> body.withHidden(true));
    change("Isolate", dark.withBodies(dark.bodies(bodies), body -> body.withHidden(false)));
  }

  /** Puts other reference images in place, in one step. */
  public void setImages(String label, List<ReferenceImage> images) {
    prepareChange();
    change(label, state().withLinks(new Links(images, state.references())));
  }

  /** Puts other scans and surfaces to model against in place, in one step. */
  public void setReferences(String label, List<Reference> references) {
    prepareChange();
    change(label, state().withLinks(new Links(state.images(), references)));
  }

  /** Changes how the mesh is covered, in one step. */
  public void setOptions(SurfaceOptions options) {
    prepareChange();
    change("Change Surface Options", state().withOptions(options));
  }

  /**
   * Changes the continuity in one step, and the highest degree to the default for it. G2 also
   * replaces {@link OldCaps}, so that an old document gets the same surface as a new one.
   */
  public void setContinuity(Continuity wanted) {
    prepareChange();
    if (wanted != options().continuity()) {
      int usual = SurfaceOptions.DEFAULT.withContinuity(options().continuity()).maxDegree();
      SurfaceOptions next = options().withMaxDegree(usual).withContinuity(wanted);
      change(
          "Change Continuity",
          state().withOptions(wanted == Continuity.G2 ? OldCaps.replaced(next) : next));
    }
  }

  /**
   * Chooses the construction to ask first for the selected faces and nodes, and for their mirror
   * images; or, with no id, leaves it to the options again.
   */
  public void chooseConstruction(MeshSelection selection, Optional<String> id) {
    prepareChange();
    MeshSelection places =
        partners().map(pairs -> selection.with(pairs.image(selection))).orElse(selection);
    SurfaceOptions chosen = Choices.with(options(), places, id);
    Locks.requireFree(state(), places);
    change("Choose Construction", state().withOptions(chosen));
  }

  /** Turns mirror symmetry off, or on as {@link PreparedEdit#mirroring} does. */
  public void setMirror(Optional<Mirror> mirror) {
    prepareChange();
    if (mirror.isPresent()) {
      apply(PreparedEdit.mirroring(state(), mirror.get()));
    } else {
      change("Mirror Symmetry Off", state().withMirror(mirror));
    }
  }

  /**
   * Puts other content of the same scheme in place: the way in for a scheme's own edits. If the
   * faces differ, the choices for single faces and nodes lapse; if the mesh does, the symmetry.
   */
  public void setContent(String label, Content content) {
    prepareChange();
    change(label, Locks.kept(state(), state().replacing(state.scheme(), content)));
  }

  /**
   * Puts content of any installed scheme in place, as {@link #setContent(String, Content)} does.
   */
  public void setContent(String label, String scheme, Content content) {
    prepareChange();
    requireScheme(scheme);
    DocumentState next = state().replacing(scheme, content);
    if (imported().orElse(content) instanceof BSplineModel model && mesh().isEmpty()) {
      next = next.withPartNames(Naming.bySurface(state().partNames(), model, content));
    }
    change(label, Locks.kept(state(), next));
  }

  /**
   * Does the same for content whose faces each stand for a present one, and take its name. Content
   * without a mesh takes the colours too.
   */
  public void setContent(String label, String scheme, Content content, int[] sourceFaces) {
    prepareChange();
    requireScheme(scheme);
    change(label, Locks.kept(state(), state().replacing(scheme, content, sourceFaces)));
  }

  /**
   * Returns the mesh or spline that the file format gave, while the content is that of the import.
   */
  public Optional<Object> imported() {
    return adoption.sourceOf(state().content());
  }

  /** Hands the mesh to another scheme. */
  public void setScheme(String id) {
    prepareChange();
    if (!id.equals(state.scheme())) {
      setContent("Change Scheme", id, contentIn(id).get());
    }
  }

  /** Returns the slow part of {@link #setScheme}, which may then be run on any thread. */
  public Supplier<Content> contentIn(String scheme) {
    return adoption.by(scheme, state().content());
  }

  /** Forgets the history and stops all background work. It does not save. */
  @Override
  public void close() {
    moves.cancelDrag();
    surface.close();
    history.forget();
    fire(new DocumentEvent(Kind.CLOSED));
    listeners.clear();
  }

  void fire(DocumentEvent event) {
    for (Consumer<DocumentEvent> listener : listeners) {
      try {
        SafeRunner.run(() -> listener.accept(event));
      } catch (OutOfMemoryError e) {
        // The change has been made, so it must still reach the history and the other listeners.
        SafeRunner.run(
            () -> {
              throw new InputException(Limits.OUT_OF_MEMORY, e);
            });
      }
    }
  }

  void change(String label, DocumentState next) {
    Optional<String> stray = Choices.stray(next);
    if (stray.isPresent()) {
      throw new InputException("There is no " + stray.get() + " to choose a construction for");
    }
    change(
        label,
        state(),
        next,
        new StateDifference(next, state()),
        new StateDifference(state(), next));
  }

  /** The step leads from {@code before}, which only in an {@link Adjustment} is not the state. */
  void change(
      String label,
      DocumentState before,
      DocumentState next,
      StateDifference backward,
      StateDifference forward) {
    if (!next.equals(state())) {
      install(next);
    }
    if (!next.equals(before)) {
      history.record(
          label, () -> install(backward.apply(state())), () -> install(forward.apply(state())));
    }
  }

  private void install(DocumentState next) {
    DocumentState old = state();
    boolean newContent = !next.content().equals(old.content());
    state = next;
    if (newContent
        || !next.mirror().equals(old.mirror())
        || !next.bodyTable().equals(old.bodyTable())) {
      partners = Optional.empty();
    }
    if (newContent) {
      moves.startFrom(next);
    }
    if (newContent || !next.options().equals(old.options())) {
      surface.discard();
    }
    if (newContent) {
      fire(new DocumentEvent(Kind.CONTENT));
    }
    if (!next.equals(old.withContent(next.content()))) {
      fire(new DocumentEvent(Kind.SETTINGS));
    }
  }

  private void requireScheme(String id) {
    if (extensions.scheme(id).isEmpty()) {
      throw new InputException("There is no scheme " + id);
    }
  }

  /** The partners are found when first needed, and hold until the mesh or the plane changes. */
  Optional<Symmetry> partners() {
    if (partners.isEmpty() && (state.mirror().isPresent() || state.bodyTable().hasSymmetry())) {
      partners = state().symmetry();
    }
    return partners;
  }

  void prepareChange() {
    UnreadContent.requireRead(state.content());
    moves.cancelDrag();
  }
}
