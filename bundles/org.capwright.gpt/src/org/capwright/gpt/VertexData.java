package org.capwright.gpt;

import java.util.Arrays;

/**
 * The value f, the derivatives fu and fv and the twist fuv at each vertex of a {@link TMesh}, in
 * the vertex's axes. Each has {@code width} numbers: 3 for a point, 4 for a homogeneous one. At an
 * extraordinary vertex the twist is zero and unused.
 */
final class VertexData {
  /** For each quarter turn of the axes: which stored item each turned one is, and its sign. */
  static final int[][] ITEM = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 1, 2, 3}, {0, 2, 1, 3}};

  static final int[][] SIGN = {{1, 1, 1, 1}, {1, 1, -1, -1}, {1, -1, -1, 1}, {1, -1, 1, -1}};

  final TMesh mesh;
  final int width;
  double[] values;

  VertexData(TMesh mesh, int width) {
    this.mesh = mesh;
    this.width = width;
    values = new double[4 * width * mesh.vertexCount()];
  }

  /** Returns the same data on a {@link TMesh#copy}. */
  VertexData copy() {
    var copy = new VertexData(mesh.copy(), width);
    System.arraycopy(values, 0, copy.values, 0, copy.values.length);
    return copy;
  }

  /** Makes room for the vertices that an edit has added. */
  void grow() {
    if (values.length < at(mesh.vertexCount(), 0)) {
      values = Arrays.copyOf(values, 2 * at(mesh.vertexCount(), 0));
    }
  }

  /** Returns the Cartesian point at a vertex. */
  double[] position(int vertex) {
    int at = at(vertex, 0);
    double weight = width == 4 ? values[at + 3] : 1;
    return new double[] {values[at] / weight, values[at + 1] / weight, values[at + 2] / weight};
  }

  int at(int vertex, int item) {
    return (4 * vertex + item) * width;
  }

  /** Returns one number of the data at an edge's origin, with u along that edge. */
  double along(int edge, int item, int axis) {
    int vertex = mesh.origin(edge);
    int spoke = mesh.spoke(edge);
    if (!mesh.isExtraordinary(vertex)) {
      return SIGN[spoke][item] * values[at(vertex, ITEM[spoke][item]) + axis];
    }
    if (item == 1 || item == 2) {
      return slope(vertex, angle(vertex, spoke) + (item - 1) * Math.PI / 2, axis);
    }
    return values[at(vertex, item) + axis];
  }

  /** Returns all data at an edge's origin, with u along that edge. */
  double[] along(int edge) {
    double[] data = new double[4 * width];
    Arrays.setAll(data, k -> along(edge, k / width, k % width));
    return data;
  }

  /** The inverse of {@link #along(int)}. */
  void setAlong(int edge, double[] data) {
    int vertex = mesh.origin(edge);
    int spoke = mesh.spoke(edge);
    if (!mesh.isExtraordinary(vertex)) {
      for (int k = 0; k < data.length; k++) {
        values[at(vertex, ITEM[spoke][k / width]) + k % width] = SIGN[spoke][k / width] * data[k];
      }
      return;
    }
    double cos = Math.cos(angle(vertex, spoke));
    double sin = Math.sin(angle(vertex, spoke));
    for (int axis = 0; axis < width; axis++) {
      values[at(vertex, 0) + axis] = data[axis];
      values[at(vertex, 1) + axis] = cos * data[width + axis] - sin * data[2 * width + axis];
      values[at(vertex, 2) + axis] = sin * data[width + axis] + cos * data[2 * width + axis];
    }
  }

  double angle(int vertex, int spoke) {
    return 2 * Math.PI * spoke / mesh.valence(vertex);
  }

  /** Returns the derivative at a vertex in the direction at {@code angle} to its u. */
  double slope(int vertex, double angle, int axis) {
    return Math.cos(angle) * values[at(vertex, 1) + axis]
        + Math.sin(angle) * values[at(vertex, 2) + axis];
  }

  /** Returns a cell's 4 by 4 Bézier points. At an extraordinary corner they lack the twist. */
  double[] bicubic(int cell) {
    double[] net = new double[16 * width];
    for (int side = 0; side < 4; side++) {
      int edge = mesh.corner(cell, side);
      int vertex = mesh.origin(edge);
      double x = mesh.sideLength(cell, side) / 3;
      double y = mesh.sideLength(cell, side + 1) / 3;
      int corner = width * Nets.index(3, side, 0, 0);
      int ahead = width * Nets.index(3, side, 1, 0);
      int left = width * Nets.index(3, side, 0, 1);
      for (int axis = 0; axis < width; axis++) {
        double f = along(edge, 0, axis);
        double du = x * along(edge, 1, axis);
        double dv =
            mesh.isExtraordinary(vertex)
                ? y * slope(vertex, angle(vertex, mesh.spoke(edge) + 1), axis)
                : y * along(edge, 2, axis);
        net[corner + axis] = f;
        net[ahead + axis] = f + du;
        net[left + axis] = f + dv;
        net[ahead + left - corner + axis] = f + du + dv + x * y * along(edge, 3, axis);
      }
    }
    return net;
  }
}
