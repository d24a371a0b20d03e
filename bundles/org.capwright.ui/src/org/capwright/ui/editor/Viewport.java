package org.capwright.ui.editor;

import org.capwright.ui.support.Theme;
import org.capwright.viewport.Camera;
import org.capwright.viewport.OpenGlException;
import org.capwright.viewport.Picture;
import org.capwright.viewport.Renderer;
import org.capwright.viewport.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** An OpenGL canvas in which a scene is drawn through one of its cameras. */
public final class Viewport {
  private final GLCanvas canvas;
  private final Viewports group;
  private final Scene scene;
  private final Camera camera;
  private final Renderer renderer;
  private Point lastWindow = new Point(0, 0);
  private Point lastSize = new Point(0, 0);
  private boolean fitted;

  /**
   * Creates the canvas.
   *
   * @throws OpenGlException if OpenGL is too old; SWT has its own errors for when there is none
   */
  Viewport(Composite parent, Viewports group, Camera camera) throws OpenGlException {
    this.group = group;
    this.camera = camera;
    scene = group.scene;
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
    canvas.addListener(SWT.Paint, event -> group.guard.accept(this::paint));
  }

  public Control control() {
    return canvas;
  }

  public Camera camera() {
    return camera;
  }

  /** Draws a frame and returns its pixels. */
  public Picture picture() {
    draw();
    return renderer.read();
  }

  /** Draws all views of the scene again soon. */
  void redraw() {
    group.redraw();
  }

  /** Adds a listener for which the scene's camera is this one's, even if another view is active. */
  void listen(int type, Listener listener) {
    canvas.addListener(
        type, event -> scene.views().within(camera, () -> listener.handleEvent(event)));
  }

  private void paint() {
    draw();
    canvas.swapBuffers();
  }

  private void draw() {
    scene.setDark(Theme.isDark());
    measure();
    if (!fitted) {
      fitted = true;
      scene.views().within(camera, scene::fit);
      redraw();
    }
    canvas.setCurrent();
    scene.views().within(camera, () -> renderer.draw(scene));
  }

  /** SWT measures in points and OpenGL in pixels. The window may move to another monitor. */
  private void measure() {
    Point size = canvas.getSize();
    double scale = Zoom.of(canvas);
    // The model must not jump from under the pointer when a row of fields comes or goes.
    Point window = canvas.getShell().getSize();
    if (fitted && window.equals(lastWindow) && size.x == lastSize.x && size.y != lastSize.y) {
      camera.crop((int) Math.round(size.y * scale));
    }
    lastWindow = window;
    lastSize = size;
    camera.resize(
        Math.max(1, (int) Math.round(size.x * scale)),
        Math.max(1, (int) Math.round(size.y * scale)),
        scale);
  }
}
