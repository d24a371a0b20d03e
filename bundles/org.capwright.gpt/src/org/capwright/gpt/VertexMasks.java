package org.capwright.gpt;

import java.util.Arrays;

/**
 * Formulas for the data at basis vertices: that of the B-spline surface at a regular one, and the
 * Catmull–Clark limit at an extraordinary one. The mesh is mirrored through its boundary.
 */
record VertexMasks(TMesh mesh, Formulas formulas, int[] points) {
  private static final int NONE = TMesh.NONE;

  // The steps in u and v along each spoke.
  private static final int[] DU = {1, 0, -1, 0};
  private static final int[] DV = {0, 1, 0, -1};

  /** The lengths at valence 3 and above 4 at which mean curvature varies least on convex prisms. */
  private static final double[] FAIR_TANGENTS = {0.875, 1.08};

  /** Adds formulas for f, fu, fv and fuv in a row, and returns the number of the first. */
  int add(int vertex) {
    if (!mesh.isExtraordinary(vertex)) {
      addRegular(vertex);
    } else if (mesh.twin(mesh.firstEdge(vertex)) == NONE) {
      addOnBoundary(vertex);
    } else {
      addExtraordinary(vertex);
    }
    return formulas.count() - 4;
  }

  private void addRegular(int vertex) {
    int[][] grid = new int[3][3];
    double[] inner = new double[4];
    double[] outer = new double[4];
    grid[1][1] = points[vertex];
    for (int edge = mesh.firstEdge(vertex); edge != NONE; edge = mesh.nextAround(edge)) {
      int s = mesh.spoke(edge);
      int t = (s + 1) & 3;
      int beyond = mesh.continuation(edge);
      inner[s] = mesh.length(edge);
      outer[s] = mesh.length(beyond == NONE ? edge : beyond);
      grid[1 + DU[s]][1 + DV[s]] = points[mesh.end(edge)];
      grid[1 + DU[s] + DU[t]][1 + DV[s] + DV[t]] = diagonal(edge);
      if (mesh.turn(edge) == NONE) {
        int back = mesh.previous(edge);
        inner[t] = mesh.length(back);
        outer[t] = mesh.length(boundaryEdgeBefore(back));
        grid[1 + DU[t]][1 + DV[t]] = points[mesh.origin(back)];
      }
    }
    double[][] inU = masks(outer[2], inner[2], inner[0], outer[0]);
    double[][] inV = masks(outer[3], inner[3], inner[1], outer[1]);
    for (int item = 0; item < 4; item++) {
      for (int k = 0; k < 9; k++) {
        formulas.add(grid[k / 3][k % 3], inU[item & 1][k / 3] * inV[item >> 1][k % 3]);
      }
      formulas.finish();
    }
  }

  /** Returns the edge that a boundary edge continues straight, or else that edge itself. */
  private int boundaryEdgeBefore(int edge) {
    int turned = mesh.turn(edge);
    return turned == NONE || mesh.isExtraordinary(mesh.origin(edge)) ? edge : mesh.previous(turned);
  }

  /** Returns value and slope masks for the intervals d0, d1 | d2, d3; they are 0 off the mesh. */
  private static double[][] masks(double d0, double d1, double d2, double d3) {
    if (d1 == 0 || d2 == 0) {
      double slope = 3 / (2 * (d1 + d2) + d0 + d3);
      return new double[][] {
        {0, 1, 0}, d1 == 0 ? new double[] {0, -slope, slope} : new double[] {-slope, slope, 0}
      };
    }
    double h = d1 + d2;
    double low = d2 / (h * (d0 + h));
    double high = d1 / (h * (h + d3));
    return new double[][] {
      {d2 * low, 1 - d2 * low - d1 * high, d1 * high}, {-3 * low, 3 * (low - high), 3 * high}
    };
  }

  /** Returns the far corner or, if a junction is nearer, the point level with it in the cell. */
  private int diagonal(int edge) {
    int back = mesh.previous(edge);
    if (mesh.isWholeSide(edge) && mesh.isWholeSide(back)) {
      return points[mesh.origin(mesh.cornerAfter(edge, 2))];
    }
    double u = mesh.length(edge) / mesh.sideLength(mesh.cell(edge), mesh.side(edge));
    double v = mesh.length(back) / mesh.sideLength(mesh.cell(edge), mesh.side(back));
    // A Coons patch of the four sides.
    double[] along = {u, v, 1 - u, 1 - v};
    for (int side = 0; side < 4; side++) {
      int first = mesh.cornerAfter(edge, side);
      double near = along[(side + 3) & 3];
      addSidePoint(first, along[side], near);
      formulas.add(points[mesh.origin(first)], -near * (1 - along[side]));
    }
    return formulas.finish();
  }

  private void addSidePoint(int first, double share, double weight) {
    double rest = share * mesh.sideLength(mesh.cell(first), mesh.side(first));
    int edge = first;
    while (rest > mesh.length(edge) && !mesh.isCorner(mesh.next(edge))) {
      rest -= mesh.length(edge);
      edge = mesh.next(edge);
    }
    double t = rest / mesh.length(edge);
    formulas.add(points[mesh.origin(edge)], weight * (1 - t));
    formulas.add(points[mesh.end(edge)], weight * t);
  }

  private void addExtraordinary(int vertex) {
    int[] edges = mesh.topology.nodeCorners(vertex);
    double n = edges.length;
    for (int edge : edges) {
      formulas
          .add(points[mesh.end(edge)], 4 / (n * (n + 5)))
          .add(diagonal(edge), 1 / (n * (n + 5)));
    }
    formulas.add(points[vertex], n / (n + 5)).finish();
    double interval = Arrays.stream(edges).mapToDouble(mesh::length).sum() / n;
    double length = mesh.isFairStar(vertex) ? FAIR_TANGENTS[n == 3 ? 0 : 1] : 1;
    for (double phase : new double[] {0, Math.PI / 2}) {
      addTangent(edges, phase, length / interval);
      formulas.finish();
    }
    formulas.finish();
  }

  private void addOnBoundary(int vertex) {
    int[] edges = mesh.topology.nodeCorners(vertex);
    int back = mesh.previous(edges[edges.length - 1]);
    int ahead = points[mesh.end(edges[0])];
    int behind = points[mesh.origin(back)];
    double interval =
        (Arrays.stream(edges).mapToDouble(mesh::length).sum() + mesh.length(back))
            / (edges.length + 1);
    int limit =
        formulas.add(ahead, 1 / 6.0).add(points[vertex], 4 / 6.0).add(behind, 1 / 6.0).finish();
    formulas.add(ahead, 0.5 / interval).add(behind, -0.5 / interval).finish();
    // The mirrored half adds as much again.
    formulas.add(limit, -addTangent(edges, Math.PI / 2, 2 / interval)).finish();
    formulas.finish();
  }

  /** Adds the terms of the tangent at an angle to spoke 0, and returns the sum of their weights. */
  private double addTangent(int[] edges, double angle, double scale) {
    int n = mesh.valence(mesh.origin(edges[0]));
    double step = 2 * Math.PI / n;
    double w = 1 + Math.cos(step) + Math.cos(step / 2) * Math.sqrt(2 * (9 + Math.cos(step)));
    double factor = 2 * scale / (n * (2 + w));
    double total = 0;
    for (int edge : edges) {
      double here = factor * Math.cos(mesh.spoke(edge) * step - angle);
      double next = factor * Math.cos((mesh.spoke(edge) + 1) * step - angle);
      formulas.add(points[mesh.end(edge)], w * here).add(diagonal(edge), here + next);
      total += w * here + here + next;
    }
    return total;
  }
}
