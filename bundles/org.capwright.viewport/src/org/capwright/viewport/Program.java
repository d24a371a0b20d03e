package org.capwright.viewport;

import org.joml.Vector3dc;
import org.lwjgl.opengl.GL21;

/** A linked pair of shaders. */
final class Program {
  // The attributes' locations, the same in all programs.
  static final int POSITION = 0;
  static final int NORMAL = 1;
  static final int EXTRA = 2;

  private final int id = GL21.glCreateProgram();

  /** Builds the shaders {@code name.vert} and {@code name.frag} with one macro defined. */
  Program(String name, String macro) throws OpenGlException {
    attach(GL21.GL_VERTEX_SHADER, name + ".vert", macro);
    attach(GL21.GL_FRAGMENT_SHADER, name + ".frag", macro);
    GL21.glBindAttribLocation(id, POSITION, "position");
    GL21.glBindAttribLocation(id, NORMAL, "normal");
    GL21.glBindAttribLocation(id, EXTRA, "extra");
    GL21.glLinkProgram(id);
    if (GL21.glGetProgrami(id, GL21.GL_LINK_STATUS) == GL21.GL_FALSE) {
      throw refusal(name, GL21.glGetProgramInfoLog(id));
    }
  }

  void use() {
    GL21.glUseProgram(id);
  }

  /** Sets the camera's uniforms for vertices relative to {@code origin}. */
  void aim(Camera camera, Vector3dc origin) {
    GL21.glUniformMatrix4fv(location("view"), false, camera.view(origin).get(new float[16]));
    GL21.glUniformMatrix4fv(location("projection"), false, camera.projection().get(new float[16]));
    set("perspective", camera.isPerspective() ? 1 : 0);
    double[] normal = camera.cut().map(SectionPlane::normal).orElse(new double[3]);
    set("cut", normal[0], normal[1], normal[2], camera.depthInCut(origin));
  }

  void set(String name, double value) {
    GL21.glUniform1f(location(name), (float) value);
  }

  void set(String name, double x, double y, double z, double w) {
    GL21.glUniform4f(location(name), (float) x, (float) y, (float) z, (float) w);
  }

  void setColour(String name, int rgb) {
    GL21.glUniform3f(
        location(name), Palette.channel(rgb, 0), Palette.channel(rgb, 1), Palette.channel(rgb, 2));
  }

  void setColour(String name, int rgb, double alpha) {
    set(name, Palette.channel(rgb, 0), Palette.channel(rgb, 1), Palette.channel(rgb, 2), alpha);
  }

  private int location(String name) {
    return GL21.glGetUniformLocation(id, name);
  }

  private void attach(int type, String file, String macro) throws OpenGlException {
    int shader = GL21.glCreateShader(type);
    GL21.glShaderSource(
        shader, Resources.text(file).replaceFirst("\n", "\n#define " + macro + "\n"));
    GL21.glCompileShader(shader);
    GL21.glAttachShader(id, shader);
    // The shader lives on until its program is deleted.
    GL21.glDeleteShader(shader);
    if (GL21.glGetShaderi(shader, GL21.GL_COMPILE_STATUS) == GL21.GL_FALSE) {
      throw refusal(file, GL21.glGetShaderInfoLog(shader));
    }
  }

  private static OpenGlException refusal(String shader, String log) {
    String reason = log.strip().replace('\n', ' ');
    return new OpenGlException(
        "The graphics driver refuses the shader " + shader + " (" + reason + "); update the driver",
        null);
  }
}
