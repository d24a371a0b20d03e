package org.capwright.gpt;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.IntList;

/** The patches that some {@link VertexData} define, kept in step with it. */
final class CellSurface {
  private final VertexData data;
  private final TMesh mesh;
  private final PatchSurface surface;

  /** Takes data that is solved at the junctions, and the control face of each cell. */
  CellSurface(VertexData data, int[] faces, Progress progress) {
    this.data = data;
    mesh = data.mesh;
    double[][] weights = new double[data.width == 4 ? faces.length : 0][];
    Arrays.setAll(weights, this::weights);
    var layout = new CellLayout(mesh, faces, weights);
    surface = new PatchSurface(layout, new double[3 * layout.firstCoefficient(faces.length)]);
    for (int cell = 0; cell < faces.length; cell++) {
      if (cell % 1024 == 0) {
        progress.report((double) cell / faces.length);
      }
      write(cell);
    }
  }

  /** Makes each cell its own control face. */
  CellSurface(VertexData data, Progress progress) {
    this(data, IntStream.range(0, data.mesh.cellCount()).toArray(), progress);
  }

  /** Returns the cells that the data at some vertices enters directly. */
  static int[] cellsOf(TMesh mesh, int[] vertices) {
    var cells = new IntList();
    for (int vertex : vertices) {
      addCellsAround(mesh, vertex, cells);
    }
    // The spokes of an extraordinary vertex tie its cells together.
    Set<Integer> centres = new HashSet<>();
    for (int cell : cells.toArray()) {
      for (int side = 0; side < 4; side++) {
        int corner = mesh.origin(mesh.corner(cell, side));
        if (mesh.isExtraordinary(corner) && centres.add(corner)) {
          addCellsAround(mesh, corner, cells);
        }
      }
    }
    int[] sorted = cells.toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (int cell : sorted) {
      if (count == 0 || sorted[count - 1] != cell) {
        sorted[count++] = cell;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** Returns a cell's Bézier points, which are homogeneous if the data is. */
  static double[] net(VertexData data, int cell) {
    return data.mesh.isIrregular(cell)
        ? new IrregularCells(data).biquintic(cell)
        : data.bicubic(cell);
  }

  PatchSurface surface() {
    return surface;
  }

  /** Follows new data, with the same weights, at some basis vertices; returns the changed cells. */
  int[] update(int[] vertices) {
    int[] changed = Junctions.withDependents(mesh, vertices);
    new Junctions(data).solve(changed);
    int[] cells = cellsOf(mesh, changed);
    for (int cell : cells) {
      write(cell);
    }
    return cells;
  }

  private static void addCellsAround(TMesh mesh, int vertex, IntList cells) {
    for (int edge = mesh.firstEdge(vertex); edge != TMesh.NONE; edge = mesh.nextAround(edge)) {
      if (mesh.isCorner(edge)) {
        cells.add(mesh.cell(edge));
      }
    }
  }

  private double[] weights(int cell) {
    double[] net = net(data, cell);
    double[] weights = new double[net.length / 4];
    Arrays.setAll(weights, k -> net[4 * k + 3]);
    if (!Arrays.stream(weights).allMatch(weight -> weight > 0)) {
      throw new InputException("Face " + (cell + 1) + " would have a weight that is not positive");
    }
    return weights;
  }

  private void write(int cell) {
    double[] net = net(data, cell);
    int width = data.width;
    int to = 3 * surface.layout().firstCoefficient(cell);
    for (int at = 0; at < net.length; at += width) {
      for (int axis = 0; axis < 3; axis++) {
        surface.coefficients()[to++] = width == 3 ? net[at + axis] : net[at + axis] / net[at + 3];
      }
    }
  }
}
