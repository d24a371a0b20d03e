package org.capwright.viewport;

import org.capwright.kernel.InputException;
import org.lwjgl.opengl.GL21;

/** Draws a scene without a window or a display. */
public final class Offscreen {
  /** The longest side of a picture, in pixels. */
  private static final int MAX_SIZE = 8192;

  private Offscreen() {}

  /**
   * Refines the scene for its camera and draws it, on a thread that has no OpenGL context.
   *
   * @throws OpenGlException if EGL or OpenGL 2.1 is missing
   * @throws InputException if the camera's size is more than can be drawn
   */
  public static Picture render(Scene scene) throws OpenGlException {
    int width = scene.camera().widthPixels();
    int height = scene.camera().heightPixels();
    requireWithin(width, height, MAX_SIZE);
    scene.refine();
    try (var context = new EglContext(width, height)) {
      var renderer = new Renderer();
      requireWithin(width, height, GL21.glGetInteger(GL21.GL_MAX_TEXTURE_SIZE));
      renderer.draw(scene);
      return renderer.read();
    }
  }

  private static void requireWithin(int width, int height, int limit) {
    if (Math.max(width, height) > limit) {
      throw new InputException(
          "A picture of "
              + width
              + " by "
              + height
              + " pixels is too large; keep each side within "
              + limit);
    }
  }
}
