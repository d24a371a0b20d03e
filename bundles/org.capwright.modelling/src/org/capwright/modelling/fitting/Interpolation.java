package org.capwright.modelling.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.LiveSurface;

/**
 * Moves nodes until the surface passes through some places. The places may slide over it, but for
 * those on borders and creases: tied to their nodes' parameters, they would fold an uneven mesh.
 */
public final class Interpolation {
  private static final int MOST_ROUNDS = 40;

  /** How much a move costs beside a miss; it falls with each round. */
  private static final double FIRST_DAMPING = 0.5;

  private static final double LEAST_DAMPING = 0.01;

  private final ControlMesh mesh;
  private final LiveSurface live;
  private final CoefficientMap map;
  private final PatchSurface surface;
  private final int[] nodes;
  private final double[][] positions;

  /** Takes a surface of its own, and the nodes through whose present places that is to pass. */
  public Interpolation(ControlMesh mesh, LiveSurface live, int[] nodes) {
    this.mesh = mesh;
    this.live = live;
    this.nodes = nodes;
    map = live.map().orElseThrow(Patches::unsuited);
    surface = live.patches().orElseThrow(Patches::unsuited);
    positions = new double[mesh.topology().nodeCount()][];
    Arrays.setAll(positions, mesh::position);
  }

  /** Returns the nodes' new places, once no miss is above a distance or the rounds are over. */
  public Map<Integer, double[]> solve(double tolerance, Progress progress) {
    int[] tied = IntStream.of(nodes).filter(this::isOnCurve).toArray();
    int[] sliding = IntStream.of(nodes).filter(node -> !isOnCurve(node)).toArray();
    List<SparseRow> tiedRows = new NodePoints(live, mesh.topology(), tied).rows();
    Map<Integer, double[]> places = Map.of();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      progress.report(1 - Math.pow(0.8, round));
      var fit = new NodeFit(node -> positions[node], nodes);
      double worst = pull(fit, sliding);
      for (int k = 0; k < tied.length; k++) {
        double[] point = NodeFit.sum(tiedRows.get(k), node -> positions[node]);
        worst = Math.max(worst, Vectors.distance(point, mesh.position(tied[k])));
        fit.pull(tiedRows.get(k), mesh.position(tied[k]), 1);
      }
      if (worst <= tolerance) {
        break;
      }
      for (int node : nodes) {
        var alone = new SparseRow(new int[] {node}, new double[] {1});
        fit.pull(
            alone, positions[node], Math.max(LEAST_DAMPING, FIRST_DAMPING * Math.pow(0.7, round)));
      }
      places = fit.solve(Progress.NONE);
      places.forEach((node, place) -> positions[node] = place);
      live.move(nodes, places.values().stream().flatMapToDouble(Arrays::stream).toArray());
    }
    return places;
  }

  /** Pulls the closest points along their normals, and returns the greatest distance. */
  private double pull(NodeFit fit, int[] sliding) {
    var locator = new SurfaceLocator(surface);
    SurfaceEvaluator evaluator = surface.evaluator();
    double worst = 0;
    for (int node : sliding) {
      Location at = locator.closest(mesh.position(node)).orElseThrow();
      double[] normal = evaluator.evaluate(at.patch(), at.u(), at.v()).normal();
      fit.pullToPlane(map.pointRow(at.patch(), at.u(), at.v()), mesh.position(node), normal, 1);
      worst = Math.max(worst, at.distance());
    }
    return worst;
  }

  private boolean isOnCurve(int node) {
    Topology topology = mesh.topology();
    return topology.isBoundaryNode(node)
        || topology.nodeSharpness(node) > 0
        || IntStream.of(topology.nodeCorners(node))
            .anyMatch(at -> topology.edgeSharpness(at) > 0 || topology.isHole(topology.face(at)));
  }
}
