package org.capwright.ui.views;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.editor.DocumentEditor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The Outline of a document: its bodies, images, T-gons, irregular nodes and other polygons. */
public final class OutlinePage extends EditorPage implements IContentOutlinePage {
  /** A longer group opens only when the user asks. */
  private static final int SHORT_GROUP = 12;

  private Optional<TreeViewer> viewer = Optional.empty();
  private List<OutlineItem> groups = List.of();
  private BitSet atBorder = new BitSet();

  public OutlinePage(DocumentEditor editor) {
    super(editor);
  }

  @Override
  Control createContents(Composite parent) {
    var tree = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer = Optional.of(tree);
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Contents());
    tree.setLabelProvider(new OutlineLabels());
    new OutlineMenu(editor(), tree).install();
    new EditorKeys(editor()).install(tree.getControl());
    tree.addSelectionChangedListener(
        event ->
            select(
                OutlineItem.union(
                    Stream.of(event.getStructuredSelection().toArray())
                        .map(OutlineItem.class::cast)
                        .toList())));
    tree.addDoubleClickListener(event -> session().fitSelection());
    fill();
    return tree.getControl();
  }

  @Override
  void follow(DocumentEvent event) {
    if (event.kind() == DocumentEvent.Kind.CONTENT
        || event.kind() == DocumentEvent.Kind.SETTINGS
        || event.kind() == DocumentEvent.Kind.SURFACE && !facesAtBorder().equals(atBorder)) {
      fill();
    }
  }

  @Override
  void mark(MeshSelection selection) {
    TreeViewer tree = viewer.orElseThrow();
    Predicate<MeshSelection> single = isOneOf(selection);
    List<OutlineItem> shown =
        groups.stream()
            .filter(tree::getExpandedState)
            .flatMap(group -> group.children().stream())
            .filter(item -> !item.elements().isEmpty())
            .toList();
    // A whole body's line stands for its T-gons too.
    List<OutlineItem> whole =
        shown.stream().filter(item -> item.elements().equals(selection)).toList();
    List<OutlineItem> lines =
        whole.isEmpty()
            ? shown.stream().filter(item -> single.test(item.elements())).toList()
            : whole;
    tree.setSelection(new StructuredSelection(lines), lines.size() == 1);
  }

  @Override
  public ISelection getSelection() {
    return session().selection().getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    session().selection().setSelection(selection);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    session().selection().addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    session().selection().removeSelectionChangedListener(listener);
  }

  private void fill() {
    TreeViewer tree = viewer.orElseThrow();
    update(
        () -> {
          atBorder = facesAtBorder();
          groups = OutlineItem.groupsOf(session().document().state(), atBorder);
          tree.setInput(groups.toArray());
          tree.setExpandedElements(
              groups.stream()
                  .filter(
                      group ->
                          group.children().size() <= SHORT_GROUP
                              || group.children().get(0).body().isPresent())
                  .toArray());
        });
  }

  /**
   * Asks the surface, as a T-spline is closed at a pole although its control mesh is open there. A
   * surface made by constructions has the border of its mesh, which is quicker to find.
   */
  private BitSet facesAtBorder() {
    Document document = session().document();
    Optional<ControlMesh> mesh = document.state().content().controlMesh();
    return document
        .surface()
        .current()
        .filter(surface -> mesh.isPresent() && surface.report().isEmpty())
        .flatMap(LiveSurface::patches)
        .map(OutlinePage::facesAtBorder)
        .or(() -> mesh.map(OutlinePage::facesAtBorder))
        .orElseGet(BitSet::new);
  }

  private static BitSet facesAtBorder(PatchSurface surface) {
    var faces = new BitSet();
    Seams seams = surface.seams();
    for (int seam = 0; seam < seams.count(); seam++) {
      if (seams.isBorder(seam)) {
        faces.set(surface.face(seams.patch(2 * seam)));
      }
    }
    return faces;
  }

  private static BitSet facesAtBorder(ControlMesh control) {
    var faces = new BitSet();
    Topology mesh = control.topology();
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.twin(corner) == Topology.NONE || mesh.isHole(mesh.face(corner))) {
        faces.set(mesh.face(corner));
      }
    }
    return faces;
  }

  private static final class Contents extends ArrayContentProvider implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object item) {
      return ((OutlineItem) item).children().toArray();
    }

    @Override
    public boolean hasChildren(Object item) {
      return !((OutlineItem) item).children().isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object item) {
      return null;
    }
  }
}
