package org.capwright.gpt;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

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

  private final IntUnaryOperator firstItem;

  VertexData(TMesh mesh, int width) {
    this(mesh, width, new double[4 * width * mesh.vertexCount()], vertex -> 4 * vertex);
  }

  /** Views items that lie elsewhere: four in a row for each vertex, from its first item on. */
  VertexData(TMesh mesh, int width, double[] values, IntUnaryOperator firstItem) {
    this.mesh = mesh;
    this.width = width;
    this.values = values;
    this.firstItem = firstItem;
  }

  /** Returns the same data on a {@link TMesh#copy}. */
  VertexData copy() {
    var copy = new VertexData(mesh.copy(), width);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (mesh.firstEdge(vertex) != TMesh.NONE) {
        System.arraycopy(values, at(vertex, 0), copy.values, copy.at(vertex, 0), 4 * width);
      }
    }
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
    return (firstItem.applyAsInt(vertex) + item) * width;
  }

  /** Returns all data at an edge's origin, with u along that edge. */
  double[] along(int edge) {
    double[] data = new double[4 * width];
    int vertex = mesh.origin(edge);
    int spoke = mesh.spoke(edge);
    int first = at(vertex, 0);
    if (!mesh.isExtraordinary(vertex)) {
      for (int item = 0; item < 4; item++) {
        for (int axis = 0; axis < width; axis++) {
          data[item * width + axis] =
              SIGN[spoke][item] * values[first + ITEM[spoke][item] * width + axis];
        }
      }
      return data;
    }
    System.arraycopy(values, first, data, 0, data.length);
    for (int axis = 0; axis < width; axis++) {
      data[width + axis] = slope(vertex, angle(vertex, spoke), axis);
      data[2 * width + axis] = slope(vertex, angle(vertex, spoke) + Math.PI / 2, axis);
    }
    return data;
  }

  /** The inverse of {@link #along}. */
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

  /** Sets the data at a vertex to the sum of 4 by 4 blocks, row by row, times that at others. */
  void setSum(int vertex, int[] sources, double[][] blocks) {
    double[] sum = new double[4 * width];
    for (int source = 0; source < sources.length; source++) {
      int from = at(sources[source], 0);
      for (int k = 0; k < 16; k++) {
        for (int axis = 0; blocks[source][k] != 0 && axis < width; axis++) {
          sum[k / 4 * width + axis] += blocks[source][k] * values[from + k % 4 * width + axis];
        }
      }
    }
    System.arraycopy(sum, 0, values, at(vertex, 0), sum.length);
  }

  /** Returns a cell's Bézier points, which are homogeneous if the data is. */
  double[] net(int cell) {
    return mesh.isIrregular(cell) ? new IrregularCells(this).biquintic(cell) : bicubic(cell);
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
      double[] data = along(edge);
      for (int axis = 0; axis < width; axis++) {
        double f = data[axis];
        double du = x * data[width + axis];
        double dv =
            mesh.isExtraordinary(vertex)
                ? y * slope(vertex, angle(vertex, mesh.spoke(edge) + 1), axis)
                : y * data[2 * width + axis];
        net[corner + axis] = f;
        net[ahead + axis] = f + du;
        net[left + axis] = f + dv;
        net[ahead + left - corner + axis] = f + du + dv + x * y * data[3 * width + axis];
      }
    }
    return net;
  }
}
