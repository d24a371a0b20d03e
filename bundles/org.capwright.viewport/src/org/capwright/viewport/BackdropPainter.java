package org.capwright.viewport;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL21;

/**
 * Draws pictures behind the model, and keeps OpenGL's copies of those that were in the last frame.
 */
final class BackdropPainter {
  private static final double OPACITY = 0.7;
  private static final int[] TRIANGLES = {0, 1, 2, 2, 1, 3};

  private final Program program = new Program("backdrop", "BACKDROP");
  private final Buffers buffers;
  private final Map<Texture, Integer> copies = new IdentityHashMap<>();

  BackdropPainter(Buffers buffers) throws OpenGlException {
    this.buffers = buffers;
  }

  void paint(Camera camera, List<Backdrop> backdrops) {
    keepOnly(backdrops);
    for (Backdrop backdrop : backdrops) {
      VertexData corners = corners(backdrop);
      program.use();
      program.aim(camera, corners.origin);
      program.set("opacity", OPACITY);
      GL21.glBindTexture(
          GL21.GL_TEXTURE_2D, copies.computeIfAbsent(backdrop.texture(), BackdropPainter::send));
      buffers.bind(corners);
      buffers.draw(GL21.GL_TRIANGLES, TRIANGLES);
    }
  }

  private void keepOnly(List<Backdrop> backdrops) {
    var unused = new HashMap<>(copies);
    backdrops.forEach(backdrop -> unused.remove(backdrop.texture()));
    unused.values().forEach(id -> GL21.glDeleteTextures(id));
    copies.keySet().removeAll(unused.keySet());
  }

  /** A corner has its place in the picture where other vertices have a normal. */
  private static VertexData corners(Backdrop backdrop) {
    var corners = new VertexData(4, 6, new Vector3d(backdrop.middle()));
    for (int corner = 0; corner < 4; corner++) {
      int column = corner % 2;
      int row = corner / 2;
      corners.values[6 * corner + backdrop.across()] = (float) ((column - 0.5) * backdrop.width());
      corners.values[6 * corner + backdrop.up()] =
          (float) ((0.5 - row) * backdrop.width() * backdrop.texture().proportion);
      corners.values[6 * corner + 3] = column;
      corners.values[6 * corner + 4] = row;
    }
    return corners;
  }

  private static int send(Texture texture) {
    int id = GL21.glGenTextures();
    int target = GL21.GL_TEXTURE_2D;
    GL21.glBindTexture(target, id);
    GL21.glTexParameteri(target, GL21.GL_GENERATE_MIPMAP, GL21.GL_TRUE);
    GL21.glTexParameteri(target, GL21.GL_TEXTURE_MIN_FILTER, GL21.GL_LINEAR_MIPMAP_LINEAR);
    GL21.glTexParameteri(target, GL21.GL_TEXTURE_WRAP_S, GL21.GL_CLAMP_TO_EDGE);
    GL21.glTexParameteri(target, GL21.GL_TEXTURE_WRAP_T, GL21.GL_CLAMP_TO_EDGE);
    GL21.glTexImage2D(
        target,
        0,
        GL21.GL_RGBA8,
        texture.width,
        texture.height,
        0,
        GL21.GL_BGRA,
        GL21.GL_UNSIGNED_INT_8_8_8_8_REV,
        texture.pixels);
    return id;
  }
}
