package org.capwright.ui.editor;

import org.capwright.ui.support.Preference;
import org.capwright.viewport.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** A drag that turns or shifts the camera, or moves the light. */
final class Navigation implements Gesture {
  private static final double ZOOM_PER_LINE = 1.06;

  private final Scene scene;
  private final int button;
  private int lastX;
  private int lastY;

  Navigation(Scene scene, int button, int x, int y) {
    this.scene = scene;
    this.button = button;
    lastX = x;
    lastY = y;
  }

  /** Follows a turn of the wheel. */
  static void zoom(Scene scene, Event wheel) {
    int lines = Preference.REVERSE_WHEEL.isOn() ? -wheel.count : wheel.count;
    scene.zoom(Math.pow(ZOOM_PER_LINE, lines), wheel.x, wheel.y);
  }

  @Override
  public void move(int x, int y, int modifiers) {
    int dx = x - lastX;
    int dy = y - lastY;
    lastX = x;
    lastY = y;
    if (button == 2 || (modifiers & SWT.MOD2) != 0) {
      scene.camera().pan(dx, dy);
    } else if ((modifiers & SWT.MOD1) != 0) {
      scene.setLight(scene.light().dragged(dx, dy));
    } else {
      scene.camera().orbit(dx, dy);
    }
  }
}
