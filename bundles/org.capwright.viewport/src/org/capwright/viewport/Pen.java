package org.capwright.viewport;

import org.lwjgl.opengl.GL21;

/** Draws lines, dots and flat triangles in the model's space. Sizes are in points. */
final class Pen {
  /**
   * Lines come this many points towards the eye, so that the faces they lie on leave them whole.
   */
  private static final double LINE_LIFT = 1;

  private final Program program = new Program("wire", "WIRE");
  private final Buffers buffers;
  private double pixelsPerPoint = 1;
  private double liftPerPoint;

  Pen(Buffers buffers) throws OpenGlException {
    this.buffers = buffers;
  }

  /** Takes up the vertices that later indices refer to. */
  void begin(Camera camera, VertexData vertices) {
    program.use();
    program.aim(camera, vertices.origin);
    buffers.bind(vertices);
    pixelsPerPoint = camera.pixelsPerPoint();
    liftPerPoint = camera.unitsPerPoint(1);
  }

  Pen colour(int rgb, double alpha) {
    program.setColour("colour", rgb, alpha);
    return this;
  }

  Pen lines(int[] indices, double width) {
    prepare(LINE_LIFT * width, 0);
    GL21.glLineWidth((float) (width * pixelsPerPoint));
    buffers.draw(GL21.GL_LINES, indices);
    return this;
  }

  Pen dots(int[] indices, double diameter) {
    // One pixel more leaves room for the soft rim.
    double pixels = diameter * pixelsPerPoint + 1;
    prepare(1.5 * diameter, pixels);
    GL21.glPointSize((float) pixels);
    buffers.draw(GL21.GL_POINTS, indices);
    return this;
  }

  Pen triangles(int[] indices) {
    prepare(0, 0);
    buffers.draw(GL21.GL_TRIANGLES, indices);
    return this;
  }

  /** Makes these triangles, unseen, the only thing that hides what is drawn next. */
  void hideBehind(int[] indices) {
    GL21.glDepthMask(true);
    GL21.glClear(GL21.GL_DEPTH_BUFFER_BIT);
    hideAlsoBehind(indices);
  }

  void hideAlsoBehind(int[] indices) {
    GL21.glDepthMask(true);
    GL21.glColorMask(false, false, false, false);
    triangles(indices);
    GL21.glColorMask(true, true, true, true);
    GL21.glDepthMask(false);
  }

  private void prepare(double lift, double dotSize) {
    program.set("lift", lift * liftPerPoint);
    program.set("dotSize", dotSize);
  }
}
