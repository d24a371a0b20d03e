package org.capwright.modelling.cage;

import static org.capwright.mesh.Topology.NONE;

import java.util.LinkedHashMap;
import java.util.List;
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
import org.capwright.modelling.Turns;

/**
 * Evens out the spacing of the selected nodes. Those on a border or a crease move along it, and
 * corners stay.
 */
public final class Relax implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    Picked.nodes(work, 1, "Select the nodes to relax");
    return List.of(
        Field.count("steps", "Steps", 5, 1, 1000), Field.toggle("sideways", "Only sideways", true));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    ControlMesh control = work.mesh();
    int[] nodes = work.selectionOnBothSides().allNodes(control.topology());
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (int step = 0; step < values.count("steps"); step++) {
      work.progress().report((double) step / values.count("steps"));
      double[] positions = control.positions();
      for (int node : nodes) {
        double[] place =
            Vectors.plus(control.position(node), 0.5, pull(control, node, values.isOn("sideways")));
        System.arraycopy(place, 0, positions, 3 * node, 3);
        places.put(node, place);
      }
      control = control.withPositions(positions);
    }
    return work.move(places);
  }

  private static double[] pull(ControlMesh control, int node, boolean sideways) {
    Topology mesh = control.topology();
    int[] around = Picked.neighbours(mesh, node);
    int[] along =
        IntStream.of(around)
            .filter(
                other -> {
                  int edge = mesh.findEdge(node, other);
                  return mesh.edgeSharpness(edge) > 0 || mesh.twin(edge) == NONE;
                })
            .toArray();
    if (mesh.nodeSharpness(node) > 0 || mesh.facesAround(node) < 2 || along.length > 2) {
      return new double[3];
    }
    double[] pull =
        Vectors.minus(
            Points.mean(control, along.length == 2 ? along : around), control.position(node));
    if (!sideways) {
      return pull;
    }
    if (along.length < 2) {
      return Turns.across(Picked.normal(control, node), pull);
    }
    double[] tangent =
        Vectors.unit(Vectors.minus(control.position(along[0]), control.position(along[1])));
    return Vectors.times(Vectors.dot(tangent, pull), tangent);
  }
}
