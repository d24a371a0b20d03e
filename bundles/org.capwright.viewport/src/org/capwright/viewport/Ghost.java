package org.capwright.viewport;

import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.joml.Vector3d;

/**
 * A scan or a surface that is shown see-through beside the model. It may be made on any thread.
 * Immutable.
 */
public final class Ghost {
  final double[] points;
  final Box box;
  final VertexData vertices;

  /** Three points for each triangle or, for a cloud, each point. */
  final int[] indices;

  final boolean isCloud;

  /**
   * Keeps x, y and z of each point, and three points for each triangle. Without triangles it is a
   * cloud.
   */
  public Ghost(double[] points, int[] triangles) {
    this.points = points;
    int count = points.length / 3;
    box = Box.around(points, 0, count);
    vertices = new VertexData(count, 3, new Vector3d(box.centre(0), box.centre(1), box.centre(2)));
    vertices.setPositions(points, 0, count);
    isCloud = triangles.length == 0;
    indices = isCloud ? IntStream.range(0, count).toArray() : triangles;
  }
}
