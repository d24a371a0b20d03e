package org.capwright.ui.editor;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.model.DocumentState;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Element;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;

/** The one selection that an editor and its views share, and the kind of element that is picked. */
public final class SharedSelection implements ISelectionProvider {
  private final Document document;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private MeshSelection elements = MeshSelection.EMPTY;
  private Element mode = Element.NODE;
  private Optional<Topology> selectedIn;

  SharedSelection(Document document) {
    this.document = document;
    selectedIn = document.topology();
    document.addListener(
        event -> {
          if (event.kind() == DocumentEvent.Kind.CONTENT) {
            followContent();
          } else if (event.kind() == DocumentEvent.Kind.SETTINGS) {
            dropHidden();
          }
        });
  }

  static MeshSelection of(Element kind, int... indices) {
    return switch (kind) {
      case NODE -> MeshSelection.ofNodes(indices);
      case EDGE -> MeshSelection.ofEdges(indices);
      case FACE -> MeshSelection.ofFaces(indices);
    };
  }

  public DocumentSelection current() {
    return new DocumentSelection(document, elements);
  }

  public MeshSelection elements() {
    return elements;
  }

  public Element mode() {
    return mode;
  }

  /** Picks another kind of element from now on, and selects those within the selected nodes. */
  public void setMode(Element newMode) {
    if (newMode != mode) {
      mode = newMode;
      var nodes = new BitSet();
      IntStream.of(current().nodes()).forEach(nodes::set);
      set(within(nodes::get));
    }
  }

  /** Selects elements, and goes over to picking their kind if none is of the present kind. */
  public void select(MeshSelection selection) {
    elements = shown(selection);
    if (indices(mode).length == 0) {
      mode =
          Stream.of(Element.values()).filter(k -> indices(k).length > 0).findFirst().orElse(mode);
    }
    fire();
  }

  public void selectAll() {
    set(within(node -> true));
  }

  /** Says what is selected, such as "Node 12" or "3 edges"; nothing for an empty selection. */
  public String describe() {
    return Stream.of(Element.values())
        .filter(kind -> indices(kind).length > 0)
        .map(kind -> describe(kind, indices(kind)))
        .collect(Collectors.joining(", "));
  }

  private static String describe(Element kind, int[] chosen) {
    int count = chosen.length;
    return switch (kind) {
      case NODE ->
          count == 1
              ? Texts.get("SharedSelection.node", chosen[0] + 1)
              : Texts.get("SharedSelection.nodes", count);
      case EDGE -> Texts.count("SharedSelection.edges", count);
      case FACE ->
          count == 1
              ? Texts.get("SharedSelection.face", chosen[0] + 1)
              : Texts.get("SharedSelection.faces", count);
    };
  }

  boolean contains(int index) {
    return IntStream.of(indices(mode)).anyMatch(chosen -> chosen == index);
  }

  void set(int... indices) {
    select(of(mode, indices));
  }

  void add(int... indices) {
    set(IntStream.concat(IntStream.of(indices(mode)), IntStream.of(indices)).toArray());
  }

  void remove(int... indices) {
    var gone = new BitSet();
    IntStream.of(indices).forEach(gone::set);
    set(IntStream.of(indices(mode)).filter(index -> !gone.get(index)).toArray());
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(current());
  }

  @Override
  public void setSelection(ISelection selection) {
    DocumentSelection.in(selection)
        .filter(wanted -> wanted.document() == document)
        .ifPresent(wanted -> select(wanted.elements()));
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  /** Returns the selected elements of a kind, each edge by the corner that picking gives. */
  private int[] indices(Element kind) {
    return switch (kind) {
      case NODE -> elements.nodes();
      case EDGE ->
          selectedIn
              .map(mesh -> IntStream.of(elements.edges()).map(mesh::edge).distinct().toArray())
              .orElseGet(() -> new int[0]);
      case FACE -> elements.faces();
    };
  }

  /** Returns the elements of the present kind whose nodes all pass a test. */
  private int[] within(IntPredicate chosen) {
    if (mode == Element.NODE) {
      return IntStream.range(0, document.nodeCount()).filter(chosen).toArray();
    }
    if (selectedIn.isEmpty()) {
      return new int[0];
    }
    Topology mesh = selectedIn.get();
    return mode == Element.EDGE
        ? IntStream.range(0, mesh.cornerCount())
            .filter(c -> mesh.edge(c) == c)
            .filter(c -> chosen.test(mesh.node(c)) && chosen.test(mesh.endNode(c)))
            .toArray()
        : IntStream.range(0, mesh.faceCount())
            .filter(face -> IntStream.of(mesh.faceNodes(face)).allMatch(chosen))
            .toArray();
  }

  /** What is hidden cannot be selected, or it would be edited unseen. */
  private MeshSelection shown(MeshSelection selection) {
    Optional<Topology> topology = document.topology();
    if (topology.isEmpty()) {
      return selection;
    }
    Topology mesh = topology.get();
    DocumentState state = document.state();
    IntPredicate face = any -> !state.bodySettings(any).isHidden();
    IntPredicate corner = any -> any < 0 || any >= mesh.cornerCount() || face.test(mesh.face(any));
    return new MeshSelection(
        IntStream.of(selection.nodes())
            .filter(node -> node >= mesh.nodeCount() || corner.test(mesh.nodeCorner(node)))
            .toArray(),
        IntStream.of(selection.edges()).filter(corner).toArray(),
        IntStream.of(selection.faces()).filter(face).toArray());
  }

  private void dropHidden() {
    MeshSelection shown = shown(elements);
    if (!shown.equals(elements)) {
      elements = shown;
      fireSoon();
    }
  }

  /** Numbers mean nothing once faces have changed, but do survive a change of sharp marks. */
  private void followContent() {
    Optional<Topology> before = selectedIn;
    selectedIn = document.topology();
    if (before.isEmpty() || selectedIn.isEmpty() || !sameFaces(before.get(), selectedIn.get())) {
      elements = MeshSelection.EMPTY;
    }
    fireSoon();
  }

  /** Listeners after this one have yet to hear of the change. */
  private void fireSoon() {
    Display.getCurrent().asyncExec(() -> Session.of(document).ifPresent(open -> fire()));
  }

  private static boolean sameFaces(Topology a, Topology b) {
    return a.nodeCount() == b.nodeCount()
        && a.cornerCount() == b.cornerCount()
        && IntStream.range(0, a.cornerCount())
            .allMatch(c -> a.node(c) == b.node(c) && a.face(c) == b.face(c));
  }

  private void fire() {
    var event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
  }
}
