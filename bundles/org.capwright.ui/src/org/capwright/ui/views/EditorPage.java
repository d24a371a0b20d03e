package org.capwright.ui.views;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.DocumentEvent;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.part.Page;

/** A view's page for one editor. It shares the editor's selection, and its Undo and Redo. */
abstract class EditorPage extends Page {
  private final DocumentEditor editor;
  private Optional<Control> control = Optional.empty();
  private boolean synchronizing;

  EditorPage(DocumentEditor editor) {
    this.editor = editor;
  }

  abstract Control createContents(Composite parent);

  abstract void follow(DocumentEvent event);

  /** Marks the lines that a selection made elsewhere contains. */
  abstract void mark(MeshSelection selection);

  final DocumentEditor editor() {
    return editor;
  }

  final Session session() {
    return editor.session();
  }

  /** Selects what the user has picked in this page. */
  final void select(MeshSelection elements) {
    unlessSynchronizing(() -> session().selection().select(elements));
  }

  /** Changes the page's lines, without that passing for a selection by the user. */
  final void update(Runnable change) {
    unlessSynchronizing(
        () -> {
          change.run();
          mark(session().selection().elements());
        });
  }

  /** Returns a test for lines that stand for a single node or face of a selection. */
  static Predicate<MeshSelection> isOneOf(MeshSelection selection) {
    var nodes = new BitSet();
    var faces = new BitSet();
    IntStream.of(selection.nodes()).forEach(nodes::set);
    IntStream.of(selection.faces()).forEach(faces::set);
    return line ->
        line.nodes().length + line.faces().length == 1
            && (IntStream.of(line.nodes()).anyMatch(nodes::get)
                || IntStream.of(line.faces()).anyMatch(faces::get));
  }

  @Override
  public void init(IPageSite site) {
    super.init(site);
    site.setSelectionProvider(session().selection());
    editor.shareUndo(site.getActionBars());
  }

  @Override
  public final void createControl(Composite parent) {
    Control contents = createContents(parent);
    control = Optional.of(contents);
    Consumer<DocumentEvent> follower = this::follow;
    ISelectionChangedListener marker = event -> update(() -> {});
    session().document().addListener(follower);
    session().selection().addSelectionChangedListener(marker);
    contents.addListener(
        SWT.Dispose,
        event -> {
          session().document().removeListener(follower);
          session().selection().removeSelectionChangedListener(marker);
        });
  }

  @Override
  public final @Nullable Control getControl() {
    return control.orElse(null);
  }

  @Override
  public final void setFocus() {
    control.ifPresent(Control::setFocus);
  }

  private void unlessSynchronizing(Runnable action) {
    if (!synchronizing) {
      synchronizing = true;
      try {
        action.run();
      } finally {
        synchronizing = false;
      }
    }
  }
}
