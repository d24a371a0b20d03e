package org.capwright.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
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
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A model that is being edited. Each change is one step in the platform's operation history; one
 * that cannot be made throws an {@link InputException} that says why, and changes nothing.
 *
 * <p>A document may be opened on any thread, and then belongs to one. Jobs work on its {@link
 * #state}.
 */
public final class Document implements AutoCloseable {
  private static final int UNDO_LIMIT = 1000;

  private final Extensions extensions;
  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final IUndoContext undoContext = new ObjectUndoContext(this, "Capwright document");
  private final List<Consumer<DocumentEvent>> listeners = new CopyOnWriteArrayList<>();
  private final DocumentSurface surface = new DocumentSurface(this);
  private final DocumentFile file = new DocumentFile(this);
  private final List<String> importNotes;

  /** Lags behind {@link #positions} while {@link #moved}, so that a move copies nothing. */
  private DocumentState state;

  private double[] positions;
  private boolean moved;
  private Optional<Symmetry> symmetry = Optional.empty();
  private @Nullable Drag drag;

  /** Stands for the place in the history; undo brings back the earlier one. */
  private Object revision = new Object();

  private Optional<Source> source = Optional.empty();

  private record Source(Object imported, Content content) {}

  Document(DocumentState state, Extensions extensions, List<String> importNotes) {
    this.state = state;
    this.extensions = extensions;
    this.importNotes = importNotes;
    positions = state.content().positions();
    file.markSaved(revision);
  }

  /** Starts a document on a control mesh or a spline, in the first scheme that adopts it. */
  public static Document of(Object meshOrSpline, Extensions extensions) {
    return new Document(Adoption.byAny(meshOrSpline, extensions), extensions, List.of());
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
    return undoContext;
  }

  /** Returns a snapshot. The first call after a move copies all positions. */
  public DocumentState state() {
    if (moved) {
      state = state.withContent(state.content().withPositions(positions));
      moved = false;
    }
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
    return positions.length / 3;
  }

  /** Returns x, y and z of a node, at no cost during a drag. */
  public double[] position(int node) {
    Objects.checkIndex(node, nodeCount());
    return Arrays.copyOfRange(positions, 3 * node, 3 * node + 3);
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

  /** Returns the importer's remarks and a line for each construction that is not installed. */
  public List<String> notes() {
    var notes = new ArrayList<>(importNotes);
    notes.addAll(Choices.notes(options(), extensions.surfacer()));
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
    var begun = new Drag(this, label);
    drag = begun;
    return begun;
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

  /** Makes an edit that was worked out for the present state, perhaps in a Job. */
  public MeshEdit apply(PreparedEdit prepared) {
    prepareChange();
    if (!state().equals(prepared.before)) {
      throw new InputException("The document has changed in the meantime; try again");
    }
    change(prepared.label, prepared.after, prepared.backward, prepared.forward);
    return prepared.edit();
  }

  /** Says what the coordinates stand for. It does not scale them. */
  public void setUnit(LengthUnit unit) {
    prepareChange();
    change("Change Unit", state().withUnit(unit));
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
    Optional<Symmetry> pairs = symmetry();
    int[] faces = withImages(selection.faces(), f -> pairs.map(s -> s.faceImage(f)).orElse(f));
    int[] nodes = withImages(selection.nodes(), n -> pairs.map(s -> s.nodeImage(n)).orElse(n));
    SurfaceOptions chosen =
        options()
            .withFaceChoices(Choices.with(options().faceChoices(), faces, id))
            .withNodeChoices(Choices.with(options().nodeChoices(), nodes, id));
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
    change(label, state().replacing(state.scheme(), content));
  }

  /**
   * Puts content of any installed scheme in place, as {@link #setContent(String, Content)} does.
   */
  public void setContent(String label, String scheme, Content content) {
    prepareChange();
    if (extensions.scheme(scheme).isEmpty()) {
      throw new InputException("There is no scheme " + scheme);
    }
    change(label, state().replacing(scheme, content));
  }

  /**
   * Returns the mesh or spline that the file format gave, while the content is that of the import.
   */
  public Optional<Object> imported() {
    return source.filter(read -> read.content.equals(state().content())).map(Source::imported);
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
    Content present = state().content();
    Optional<Object> imported = imported();
    return () -> Adoption.by(scheme, present, imported, extensions);
  }

  /** Forgets the history and stops all background work. It does not save. */
  @Override
  public void close() {
    cancelDrag();
    surface.close();
    history.dispose(undoContext, true, true, true);
    fire(new DocumentEvent(Kind.CLOSED));
    listeners.clear();
  }

  void importedFrom(Object imported) {
    source = Optional.of(new Source(imported, state.content()));
  }

  Object revision() {
    return revision;
  }

  void fire(DocumentEvent event) {
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(event)));
  }

  /** Adds what mirror symmetry and the scheme ask for. */
  Placement completed(Placement wanted) {
    Placement mirrored =
        symmetry()
            .map(pairs -> Placement.of(pairs.mirrorMove(wanted.nodes(), wanted.positions())))
            .orElse(wanted);
    return Placement.of(state.content().completeMove(mirrored.byNode(), this::position));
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
      fire(new DocumentEvent(Kind.POSITIONS, nodes, surface.follow(placement)));
    }
  }

  void finishDrag(String label, Placement before, Placement after) {
    drag = null;
    if (!Arrays.equals(before.positions(), after.positions())) {
      record(label, () -> place(before), () -> place(after));
    }
    surface.settle();
  }

  boolean isDragging() {
    return drag != null;
  }

  void cancelDrag() {
    Drag present = drag;
    if (present != null) {
      present.cancel();
    }
  }

  void change(String label, DocumentState next) {
    Optional<String> stray = Choices.stray(next);
    if (stray.isPresent()) {
      throw new InputException("There is no " + stray.get() + " to choose a construction for");
    }
    change(label, next, new StateDifference(next, state()), new StateDifference(state(), next));
  }

  private void change(
      String label, DocumentState next, StateDifference backward, StateDifference forward) {
    if (!next.equals(state())) {
      install(next);
      record(label, () -> install(backward.apply(state())), () -> install(forward.apply(state())));
    }
  }

  private void install(DocumentState next) {
    DocumentState old = state();
    boolean newContent = !next.content().equals(old.content());
    state = next;
    if (newContent || !next.mirror().equals(old.mirror())) {
      symmetry = Optional.empty();
    }
    if (newContent) {
      positions = next.content().positions();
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

  private void record(String label, Runnable backward, Runnable forward) {
    Object before = revision;
    var after = new Object();
    var step = new Step(label, () -> replay(backward, before), () -> replay(forward, after));
    step.addContext(undoContext);
    history.setLimit(undoContext, UNDO_LIMIT);
    history.add(step);
    reach(after);
  }

  private void replay(Runnable change, Object target) {
    cancelDrag();
    change.run();
    surface.settle();
    reach(target);
  }

  private void reach(Object target) {
    revision = target;
    fire(new DocumentEvent(Kind.FILE));
  }

  private void prepareChange() {
    UnreadContent.requireRead(state.content());
    cancelDrag();
  }

  private Optional<Symmetry> symmetry() {
    if (symmetry.isEmpty() && mirror().isPresent()) {
      symmetry = mesh().map(mesh -> Symmetry.of(mesh, mirror().get()));
    }
    return symmetry;
  }

  private static int[] withImages(int[] places, IntUnaryOperator image) {
    return IntStream.concat(
            IntStream.of(places), IntStream.of(places).map(image).filter(at -> at != Topology.NONE))
        .toArray();
  }
}
