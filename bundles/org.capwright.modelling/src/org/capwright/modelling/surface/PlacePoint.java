package org.capwright.modelling.surface;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.NodePoints;

/** Moves the selected nodes so that their points on the surface are centred at a typed place. */
public final class PlacePoint implements Operation {
  private static final List<String> KEYS = List.of("x", "y", "z");

  @Override
  public List<Field> fields(Workpiece work) {
    double[] centre = centre(work);
    double noise = 1e-12 * Points.reach(work.mesh());
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                Field.length(
                    KEYS.get(axis),
                    KEYS.get(axis).toUpperCase(Locale.ROOT),
                    Math.abs(centre[axis]) < noise ? 0 : Picked.rounded(centre[axis], 10)))
        .toList();
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    double[] shift =
        Vectors.minus(KEYS.stream().mapToDouble(values::number).toArray(), centre(work));
    if (Vectors.length(shift) < 1e-9 * Points.reach(work.mesh())) {
      return work;
    }
    Topology mesh = work.mesh().topology();
    int[] nodes = work.selectionOnBothSides().allNodes(mesh);
    var points = new NodePoints(work.surface(), mesh, nodes);
    // Shifting the nodes first lets symmetry say where the other side's points go.
    Map<Integer, double[]> shifted = new LinkedHashMap<>();
    for (int node : work.selection().allNodes(mesh)) {
      shifted.put(node, Vectors.plus(work.mesh().position(node), 1, shift));
    }
    ControlMesh moved = work.move(shifted).mesh();
    double[] wanted = points.points(work.mesh()::position);
    for (int at = 0; at < wanted.length; at++) {
      wanted[at] +=
          moved.coordinate(nodes[at / 3], at % 3) - work.mesh().coordinate(nodes[at / 3], at % 3);
    }
    return work.move(points.nodesFor(wanted, work.mesh()::position));
  }

  private static double[] centre(Workpiece work) {
    int[] nodes = Picked.nodes(work, 1, "Select the nodes whose points on the surface are to move");
    double[] points =
        new NodePoints(work.surface(), work.mesh().topology(), nodes).points(work.mesh()::position);
    double[] centre = new double[3];
    for (int at = 0; at < points.length; at++) {
      centre[at % 3] += points[at] / nodes.length;
    }
    return centre;
  }
}
