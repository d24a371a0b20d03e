package org.capwright.ui.editor;

import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.OpenGlException;
import org.capwright.viewport.Picture;
import org.capwright.viewport.Refinement;
import org.capwright.viewport.Renderer;
import org.capwright.viewport.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The OpenGL canvas in which a scene is drawn. */
public final class Viewport {
  private final GLCanvas canvas;
  private final Session session;
  private final Scene scene;
  private final Renderer renderer;
  private final LatestTask refinement = new LatestTask();
  private boolean fitted;

  /**
   * Creates the canvas.
   *
   * @throws OpenGlException if OpenGL is too old; SWT has its own errors for when there is none
   */
  Viewport(Composite parent, Session session) throws OpenGlException {
    this.session = session;
    scene = session.scene();
    var data = new GLData();
    data.doubleBuffer = true;
    data.depthSize = 24;
    data.redSize = 8;
    data.greenSize = 8;
    data.blueSize = 8;
    canvas = new GLCanvas(parent, SWT.NO_BACKGROUND, data);
    canvas.setCurrent();
    renderer = new Renderer();
    canvas.addListener(
        SWT.Resize,
        event -> {
          measure();
          redraw();
        });
    canvas.addListener(SWT.Paint, event -> session.draw(this::paint));
    // The context takes the renderer's buffers with it.
    canvas.addListener(SWT.Dispose, event -> refinement.abandon());
  }

  public Control control() {
    return canvas;
  }

  /** Draws a frame and returns its pixels. */
  public Picture picture() {
    draw();
    return renderer.read();
  }

  /** Draws again soon, and finer once the changes have paused. */
  void redraw() {
    if (!canvas.isDisposed()) {
      canvas.redraw();
      refinement.whenQuiet(() -> scene.refinement().ifPresent(this::refine));
    }
  }

  private void refine(Refinement finer) {
    var task =
        new Task<Refinement>(
            Texts.get("Viewport.refiningTheView"),
            progress -> {
              finer.run();
              return finer;
            },
            done -> {
              scene.accept(done);
              redraw();
            });
    task.onRefusal(session.messages()::refuse).setSystem(true);
    refinement.start(task);
  }

  private void paint() {
    draw();
    canvas.swapBuffers();
  }

  private void draw() {
    measure();
    if (!fitted) {
      fitted = true;
      scene.fit();
      redraw();
    }
    canvas.setCurrent();
    renderer.draw(scene);
  }

  /** SWT measures in points and OpenGL in pixels. The window may move to another monitor. */
  private void measure() {
    Point size = canvas.getSize();
    double scale = Zoom.of(canvas);
    scene
        .camera()
        .resize(
            Math.max(1, (int) Math.round(size.x * scale)),
            Math.max(1, (int) Math.round(size.y * scale)),
            scale);
  }
}
