package org.capwright.viewport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import org.lwjgl.opengl.GL21;

/**
 * OpenGL's copies of arrays. An array is sent when it is first drawn, after that only in the ranges
 * that changed, and its copy is dropped after a frame that did not draw it.
 */
final class Buffers {
  private final Map<Object, Copy> copies = new IdentityHashMap<>();
  private long bytesSent;

  /** Makes vertices current, with as many attributes of three floats as they have. */
  void bind(VertexData vertices) {
    Copy copy = bind(GL21.GL_ARRAY_BUFFER, vertices);
    if (copy.mark < 0) {
      GL21.glBufferData(GL21.GL_ARRAY_BUFFER, vertices.values, GL21.GL_DYNAMIC_DRAW);
      bytesSent += (long) Float.BYTES * vertices.values.length;
    } else {
      BitSet changed = vertices.changesSince(copy.mark);
      for (int end = 0; end < changed.length(); ) {
        int start = changed.nextSetBit(end);
        end = changed.nextClearBit(start);
        int from = vertices.stride * start;
        float[] part = Arrays.copyOfRange(vertices.values, from, vertices.stride * end);
        GL21.glBufferSubData(GL21.GL_ARRAY_BUFFER, (long) Float.BYTES * from, part);
        bytesSent += (long) Float.BYTES * part.length;
      }
    }
    copy.mark = vertices.mark();
    for (int attribute = Program.POSITION; attribute <= Program.EXTRA; attribute++) {
      point(attribute, 3 * attribute < vertices.stride ? 3 : 0, vertices.stride, 3 * attribute);
    }
  }

  /** Draws indices {@code from} up to {@code to}. The array's content must never change. */
  void draw(int mode, int[] indices, int from, int to) {
    if (from < to) {
      Copy copy = bind(GL21.GL_ELEMENT_ARRAY_BUFFER, indices);
      if (copy.mark < 0) {
        GL21.glBufferData(GL21.GL_ELEMENT_ARRAY_BUFFER, indices, GL21.GL_STATIC_DRAW);
        bytesSent += (long) Integer.BYTES * indices.length;
        copy.mark = 0;
      }
      GL21.glDrawElements(mode, to - from, GL21.GL_UNSIGNED_INT, (long) Integer.BYTES * from);
    }
  }

  void draw(int mode, int[] indices) {
    draw(mode, indices, 0, indices.length);
  }

  void draw(Sketch sketch) {
    float[] values = sketch.values();
    if (values.length > 0) {
      bind(GL21.GL_ARRAY_BUFFER, Sketch.class);
      GL21.glBufferData(GL21.GL_ARRAY_BUFFER, values, GL21.GL_STREAM_DRAW);
      point(Program.POSITION, 2, Sketch.STRIDE, 0);
      point(Program.NORMAL, 0, Sketch.STRIDE, 0);
      point(Program.EXTRA, 4, Sketch.STRIDE, 2);
      GL21.glDrawArrays(GL21.GL_TRIANGLES, 0, values.length / Sketch.STRIDE);
    }
  }

  /** Drops the copies that were not used since the last call. */
  void sweep() {
    copies.values().stream()
        .filter(copy -> !copy.used)
        .forEach(copy -> GL21.glDeleteBuffers(copy.id));
    copies.values().removeIf(copy -> !copy.used);
    copies.values().forEach(copy -> copy.used = false);
  }

  /** Returns how much of the model has been sent so far; sketches do not count. */
  long bytesSent() {
    return bytesSent;
  }

  private Copy bind(int target, Object array) {
    Copy copy = copies.computeIfAbsent(array, key -> new Copy());
    copy.used = true;
    GL21.glBindBuffer(target, copy.id);
    return copy;
  }

  private static void point(int attribute, int size, int stride, int offset) {
    if (size == 0) {
      GL21.glDisableVertexAttribArray(attribute);
    } else {
      GL21.glEnableVertexAttribArray(attribute);
      GL21.glVertexAttribPointer(
          attribute, size, GL21.GL_FLOAT, false, Float.BYTES * stride, (long) Float.BYTES * offset);
    }
  }

  private static final class Copy {
    final int id = GL21.glGenBuffers();
    long mark = -1;
    boolean used;
  }
}
