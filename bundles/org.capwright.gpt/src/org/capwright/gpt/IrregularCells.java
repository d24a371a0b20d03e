package org.capwright.gpt;

/**
 * The biquintic patches around extraordinary vertices, which join with tangent continuity (Li, Deng
 * and Chen, "Polynomial splines over general T-meshes"). The names follow that paper. Its formula
 * for the third point of a spoke is not G1; the factors here are.
 */
final class IrregularCells {
  private final VertexData data;
  private final TMesh mesh;

  IrregularCells(VertexData data) {
    this.data = data;
    mesh = data.mesh;
  }

  /** Returns a cell's 6 by 6 Bézier points. */
  double[] biquintic(int cell) {
    double[] own = raised(cell);
    double[] net = own.clone();
    for (int side = 0; side < 4; side++) {
      int edge = mesh.corner(cell, side);
      if (mesh.isInnerSpoke(edge)) {
        double[] other = raised(mesh.cell(mesh.twin(edge)));
        for (int axis = 0; axis < data.width; axis++) {
          smooth(edge, own, other, axis, net);
        }
      }
    }
    return net;
  }

  /** Returns the cell's bicubic, with its twists, at degree 5. */
  private double[] raised(int cell) {
    double[] net = data.bicubic(cell);
    double area = mesh.sideLength(cell, 0) * mesh.sideLength(cell, 1);
    for (int side = 0; side < 4; side++) {
      int edge = mesh.corner(cell, side);
      for (int axis = 0; mesh.isExtraordinary(mesh.origin(edge)) && axis < data.width; axis++) {
        net[data.width * Nets.index(3, side, 1, 1) + axis] += area * twist(edge, axis) / 9;
      }
    }
    return Nets.quintic(net);
  }

  /** Returns W at the corner where an edge starts. */
  private double twist(int edge, int axis) {
    return mesh.isFairStar(mesh.origin(edge))
        ? fairTwist(edge, axis)
        : 9 * (bend(edge, 0, axis) + bend(edge, 1, axis)) / 4;
  }

  /**
   * A spoke stays the cubic that it was if the twists beside it add up to 9 U. This solves those
   * equations for the waves of frequency 0, 1 and 2 around the vertex, which are all that a
   * quadratic has. The paper's mean of two falls short of the last two, by up to nine tenths.
   */
  private double fairTwist(int edge, int axis) {
    int vertex = mesh.origin(edge);
    int n = mesh.valence(vertex);
    double half = Math.PI / n;
    double sum = 0;
    for (int spoke = edge, k = 0; k < n; k++, spoke = mesh.turn(spoke)) {
      double angle = (2 * k - 1) * half;
      double share = 0.5 + Math.cos(angle) / Math.cos(half);
      if (n > 3) {
        share += Math.cos(2 * angle) / Math.cos(2 * half);
      }
      sum += share * bend(spoke, 0, axis);
    }
    return 9 * sum / n;
  }

  /** Returns U for the spoke along an edge ({@code later} = 0) or for the next one (1). */
  private double bend(int edge, int later, int axis) {
    int vertex = mesh.origin(edge);
    int far = later == 0 ? mesh.next(edge) : mesh.previous(edge);
    int farVertex = mesh.origin(far);
    double a = mesh.sideLength(mesh.cell(edge), mesh.side(edge) + later);
    double f = data.values[data.at(vertex, 0) + axis];
    double e = f + a * data.slope(vertex, data.angle(vertex, mesh.spoke(edge) + later), axis) / 3;
    double back = data.angle(farVertex, mesh.spoke(far) + 1 - later);
    double d =
        data.values[data.at(farVertex, 0) + axis] + a * data.slope(farVertex, back, axis) / 3;
    return (startSlope(vertex, farVertex) * (e - f) + 2 * c(vertex) * (d - 2 * e + f))
        / (3 * a * a);
  }

  private double c(int vertex) {
    return 2 * Math.cos(data.angle(vertex, 1));
  }

  /** Returns b'(0): b is linear between extraordinary ends, and else quadratic. */
  private double startSlope(int vertex, int farVertex) {
    return -c(vertex) - c(mesh.isExtraordinary(farVertex) ? farVertex : vertex);
  }

  /** Sets the middle two points of a side and of the row beside it. */
  private void smooth(int edge, double[] own, double[] other, int axis, double[] net) {
    int twin = mesh.twin(edge);
    // Both cells go along the spoke from the same end, so that they agree.
    boolean forward =
        mesh.isExtraordinary(mesh.origin(edge))
            && (edge < twin || !mesh.isExtraordinary(mesh.end(edge)));
    int spoke = forward ? edge : twin;
    int back = mesh.twin(spoke);
    double[] p = new double[6];
    double[] g = new double[6];
    for (int m = 0; m < 6; m++) {
      p[m] = (forward ? own : other)[place(spoke, m, 0) + axis];
      g[m] =
          (forward ? own : other)[place(spoke, m, 1) + axis]
              - (forward ? other : own)[place(back, 5 - m, 1) + axis];
    }
    double[] h = straighten(spoke, p, axis);
    double v1 = (5 * g[1] - 2 * g[0]) / 3;
    double v2 = (5 * g[4] - 2 * g[5]) / 3;
    double[] k = {(g[0] + 6 * v1 + 3 * v2) / 10, (3 * v1 + 6 * v2 + g[5]) / 10};
    double x = mesh.sideLength(mesh.cell(spoke), mesh.side(spoke) + 1);
    double y = mesh.sideLength(mesh.cell(back), mesh.side(back) + 1);
    for (int m = 2; m <= 3; m++) {
      int i = forward ? m : 5 - m;
      net[place(edge, i, 0) + axis] = p[m];
      net[place(edge, i, 1) + axis] =
          p[m] + (x * y * h[m - 2] / mesh.length(spoke) + (forward ? x : -y) * k[m - 2]) / (x + y);
    }
  }

  /** Sets P2 and P3 of a spoke, and returns H2 and H3. */
  private double[] straighten(int spoke, double[] p, int axis) {
    double c = c(mesh.origin(spoke));
    p[2] = thirdPoint(spoke, p[0], p[1], axis);
    if (!mesh.isExtraordinary(mesh.end(spoke))) {
      p[3] = p[2] + (p[4] - p[1]) / 2 - (p[5] - p[0]) / 10;
      return new double[] {c * (4 * (p[4] - p[3]) - (p[5] - p[4])) / 10, c * (p[5] - p[4]) / 10};
    }
    double farC = c(mesh.end(spoke));
    p[3] = thirdPoint(mesh.twin(spoke), p[5], p[4], axis);
    return new double[] {
      (3 * c * (p[3] - p[2]) - 2 * farC * (p[2] - p[1])) / 5,
      (2 * c * (p[4] - p[3]) - 3 * farC * (p[3] - p[2])) / 5
    };
  }

  private double thirdPoint(int spoke, double p0, double p1, int axis) {
    int vertex = mesh.origin(spoke);
    double a = mesh.length(spoke);
    double twists = twist(spoke, axis) + twist(mesh.next(mesh.twin(spoke)), axis);
    double slope = startSlope(vertex, mesh.end(spoke));
    return 2 * p1 - p0 + (a * a * twists - 5 * slope * (p1 - p0)) / (20 * c(vertex));
  }

  private int place(int edge, int i, int j) {
    return data.width * Nets.index(5, mesh.side(edge), i, j);
  }
}
