package org.capwright.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.capwright.viewport.Camera;
import org.capwright.viewport.Layer;
import org.capwright.viewport.OpenGlException;
import org.capwright.viewport.Scene;
import org.capwright.viewport.StandardView;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;

/**
 * One, two or four views of an editor's document. Each takes all gestures, and commands go to the
 * one that was clicked last.
 */
final class Panes {
  private static final List<StandardView> FURTHER_VIEWS =
      List.of(StandardView.FRONT, StandardView.RIGHT, StandardView.TOP);

  private final Composite stage;
  private final Session session;
  private final Viewports viewports;
  private final SceneUpdater updater;
  private final Menu contextMenu;
  private final List<Pane> panes = new ArrayList<>();

  record Pane(Viewport viewport, Gestures gestures) {}

  /**
   * Creates the first view.
   *
   * @throws OpenGlException if OpenGL is too old; SWT has its own errors for when there is none
   */
  Panes(Composite stage, Session session, MenuManager menus) throws OpenGlException {
    this.stage = stage;
    this.session = session;
    Scene scene = session.scene();
    viewports = new Viewports(scene, session::draw, session.messages()::refuse);
    Viewport first = viewports.add(stage, scene.camera());
    scene.show(Layer.PLANE, true);
    updater = new SceneUpdater(session, viewports::redraw);
    contextMenu = menus.createContextMenu(first.control());
    first.control().addListener(SWT.Dispose, event -> updater.dispose());
    adopt(first);
    layOut();
    session.onChange(this::follow);
  }

  Pane active() {
    Camera camera = session.scene().views().active();
    return panes.stream()
        .filter(pane -> pane.viewport.camera() == camera)
        .findFirst()
        .orElse(panes.get(0));
  }

  private void follow() {
    if (session.viewCount() == panes.size()) {
      return;
    }
    while (panes.size() > session.viewCount()) {
      panes.remove(panes.size() - 1).viewport.control().dispose();
    }
    while (panes.size() < session.viewCount()) {
      Camera camera = session.scene().views().add();
      camera.setPerspective(false);
      camera.look(FURTHER_VIEWS.get(panes.size() - 1));
      try {
        adopt(viewports.add(stage, camera));
      } catch (OpenGlException e) {
        throw new IllegalStateException("OpenGL serves the first view, but not another", e);
      }
    }
    layOut();
    active().viewport.control().setFocus();
    viewports.redraw();
  }

  private void adopt(Viewport viewport) {
    for (int type : new int[] {SWT.FocusIn, SWT.MouseDown}) {
      viewport.control().addListener(type, event -> activate(viewport.camera()));
    }
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(viewport.control());
    panes.add(new Pane(viewport, new Gestures(session, viewport, updater::gizmo, contextMenu)));
  }

  private void activate(Camera camera) {
    if (session.scene().views().active() != camera) {
      session.scene().views().activate(camera);
      session.changed();
    }
  }

  private void layOut() {
    GridLayoutFactory.fillDefaults()
        .numColumns(Math.min(2, panes.size()))
        .equalWidth(true)
        .spacing(2, 2)
        .applyTo(stage);
    stage.layout();
  }
}
