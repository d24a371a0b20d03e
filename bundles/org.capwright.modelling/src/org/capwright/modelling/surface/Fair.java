package org.capwright.modelling.surface;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/**
 * Moves the selected nodes along their normals so that the mean curvature differs as little as it
 * can between neighbouring sample points. Nodes on a border or a crease stay.
 */
public final class Fair implements Operation {
  private static final int ROUNDS = 6;
  private static final int HALVINGS = 6;

  /** So few nodes are a flaw to take out. More are a shape to keep. */
  private static final int SPOT = 36;

  @Override
  public List<Field> fields(Workpiece work) {
    int count = Picked.nodes(work, 1, "Select the nodes to fair").length;
    return List.of(
        Field.size("within", "Move at most", Picked.usualLength(work, count <= SPOT ? 2 : 0.1)),
        Field.number("strength", "Strength", 1, 0, 1));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    ControlMesh control = work.mesh();
    Topology mesh = control.topology();
    int[] nodes =
        IntStream.of(work.selectionOnBothSides().allNodes(mesh))
            .filter(node -> isSmooth(mesh, node))
            .toArray();
    if (nodes.length == 0) {
      throw new EditException("All of these nodes lie on borders or creases, and so must stay");
    }
    var bends = new Bends(control, work.buildSurface(), nodes);
    if (bends.isEven()) {
      return work.telling("The curvature is even here already.");
    }
    double before = bends.unevenness();
    double[] lifts = new double[nodes.length];
    for (int round = 0; round < ROUNDS; round++) {
      Progress share = work.progress().part((double) round / ROUNDS, (round + 1.0) / ROUNDS);
      lifts = improved(bends, lifts, bends.step(lifts, values.number("within"), share));
    }
    double[] taken = DoubleStream.of(lifts).map(lift -> lift * values.number("strength")).toArray();
    Map<Integer, double[]> places = bends.lift(taken);
    long left = Math.round(100 * Math.sqrt(bends.unevenness() / before));
    double most = DoubleStream.of(taken).map(Math::abs).max().orElse(0);
    return work.moveFitted(places)
        .telling(
            "The curvature varies %d %% as much as before. Nodes moved by up to %s."
                .formatted(left, Picked.text(work, most)));
  }

  private static double[] improved(Bends bends, double[] lifts, double[] step) {
    double present = bends.unevenness();
    for (int halving = 0; halving < HALVINGS; halving++) {
      double share = Math.pow(0.5, halving);
      double[] tried = new double[lifts.length];
      Arrays.setAll(tried, k -> lifts[k] + share * step[k]);
      bends.lift(tried);
      if (bends.unevenness() < present) {
        return tried;
      }
    }
    bends.lift(lifts);
    return lifts;
  }

  private static boolean isSmooth(Topology mesh, int node) {
    return mesh.nodeCorner(node) != NONE
        && !mesh.isBoundaryNode(node)
        && mesh.nodeSharpness(node) == 0
        && IntStream.of(mesh.nodeCorners(node)).allMatch(at -> mesh.edgeSharpness(at) == 0);
  }
}
