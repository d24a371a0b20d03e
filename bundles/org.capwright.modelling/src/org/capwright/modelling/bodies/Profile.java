package org.capwright.modelling.bodies;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Chain;
import org.capwright.modelling.Turns;

/**
 * The control polygon of a curve.
 *
 * @param points x, y and z of each
 * @param corners the places at which the curve has a corner
 */
public record Profile(double[][] points, boolean isClosed, IntPredicate corners) {
  /** Returns the selected chains of edges, in the order in which they were selected. */
  static List<Profile> selected(Workpiece work) {
    Topology mesh = work.mesh().topology();
    return Chain.of(mesh, work.selection()).stream()
        .map(
            chain ->
                new Profile(
                    chain.points(work.mesh()),
                    chain.isClosed(),
                    at -> isCorner(mesh, chain.nodes()[at])))
        .toList();
  }

  /** Returns the mesh whose surface the curve sweeps about an axis through the origin. */
  public ControlMesh revolved(double[] axis, double degrees, int segments) {
    boolean isWhole = Math.abs(degrees) == 360;
    double step = Math.toRadians(degrees) / segments;
    if (degrees == 0 || Math.abs(degrees) > 120 * segments) {
      throw new EditException("Each segment must turn by more than 0 and at most 120 degrees");
    }
    double reach = Stream.of(points).mapToDouble(Vectors::length).max().orElseThrow();
    double[][][] sections = new double[isWhole ? segments : segments + 1][points.length][];
    for (int at = 0; at < points.length; at++) {
      double[] out = Turns.across(axis, points[at]);
      double[] foot = Vectors.minus(points[at], out);
      boolean isOnAxis = Vectors.length(out) <= 1e-9 * reach;
      if (isOnAxis && (isClosed || at % (points.length - 1) != 0)) {
        throw new EditException("Only the ends of a profile may lie on the axis");
      }
      for (int k = 0; k < sections.length; k++) {
        double factor = isWhole || k % segments != 0 ? Turns.cageFactor(step) : 1;
        sections[k][at] =
            isOnAxis ? foot : Vectors.plus(foot, factor, Turns.about(axis, k * step, out));
      }
    }
    return Skin.over(sections, isClosed, isWhole, corners);
  }

  double[] centre() {
    double[] sum = Stream.of(points).reduce(new double[3], (a, b) -> Vectors.plus(a, 1, b));
    return Vectors.times(1.0 / points.length, sum);
  }

  private static boolean isCorner(Topology mesh, int node) {
    return mesh.isSharpNode(node) || mesh.facesAround(node) == 1;
  }
}
