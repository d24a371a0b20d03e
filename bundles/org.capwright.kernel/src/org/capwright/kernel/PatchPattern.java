package org.capwright.kernel;

import org.capwright.kernel.support.IntList;

/**
 * The triangles of one patch in its parameter square, shared by all patches that are cut alike.
 *
 * <p>The first vertices form a grid, with v running fastest. Where the seams agree with the grid,
 * it covers the square. Otherwise it stops one cell short all round, and a ring of triangles joins
 * it to the seams' vertices, which follow it. No triangle is wider or higher than a cell.
 */
final class PatchPattern {
  final int segmentsU;
  final int segmentsV;

  /** The number of grid lines left out at each side: 0, or 1 if there is a ring. */
  final int inset;

  /** Holds u and v of each vertex. */
  final double[] parameters;

  /** The vertices around the square, counter-clockwise from u = v = 0. */
  final int[] outline;

  final int[] triangles;

  /** Makes a plain grid. */
  PatchPattern(int segmentsU, int segmentsV) {
    this.segmentsU = segmentsU;
    this.segmentsV = segmentsV;
    inset = 0;
    parameters = new double[2 * gridSize()];
    triangles = fillGrid().toArray();
    outline = new int[2 * (segmentsU + segmentsV)];
    int count = 0;
    for (int side = 0; side < 4; side++) {
      for (int step = 0; step < segments(side); step++) {
        outline[count++] = rimVertex(side, step);
      }
    }
  }

  /** Makes a grid within a ring. Each side has stops from 0 up to, but without, 1. */
  PatchPattern(int segmentsU, int segmentsV, double[][] stops) {
    this.segmentsU = Math.max(2, segmentsU);
    this.segmentsV = Math.max(2, segmentsV);
    inset = 1;
    outline = new int[stops[0].length + stops[1].length + stops[2].length + stops[3].length];
    parameters = new double[2 * (gridSize() + outline.length)];
    IntList corners = fillGrid();
    int count = 0;
    for (int side = 0; side < 4; side++) {
      stitch(side, stops[side], count, corners);
      for (double stop : stops[side]) {
        int vertex = gridSize() + count;
        outline[count++] = vertex;
        parameters[2 * vertex] = Seams.u(side, stop);
        parameters[2 * vertex + 1] = Seams.v(side, stop);
      }
    }
    triangles = corners.toArray();
  }

  /** Copies a pattern, but for the triangles that have an edge on a side that is a pole. */
  PatchPattern(PatchPattern whole, int pole) {
    segmentsU = whole.segmentsU;
    segmentsV = whole.segmentsV;
    inset = whole.inset;
    parameters = whole.parameters;
    outline = whole.outline;
    var kept = new IntList();
    for (int at = 0; at < whole.triangles.length; at += 3) {
      int onPole = 0;
      for (int k = at; k < at + 3; k++) {
        int vertex = whole.triangles[k];
        onPole +=
            Seams.depth(pole, parameters[2 * vertex], parameters[2 * vertex + 1]) == 0 ? 1 : 0;
      }
      if (onPole < 2) {
        kept.addAll(whole.triangles[at], whole.triangles[at + 1], whole.triangles[at + 2]);
      }
    }
    triangles = kept.toArray();
  }

  int vertexCount() {
    return parameters.length / 2;
  }

  int gridSize() {
    return (segmentsU + 1 - 2 * inset) * (segmentsV + 1 - 2 * inset);
  }

  private int segments(int side) {
    return side % 2 == 0 ? segmentsU : segmentsV;
  }

  private int gridVertex(int i, int j) {
    return (i - inset) * (segmentsV + 1 - 2 * inset) + j - inset;
  }

  /** Returns the vertex on the grid's rim that lies {@code step} cells along a side. */
  private int rimVertex(int side, int step) {
    return switch (side) {
      case 0 -> gridVertex(step, inset);
      case 1 -> gridVertex(segmentsU - inset, step);
      case 2 -> gridVertex(segmentsU - step, segmentsV - inset);
      default -> gridVertex(inset, segmentsV - step);
    };
  }

  private IntList fillGrid() {
    var corners = new IntList(6 * segmentsU * segmentsV);
    for (int i = inset; i <= segmentsU - inset; i++) {
      for (int j = inset; j <= segmentsV - inset; j++) {
        int vertex = gridVertex(i, j);
        parameters[2 * vertex] = (double) i / segmentsU;
        parameters[2 * vertex + 1] = (double) j / segmentsV;
        if (i < segmentsU - inset && j < segmentsV - inset) {
          int beside = gridVertex(i + 1, j);
          corners.addAll(vertex, beside, beside + 1, vertex, beside + 1, vertex + 1);
        }
      }
    }
    return corners;
  }

  private void stitch(int side, double[] stops, int firstOnOutline, IntList corners) {
    int segments = segments(side);
    int outer = 0;
    int inner = 1;
    while (outer < stops.length || inner < segments - 1) {
      int from = gridSize() + (firstOnOutline + outer) % outline.length;
      double nextStop = outer + 1 < stops.length ? stops[outer + 1] : 1;
      if (inner == segments - 1 || nextStop * segments < inner + 1) {
        outer++;
        int to = gridSize() + (firstOnOutline + outer) % outline.length;
        corners.addAll(from, to, rimVertex(side, inner));
      } else {
        corners.addAll(from, rimVertex(side, inner + 1), rimVertex(side, inner));
        inner++;
      }
    }
  }
}
