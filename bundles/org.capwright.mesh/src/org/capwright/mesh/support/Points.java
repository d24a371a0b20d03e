package org.capwright.mesh.support;

import java.util.List;
import org.capwright.kernel.Box;
import org.capwright.kernel.map.WeightedSum;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;

/** The places and directions that edits take from a mesh, each an array of x, y and z. */
public final class Points {
  private Points() {}

  /** Returns how far a point lies from a towards b, but keeps clear of both. */
  public static double fractionAlong(double[] a, double[] b, double[] point) {
    double[] along = Vectors.minus(b, a);
    double fraction = Vectors.dot(Vectors.minus(point, a), along) / Vectors.dot(along, along);
    return Double.isFinite(fraction) ? Math.max(0.1, Math.min(0.9, fraction)) : 0.5;
  }

  public static double[] mean(ControlMesh mesh, int... nodes) {
    double[] sum = new double[3];
    for (int node : nodes) {
      sum = Vectors.plus(sum, 1, mesh.position(node));
    }
    return Vectors.times(1.0 / nodes.length, sum);
  }

  /** Applies a rule for one point. */
  public static double[] sum(WeightedSum rule, List<double[]> inputs) {
    double[] sum = new double[3];
    for (int k = 0; k < inputs.size(); k++) {
      sum = Vectors.plus(sum, rule.weights[k], inputs.get(k));
    }
    return sum;
  }

  /** Returns the direction of a face's vector area, or zero if it has none. */
  public static double[] normal(ControlMesh mesh, int face) {
    return normal(mesh, mesh.topology().faceNodes(face));
  }

  /** Returns the same for any polygon of nodes. */
  public static double[] normal(ControlMesh mesh, int[] nodes) {
    double[] origin = mesh.position(nodes[0]);
    double[] area = new double[3];
    for (int k = 2; k < nodes.length; k++) {
      double[] first = Vectors.minus(mesh.position(nodes[k - 1]), origin);
      area =
          Vectors.plus(
              area, 1, Vectors.cross(first, Vectors.minus(mesh.position(nodes[k]), origin)));
    }
    return Vectors.unit(area);
  }

  /** Returns the largest distance of a node from the origin along any axis. */
  public static double reach(ControlMesh mesh) {
    return Box.around(mesh.positions(), 0, mesh.topology().nodeCount()).largestCoordinate();
  }
}
