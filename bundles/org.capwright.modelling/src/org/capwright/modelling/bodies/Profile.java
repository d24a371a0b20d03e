package org.capwright.modelling.bodies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Field;
import org.capwright.model.Values;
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
  private static final Field DRAWN = Field.polylines("drawn", "Points");

  /** Returns an operation's fields, after one for drawn curves if no edge is selected. */
  static List<Field> fields(Workpiece work, Field... others) {
    return Stream.concat(
            Stream.of(DRAWN).filter(drawn -> work.selection().edges().length == 0),
            Stream.of(others))
        .toList();
  }

  /** Returns the drawn curves, or the selected chains in the order in which they were selected. */
  static List<Profile> given(Workpiece work, Values values) {
    if (work.selection().edges().length == 0) {
      return values.polylines(DRAWN.key()).stream().map(Profile::drawn).toList();
    }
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

  /** A point that is given twice in a row is a corner. */
  private static Profile drawn(double[][] given) {
    List<double[]> points = new ArrayList<>();
    var corners = new BitSet();
    for (double[] point : given) {
      if (!points.isEmpty() && Arrays.equals(point, points.get(points.size() - 1))) {
        corners.set(points.size() - 1);
      } else {
        points.add(point);
      }
    }
    boolean isClosed =
        points.size() > 3 && Arrays.equals(points.get(0), points.get(points.size() - 1));
    if (points.size() < 2) {
      throw new EditException("A curve needs at least two points");
    }
    return new Profile(
        points.subList(0, points.size() - (isClosed ? 1 : 0)).toArray(double[][]::new),
        isClosed,
        corners::get);
  }

  private static boolean isCorner(Topology mesh, int node) {
    return mesh.isSharpNode(node) || mesh.facesAround(node) == 1;
  }
}
