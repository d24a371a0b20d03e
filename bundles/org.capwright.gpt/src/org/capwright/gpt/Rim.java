package org.capwright.gpt;

import java.util.TreeMap;
import org.capwright.gpt.atlas.Atlas.Stretch;

/**
 * A stretch of a {@link SquareFit}'s rim, as seen from the join that it belongs to. The join's
 * parameter s runs from 0 to 1, and its other one leads into the first stretch's square.
 */
final class Rim {
  final SquareFit square;
  final Stretch stretch;
  final int side;

  /** The vertices, by s. */
  final TreeMap<Double, Integer> vertices = new TreeMap<>();

  /** The cells, by the s at which they start. */
  final TreeMap<Double, Integer> cells = new TreeMap<>();

  /** The share of the side that the stretch takes; negative if it runs against s. */
  private final double length;

  private final double start;

  Rim(SquareFit square, Stretch stretch, boolean isReversed) {
    this.square = square;
    this.stretch = stretch;
    side = (int) stretch.from();
    start = (isReversed ? stretch.to() : stretch.from()) - side;
    length = (isReversed ? -1 : 1) * (stretch.to() - stretch.from());
    TMesh mesh = square.data.mesh;
    for (int edge = 0; edge < mesh.edgeCount(); edge++) {
      if (mesh.twin(edge) == TMesh.NONE && mesh.side(edge) == side) {
        double from = parameter(mesh.origin(edge));
        double to = parameter(mesh.end(edge));
        if (Math.min(from, to) >= 0 && Math.max(from, to) <= 1) {
          vertices.put(from, mesh.origin(edge));
          vertices.put(to, mesh.end(edge));
          cells.put(Math.min(from, to), mesh.cell(edge));
        }
      }
    }
  }

  /** Returns the point (0), its derivative along (1) or across (2) the join, or the twist (3). */
  double[] get(double s, int item) {
    double[] value = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      value[axis] = scale(item) * square.data.values[index(s, item) + axis];
    }
    return value;
  }

  void set(double s, int item, double[] value) {
    for (int axis = 0; axis < 3; axis++) {
      square.data.values[index(s, item) + axis] = value[axis] / scale(item);
    }
  }

  int vertexAt(double s) {
    return vertices.floorEntry(s).getValue();
  }

  boolean endsAt(int vertex) {
    return vertexAt(0) == vertex || vertexAt(1) == vertex;
  }

  boolean hasInside(int vertex) {
    double s = parameter(vertex);
    return s > 0 && s < 1 && vertexAt(s) == vertex;
  }

  /** Returns the cell that has the part of the join from one s to another, as the seams name it. */
  CellSide use(double from, double to) {
    double first = cells.floorKey(from);
    double width = vertices.higherKey(first) - first;
    double a = (from - first) / width;
    double b = (to - first) / width;
    int cell = cells.floorEntry(from).getValue();
    return length > 0 ? new CellSide(cell, a, b) : new CellSide(cell, 1 - b, 1 - a);
  }

  /** A part of a cell's side, counter-clockwise. */
  record CellSide(int cell, double from, double to) {}

  private int index(double s, int item) {
    return square.data.at(vertexAt(s), VertexData.ITEM[side][item]);
  }

  private double scale(int item) {
    return VertexData.SIGN[side][item] * Math.pow(length, Integer.bitCount(item));
  }

  double parameter(int vertex) {
    Tiling.Place place = square.places.get(vertex);
    double along = side % 2 == 0 ? place.u() : place.v();
    // Adding 0 makes -0 equal to 0.
    return ((side < 2 ? along : 1 - along) - start) / length + 0.0;
  }
}
