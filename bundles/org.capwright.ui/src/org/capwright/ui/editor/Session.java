package org.capwright.ui.editor;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.PreparedEdit;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Memory;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Gizmo;
import org.capwright.viewport.Scene;

/** A document while an editor has it open: what is selected, how it is shown, which tool is on. */
public final class Session {
  /** Up to this many nodes, an edit is done before a Job would have started. */
  private static final int QUICK_EDIT_NODES = 5000;

  private static final Map<Document, Session> OPEN = new IdentityHashMap<>();

  private final Document document;
  private final Scene scene = new Scene();
  private final Messages messages = new Messages();
  private final SharedSelection selection;
  private final Grip grip = new Grip(this);
  private final ShownReferences references = new ShownReferences(this);
  private final ShadingRun shading;
  private final StepNames stepNames;
  private final EnumSet<Option> options = EnumSet.of(Option.INFLUENCE);
  private final CopyOnWriteArrayList<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Gizmo.Mode tool = Gizmo.Mode.MOVE;
  private int viewCount = 1;

  /** A switch of the editor. */
  public enum Option {
    SNAP,
    /** Dragged nodes land on the references. */
    REFERENCE,
    SELECT_HIDDEN,
    INFLUENCE,
    SOFT,
    /** The gizmo follows the normal. */
    NORMAL,
    /** The gizmo holds the points of the surface that belong to the nodes. */
    SURFACE,
    /** The next drag or click places the pivot. */
    PIVOT
  }

  Session(Document document) {
    this.document = document;
    shading = new ShadingRun(this);
    stepNames = new StepNames(document.undoContext());
    selection = new SharedSelection(document);
    selection.addSelectionChangedListener(event -> changed());
    OPEN.put(document, this);
  }

  /** Returns the session of a document that is open in an editor. */
  public static Optional<Session> of(Document document) {
    return Optional.ofNullable(OPEN.get(document));
  }

  public Document document() {
    return document;
  }

  /** Returns what is drawn. Call {@link #changed} after changing it. */
  public Scene scene() {
    return scene;
  }

  public SharedSelection selection() {
    return selection;
  }

  public Grip grip() {
    return grip;
  }

  public ShadingRun shading() {
    return shading;
  }

  public ShownReferences references() {
    return references;
  }

  public int viewCount() {
    return viewCount;
  }

  /** Divides the editor into one, two or four views. */
  void setViewCount(int count) {
    viewCount = count;
    changed();
  }

  public Messages messages() {
    return messages;
  }

  public Gizmo.Mode tool() {
    return tool;
  }

  public void setTool(Gizmo.Mode newTool) {
    tool = newTool;
    changed();
  }

  public boolean isOn(Option option) {
    return options.contains(option);
  }

  public void toggle(Option option) {
    set(option, !isOn(option));
  }

  void set(Option option, boolean on) {
    if (on) {
      options.add(option);
    } else {
      options.remove(option);
    }
    changed();
  }

  /** Makes a change, or tells the user why it cannot be made. */
  public void attempt(Runnable change) {
    messages.clear();
    try {
      change.run();
    } catch (InputException refusal) {
      messages.refuse(String.valueOf(refusal.getMessage()));
    } catch (OutOfMemoryError e) {
      messages.refuse(Memory.EXHAUSTED);
    }
  }

  /** Changes the mesh and selects what is new, or tells the user why that cannot be done. */
  public void edit(MeshOperation operation, MeshSelection target) {
    edit(Texts.term(operation.label()), state -> PreparedEdit.of(state, operation, target));
  }

  private void edit(String label, Function<DocumentState, PreparedEdit> preparation) {
    DocumentState state = document.state();
    Consumer<PreparedEdit> apply = edit -> selection.select(document.apply(edit).selection());
    if (document.nodeCount() <= QUICK_EDIT_NODES) {
      attempt(() -> apply.accept(preparation.apply(state)));
      return;
    }
    Function<Progress, PreparedEdit> work = Task.cancellable(label, () -> preparation.apply(state));
    new Task<>(label, work, edit -> of(document).ifPresent(s -> attempt(() -> apply.accept(edit))))
        .onRefusal(messages::refuse)
        .startForUser();
  }

  /** Turns mirror symmetry on or off, or tells the user why that cannot be done. */
  public void setMirror(Optional<Mirror> mirror) {
    if (mirror.isPresent()) {
      edit(
          Texts.get("Session.mirrorSymmetry"),
          state -> PreparedEdit.mirroring(state, mirror.get()));
    } else {
      attempt(() -> document.setMirror(mirror));
    }
  }

  /** Fills the view with the selection and the faces around it, or with all if there is none. */
  public void fitSelection() {
    DocumentSelection selected = selection.current();
    int[] faces =
        document.topology().stream()
            .flatMapToInt(
                mesh ->
                    IntStream.of(selected.nodes())
                        .flatMap(node -> IntStream.of(mesh.nodeCorners(node)))
                        .map(mesh::face))
            .toArray();
    double[] around = new DocumentSelection(document, MeshSelection.ofFaces(faces)).positions();
    if (around.length == 0) {
      scene.fit();
    } else {
      scene.camera().fit(Box.around(around, 0, around.length / 3));
    }
    changed();
  }

  /** Says that the selection, the tool, an option or the way of showing has changed. */
  public void changed() {
    listeners.forEach(Runnable::run);
  }

  /** Runs what prepares or draws the picture. If the memory runs out, the surface is left out. */
  void draw(Runnable drawing) {
    try {
      drawing.run();
    } catch (OutOfMemoryError e) {
      scene.setSurface(null);
      messages.refuse(Memory.EXHAUSTED);
    }
  }

  /** Adds a listener for {@link #changed}, unless it is one already. */
  public void onChange(Runnable listener) {
    listeners.addIfAbsent(listener);
  }

  void close() {
    listeners.clear();
    shading.close();
    stepNames.close();
    OPEN.remove(document);
    document.close();
  }
}
