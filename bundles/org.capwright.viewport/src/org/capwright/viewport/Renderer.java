package org.capwright.viewport;

import java.util.List;
import org.capwright.kernel.colouring.Finish;
import org.eclipse.jdt.annotation.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL21;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Draws scenes with OpenGL 2.1. It belongs to the context that was current when it was made, which
 * must be current for every call and takes the buffers and programs with it when it ends. The
 * context needs a depth buffer, and no multisampling.
 */
public final class Renderer {
  private final GLCapabilities capabilities;
  private final Buffers buffers = new Buffers();
  private final Frames frames;
  private final Program sketches;
  private final Pen pen;
  private final SurfacePainter surfaces;
  private final BackdropPainter backdrops;
  private final GhostPainter ghosts;
  private final SectionPainter sections;

  /**
   * Prepares to draw in the current context.
   *
   * @throws OpenGlException if there is none, or it is too old
   */
  public Renderer() throws OpenGlException {
    try {
      capabilities = GL.createCapabilities();
    } catch (IllegalStateException | LinkageError e) {
      throw new OpenGlException(
          "OpenGL could not be started (" + e.getMessage() + "); install a graphics driver or Mesa",
          e);
    }
    if (!capabilities.OpenGL21) {
      throw new OpenGlException(
          "Drawing needs OpenGL 2.1, but the graphics driver offers "
              + GL21.glGetString(GL21.GL_VERSION)
              + "; update the driver",
          null);
    }
    frames = new Frames(capabilities);
    sketches = new Program("sketch", "SKETCH");
    pen = new Pen(buffers);
    surfaces = new SurfacePainter(buffers, pen);
    backdrops = new BackdropPainter(buffers);
    ghosts = new GhostPainter(buffers, pen);
    sections = new SectionPainter(pen);
  }

  /** Draws one frame at the size of the scene's camera. The caller swaps the buffers. */
  public void draw(Scene scene) {
    GL.setCapabilities(capabilities);
    Camera camera = scene.camera();
    frames.begin(camera.widthPixels(), camera.heightPixels(), scene.shows(Layer.ANTIALIASING));
    reset();
    paint(camera, Overlay.background(camera, scene.tones()));
    backdrops.paint(camera, scene.shows(Layer.IMAGES) ? scene.backdrops() : List.of());
    if (scene.shows(Layer.GRID)) {
      paint(camera, new Grid(camera).sketch(scene.tones()));
    }
    GL21.glEnable(GL21.GL_DEPTH_TEST);
    ShownSurface surface = scene.surface();
    paintModel(scene, surface);
    Cage cage = scene.cage();
    if (cage != null && scene.shows(Layer.CAGE)) {
      CagePainter.paint(pen, scene, cage);
    }
    if (surface != null && scene.shows(Layer.COMBS)) {
      sections.paintCombs(scene, surface);
    }
    frames.resolve();
    paint(camera, Overlay.foreground(scene));
    frames.end();
    buffers.sweep();
  }

  /** Returns the frame that was drawn last. */
  public Picture read() {
    GL.setCapabilities(capabilities);
    return frames.read();
  }

  long bytesSent() {
    return buffers.bytesSent();
  }

  /**
   * A reference would tint colours that carry a meaning, so it then lies behind all of the model.
   */
  private void paintModel(Scene scene, @Nullable ShownSurface surface) {
    boolean veils = surface == null || scene.drawn(surface) == Finish.SHADED;
    if (!veils) {
      ghosts.paint(scene.camera(), scene.ghosts());
      GL21.glClear(GL21.GL_DEPTH_BUFFER_BIT);
    }
    if (surface != null) {
      surfaces.paint(scene, surface);
      sections.paintCut(scene, surface);
    }
    if (veils) {
      ghosts.paint(scene.camera(), scene.ghosts());
    }
  }

  private static void reset() {
    GL21.glClearColor(1, 1, 1, 1);
    GL21.glClear(GL21.GL_COLOR_BUFFER_BIT | GL21.GL_DEPTH_BUFFER_BIT);
    GL21.glDepthFunc(GL21.GL_LEQUAL);
    GL21.glEnable(GL21.GL_BLEND);
    // Alpha stays 1, or a compositor would let the desktop shine through.
    GL21.glBlendFuncSeparate(
        GL21.GL_SRC_ALPHA, GL21.GL_ONE_MINUS_SRC_ALPHA, GL21.GL_ZERO, GL21.GL_ONE);
    GL21.glEnable(GL21.GL_POINT_SPRITE);
    GL21.glEnable(GL21.GL_POLYGON_OFFSET_FILL);
    GL21.glPolygonOffset(1.5f, 2);
  }

  private void paint(Camera camera, Sketch sketch) {
    GL21.glDisable(GL21.GL_DEPTH_TEST);
    sketches.use();
    sketches.set("size", camera.width(), camera.height(), 0, 0);
    buffers.draw(sketch);
  }
}
