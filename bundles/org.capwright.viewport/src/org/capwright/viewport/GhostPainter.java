package org.capwright.viewport;

import java.util.List;
import org.lwjgl.opengl.GL21;

/**
 * Draws the references see-through. Only their nearest layer shows, so that they need no sorting.
 */
final class GhostPainter {
  private static final double OPACITY = 0.42;

  private final Program program = new Program("surface", "GHOST");
  private final Buffers buffers;
  private final Pen pen;

  GhostPainter(Buffers buffers, Pen pen) throws OpenGlException {
    this.buffers = buffers;
    this.pen = pen;
  }

  void paint(Camera camera, List<Ghost> ghosts) {
    GL21.glColorMask(false, false, false, false);
    ghosts.forEach(ghost -> triangles(camera, ghost));
    GL21.glColorMask(true, true, true, true);
    for (Ghost ghost : ghosts) {
      triangles(camera, ghost);
      if (ghost.isCloud) {
        pen.begin(camera, ghost.vertices);
        pen.colour(Palette.GHOST, 0.7).dots(ghost.indices, 1.8);
      }
    }
  }

  private void triangles(Camera camera, Ghost ghost) {
    if (!ghost.isCloud) {
      program.use();
      program.aim(camera, ghost.vertices.origin);
      program.set("setback", camera.setback());
      program.setColour("tint", Palette.GHOST, OPACITY);
      buffers.bind(ghost.vertices);
      buffers.draw(GL21.GL_TRIANGLES, ghost.indices);
    }
  }
}
