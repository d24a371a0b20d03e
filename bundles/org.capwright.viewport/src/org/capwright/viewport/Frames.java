package org.capwright.viewport;

import org.lwjgl.opengl.ARBFramebufferObject;
import org.lwjgl.opengl.GL21;
import org.lwjgl.opengl.GL30C;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Where frames are drawn. With ARB_framebuffer_object that is a multisampled buffer, resolved into
 * a plain one and then copied to the window, whose format may differ. Without it, it is the window.
 */
final class Frames {
  private static final int SAMPLES = 4;

  private final boolean available;
  private final int[] framebuffers = new int[2];
  private final int[] renderbuffers = new int[3];
  private int width;
  private int height;
  private int samples;
  private boolean complete;

  Frames(GLCapabilities capabilities) {
    available = capabilities.GL_ARB_framebuffer_object;
  }

  void begin(int newWidth, int newHeight, boolean antialiased) {
    int wanted =
        available && antialiased ? Math.min(SAMPLES, GL21.glGetInteger(GL30C.GL_MAX_SAMPLES)) : 0;
    if (newWidth != width || newHeight != height || wanted != samples) {
      delete();
      width = newWidth;
      height = newHeight;
      samples = wanted;
      complete = available && allocate();
    }
    if (available) {
      ARBFramebufferObject.glBindFramebuffer(GL30C.GL_FRAMEBUFFER, complete ? framebuffers[0] : 0);
    }
    GL21.glViewport(0, 0, width, height);
  }

  /** Resolves the samples. What is drawn from now on is not multisampled, and has no depth. */
  void resolve() {
    if (complete) {
      copy(framebuffers[0], framebuffers[1]);
    }
  }

  void end() {
    if (complete) {
      copy(framebuffers[1], 0);
    }
  }

  Picture read() {
    int[] pixels = new int[width * height];
    if (complete) {
      ARBFramebufferObject.glBindFramebuffer(GL30C.GL_READ_FRAMEBUFFER, framebuffers[1]);
    }
    if (pixels.length > 0) {
      GL21.glReadPixels(
          0, 0, width, height, GL21.GL_BGRA, GL21.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
    }
    return new Picture(width, height, pixels);
  }

  private void delete() {
    if (framebuffers[0] != 0) {
      ARBFramebufferObject.glDeleteFramebuffers(framebuffers);
      ARBFramebufferObject.glDeleteRenderbuffers(renderbuffers);
      framebuffers[0] = 0;
    }
  }

  private boolean allocate() {
    ARBFramebufferObject.glGenFramebuffers(framebuffers);
    ARBFramebufferObject.glGenRenderbuffers(renderbuffers);
    ARBFramebufferObject.glBindFramebuffer(GL30C.GL_FRAMEBUFFER, framebuffers[0]);
    attach(0, GL30C.GL_DEPTH_ATTACHMENT, GL21.GL_DEPTH_COMPONENT24, samples);
    boolean drawable = attach(1, GL30C.GL_COLOR_ATTACHMENT0, GL21.GL_RGBA8, samples);
    ARBFramebufferObject.glBindFramebuffer(GL30C.GL_FRAMEBUFFER, framebuffers[1]);
    return attach(2, GL30C.GL_COLOR_ATTACHMENT0, GL21.GL_RGBA8, 0) && drawable;
  }

  /** Attaches a new buffer, and tells whether the framebuffer can now be drawn to. */
  private boolean attach(int buffer, int attachment, int format, int sampleCount) {
    ARBFramebufferObject.glBindRenderbuffer(GL30C.GL_RENDERBUFFER, renderbuffers[buffer]);
    ARBFramebufferObject.glRenderbufferStorageMultisample(
        GL30C.GL_RENDERBUFFER, sampleCount, format, width, height);
    ARBFramebufferObject.glFramebufferRenderbuffer(
        GL30C.GL_FRAMEBUFFER, attachment, GL30C.GL_RENDERBUFFER, renderbuffers[buffer]);
    return ARBFramebufferObject.glCheckFramebufferStatus(GL30C.GL_FRAMEBUFFER)
        == GL30C.GL_FRAMEBUFFER_COMPLETE;
  }

  private void copy(int from, int to) {
    ARBFramebufferObject.glBindFramebuffer(GL30C.GL_READ_FRAMEBUFFER, from);
    ARBFramebufferObject.glBindFramebuffer(GL30C.GL_DRAW_FRAMEBUFFER, to);
    ARBFramebufferObject.glBlitFramebuffer(
        0, 0, width, height, 0, 0, width, height, GL21.GL_COLOR_BUFFER_BIT, GL21.GL_NEAREST);
    ARBFramebufferObject.glBindFramebuffer(GL30C.GL_FRAMEBUFFER, to);
  }
}
