package org.capwright.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Loose lines or triangles, ready to be drawn. */
record Figure(VertexData vertices, int[] indices) {
  /** Takes two points for each line, or three for each triangle. */
  static Figure of(List<double[]> points) {
    var vertices =
        new VertexData(
            points.size(), 3, points.isEmpty() ? new Vector3d() : new Vector3d(points.get(0)));
    vertices.setPositions(
        points.stream().flatMapToDouble(Arrays::stream).toArray(), 0, points.size());
    return new Figure(vertices, IntStream.range(0, points.size()).toArray());
  }

  void drawLines(Pen pen, Camera camera, int rgb, double alpha, double width) {
    pen.begin(camera, vertices);
    pen.colour(rgb, alpha).lines(indices, width);
  }
}
