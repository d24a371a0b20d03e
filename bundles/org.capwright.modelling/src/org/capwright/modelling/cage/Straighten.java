package org.capwright.modelling.cage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Chain;
import org.capwright.modelling.Picked;

/** Lines up each selected chain of edges between its ends, or nodes on their best line. */
public final class Straighten implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    Picked.nodes(work, 3, "Select a chain of edges, or three or more nodes");
    return work.selection().edges().length > 0
        ? List.of(Field.toggle("even", "Space evenly", false))
        : List.of();
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    ControlMesh mesh = work.mesh();
    int[] nodes = work.selection().allNodes(work.mesh().topology());
    if (work.selection().edges().length == 0) {
      var spread = new Spread(mesh, nodes);
      double[] along = spread.longest();
      return work.move(spread.mapped(offset -> Vectors.times(Vectors.dot(along, offset), along)));
    }
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (Chain chain : Chain.of(mesh.topology(), work.selection())) {
      if (chain.isClosed()) {
        throw new EditException(
            "The chain through node %d is closed; leave a gap", chain.nodes()[0]);
      }
      double[][] points = chain.points(mesh);
      int last = points.length - 1;
      double[] run = new double[points.length];
      for (int k = 1; k <= last; k++) {
        run[k] =
            run[k - 1] + (values.isOn("even") ? 1 : Vectors.distance(points[k - 1], points[k]));
      }
      for (int k = 1; k < last; k++) {
        places.put(chain.nodes()[k], Vectors.between(points[0], points[last], run[k] / run[last]));
      }
    }
    return work.move(places);
  }
}
