package org.capwright.ui.views;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Reference;
import org.capwright.model.ReferenceImage;
import org.capwright.ui.commands.BodyAction;
import org.capwright.ui.commands.ImageAction;
import org.capwright.ui.commands.ReferenceAction;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** The Outline's context menu and keys, for the selected bodies or linked file. */
final class OutlineMenu {
  private final DocumentEditor editor;
  private final TreeViewer tree;

  OutlineMenu(DocumentEditor editor, TreeViewer tree) {
    this.editor = editor;
    this.tree = tree;
  }

  void install() {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    Control control = tree.getControl();
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
    control.addListener(
        SWT.KeyDown,
        event -> {
          List<OutlineItem> bodies = bodies();
          if (event.keyCode == SWT.F2 && !bodies.isEmpty()) {
            operate("rename", OutlineItem.union(bodies));
          }
        });
  }

  private void fill(IMenuManager menu) {
    List<OutlineItem> bodies = bodies();
    MeshSelection faces = OutlineItem.union(bodies);
    if (!bodies.isEmpty()) {
      add(menu, Texts.get("OutlineMenu.rename") + "\tF2", () -> operate("rename", faces));
      add(menu, Texts.get("OutlineMenu.symmetry"), () -> operate("symmetry", faces));
      add(menu, Texts.get("OutlineMenu.duplicate"), () -> operate("duplicate", faces));
      add(menu, Texts.get("OutlineMenu.delete"), () -> operate("delete", faces));
      menu.add(new Separator());
      for (BodyAction action : BodyAction.values()) {
        if (bodies.stream().anyMatch(item -> action.appliesTo(item.body().orElseThrow()))) {
          add(menu, action.label(), () -> action.run(editor, faces));
        }
      }
    }
    lines().flatMap(item -> item.link().stream()).findFirst().ifPresent(link -> fill(menu, link));
  }

  private void fill(IMenuManager menu, Object link) {
    if (link instanceof ReferenceImage image) {
      Stream.of(ImageAction.values())
          .forEach(action -> add(menu, action.label(), () -> action.run(editor, image)));
    } else if (link instanceof Reference reference) {
      Stream.of(ReferenceAction.values())
          .forEach(action -> add(menu, action.label(), () -> action.run(editor, reference)));
    }
  }

  private void operate(String id, MeshSelection faces) {
    Session session = editor.session();
    session.attempt(
        () -> editor.run(session.document().extensions().operation(id), faces, Map.of(), true));
  }

  private List<OutlineItem> bodies() {
    return lines().filter(item -> item.body().isPresent()).toList();
  }

  /** A group stands for all its lines. */
  private Stream<OutlineItem> lines() {
    return Stream.of(tree.getStructuredSelection().toArray())
        .map(OutlineItem.class::cast)
        .flatMap(item -> item.children().isEmpty() ? Stream.of(item) : item.children().stream());
  }

  private static void add(IMenuManager menu, String label, Runnable action) {
    menu.add(
        new Action(label) {
          @Override
          public void run() {
            action.run();
          }
        });
  }
}
