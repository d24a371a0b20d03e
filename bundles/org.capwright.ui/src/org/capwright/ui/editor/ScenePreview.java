package org.capwright.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.OpenGlException;
import org.capwright.viewport.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/**
 * A view of a scene outside any editor, such as in a wizard. It can be turned, shifted and zoomed.
 */
public final class ScenePreview {
  private final Scene scene = new Scene();
  private final Viewports viewports;
  private final Composite control;
  private Optional<Gesture> drag = Optional.empty();

  /** Creates the view or, without OpenGL, a line that says so. */
  public ScenePreview(Composite parent, Consumer<String> refusals) {
    control = new Composite(parent, SWT.BORDER);
    control.setLayout(new FillLayout());
    viewports = new Viewports(scene, Runnable::run, refusals);
    try {
      listenTo(viewports.add(control, scene.camera()));
    } catch (OpenGlException | SWTException | SWTError | LinkageError e) {
      Stream.of(control.getChildren()).forEach(Control::dispose);
      new Label(control, SWT.WRAP).setText(Texts.get("ScenePreview.noOpenGl"));
    }
  }

  public Control control() {
    return control;
  }

  /** Returns what is drawn. Call {@link #redraw} after changing it. */
  public Scene scene() {
    return scene;
  }

  public void redraw() {
    viewports.redraw();
  }

  private void listenTo(Viewport viewport) {
    var handles = new ViewHandles(scene, this::redraw);
    viewport.listen(
        SWT.MouseDown,
        event -> {
          if (!handles.click(event.x, event.y)) {
            drag = Optional.of(new Navigation(scene, event.button, event.x, event.y));
          }
        });
    viewport.listen(SWT.MouseUp, event -> drag = Optional.empty());
    viewport.listen(
        SWT.MouseMove,
        event -> {
          drag.ifPresent(active -> active.move(event.x, event.y, event.stateMask));
          if (scene.pointAt(event.x, event.y) || drag.isPresent()) {
            redraw();
          }
        });
    viewport.listen(
        SWT.MouseWheel,
        event -> {
          Navigation.zoom(scene, event);
          redraw();
        });
  }
}
