package org.capwright.viewport;

import java.util.BitSet;
import org.capwright.kernel.support.IntList;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Vertices as OpenGL takes them, with a log of the ranges that have changed. Each starts with its
 * position relative to an origin nearby, since floats have too few digits for world coordinates.
 */
final class VertexData {
  private static final int MAX_LOGGED = 1 << 16;

  final float[] values;
  final int stride;
  final Vector3dc origin;
  private final IntList log = new IntList();
  private long forgotten;

  VertexData(int count, int stride, Vector3dc origin) {
    values = new float[count * stride];
    this.stride = stride;
    this.origin = new Vector3d(origin);
  }

  int count() {
    return values.length / stride;
  }

  /** Takes the positions of vertices {@code from} up to {@code to} from x, y and z of each. */
  void setPositions(double[] points, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      values[stride * vertex] = (float) (points[3 * vertex] - origin.x());
      values[stride * vertex + 1] = (float) (points[3 * vertex + 1] - origin.y());
      values[stride * vertex + 2] = (float) (points[3 * vertex + 2] - origin.z());
    }
  }

  void changed(int from, int to) {
    if (log.size() >= MAX_LOGGED) {
      forgotten += log.size();
      log.truncate(0);
    }
    log.add(from);
    log.add(to);
  }

  /** Returns a mark for {@link #changesSince}. */
  long mark() {
    return forgotten + log.size();
  }

  /** Returns the vertices to send. */
  BitSet changesSince(long mark) {
    var changed = new BitSet();
    changed.set(0, mark < forgotten ? count() : 0);
    for (int at = (int) Math.max(0, mark - forgotten); at < log.size(); at += 2) {
      changed.set(log.get(at), log.get(at + 1));
    }
    return changed;
  }
}
