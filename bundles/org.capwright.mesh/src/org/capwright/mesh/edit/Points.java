package org.capwright.mesh.edit;

import org.capwright.mesh.ControlMesh;

/** Arithmetic on points and vectors, each an array of x, y and z. */
final class Points {
  private Points() {}

  /** Returns {@code a + factor * b}. */
  static double[] plus(double[] a, double factor, double[] b) {
    return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
  }

  static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  static double[] times(double factor, double[] a) {
    return plus(new double[3], factor, a);
  }

  static double[] between(double[] a, double[] b, double fraction) {
    return plus(times(1 - fraction, a), fraction, b);
  }

  /** Returns how far a point lies from a towards b, but keeps clear of both. */
  static double fractionAlong(double[] a, double[] b, double[] point) {
    double[] along = minus(b, a);
    double fraction = dot(minus(point, a), along) / dot(along, along);
    return Double.isFinite(fraction) ? Math.max(0.1, Math.min(0.9, fraction)) : 0.5;
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double distance(double[] a, double[] b) {
    return length(minus(a, b));
  }

  /** Returns the vector scaled to length 1, or zero if it has no direction. */
  static double[] unit(double[] a) {
    double length = length(a);
    return length > 0 ? times(1 / length, a) : new double[3];
  }

  static double[] mean(ControlMesh mesh, int... nodes) {
    double[] sum = new double[3];
    for (int node : nodes) {
      sum = plus(sum, 1, mesh.position(node));
    }
    return times(1.0 / nodes.length, sum);
  }

  /** Returns the direction of a face's vector area, or zero if it has none. */
  static double[] normal(ControlMesh mesh, int face) {
    int[] nodes = mesh.topology().faceNodes(face);
    double[] origin = mesh.position(nodes[0]);
    double[] area = new double[3];
    for (int k = 2; k < nodes.length; k++) {
      double[] first = minus(mesh.position(nodes[k - 1]), origin);
      area = plus(area, 1, cross(first, minus(mesh.position(nodes[k]), origin)));
    }
    return unit(area);
  }

  /** Returns the largest distance of a node from the origin along any axis. */
  static double reach(ControlMesh mesh) {
    double reach = 0;
    for (double coordinate : mesh.positions()) {
      reach = Math.max(reach, Math.abs(coordinate));
    }
    return reach;
  }
}
