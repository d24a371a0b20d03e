package org.capwright.modelling.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;
import org.capwright.surfacing.scheme.LiveSurface;

/** The points of a surface that belong to some nodes: the patch corners where each weighs most. */
public final class NodePoints {
  private final int[] nodes;
  private final List<SparseRow> rows;

  /**
   * Finds the points of those of the nodes that a face uses.
   *
   * @throws InputException if the surface is not linear in its nodes
   */
  public NodePoints(LiveSurface live, Topology mesh, int... wanted) {
    CoefficientMap map = live.map().orElseThrow(Patches::unsuited);
    nodes = wanted.clone();
    rows = IntStream.of(nodes).mapToObj(node -> row(live, map, mesh, node)).toList();
  }

  List<SparseRow> rows() {
    return rows;
  }

  /** Returns x, y and z of each point, given where the nodes are. */
  public double[] points(IntFunction<double[]> position) {
    return rows.stream()
        .map(row -> NodeFit.sum(row, position))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Returns the places of the nodes that put their points at x, y and z of each. */
  public Map<Integer, double[]> nodesFor(double[] points, IntFunction<double[]> position) {
    var fit = new NodeFit(position, nodes);
    for (int k = 0; k < nodes.length; k++) {
      fit.pull(rows.get(k), Arrays.copyOfRange(points, 3 * k, 3 * k + 3), 1);
    }
    return fit.solve(Progress.NONE);
  }

  private static SparseRow row(LiveSurface live, CoefficientMap map, Topology mesh, int node) {
    int[] faces = Region.around(mesh, node).faces();
    ToDoubleFunction<SparseRow> weight =
        row -> {
          int at = Arrays.binarySearch(row.nodes(), node);
          return at < 0 ? 0 : row.weights()[at];
        };
    return IntStream.of(live.patchesOf(node))
        .filter(patch -> Arrays.binarySearch(faces, live.surface().face(patch)) >= 0)
        .boxed()
        .flatMap(patch -> IntStream.range(0, 4).mapToObj(k -> map.pointRow(patch, k / 2, k % 2)))
        .max(Comparator.comparingDouble(weight))
        .orElseGet(() -> new SparseRow(new int[] {node}, new double[] {1}));
  }
}
