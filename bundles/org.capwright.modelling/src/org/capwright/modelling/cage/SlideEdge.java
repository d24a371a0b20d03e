package org.capwright.modelling.cage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.support.Points;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Chain;

/** Moves chains of edges sideways, along the edges that cross them. */
public final class SlideEdge implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    if (work.selection().edges().length == 0) {
      throw new EditException("Select the edges to slide");
    }
    return List.of(Field.number("fraction", "Fraction, + left and − right", 0.25, -1, 1));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    ControlMesh control = work.mesh();
    Topology mesh = control.topology();
    double fraction = values.number("fraction");
    List<Chain> chains = Chain.of(mesh, work.selection());
    if (Math.abs(fraction) == 1) {
      throw new EditException("The edges must slide by less than a whole face");
    }
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (Chain chain : chains) {
      Map<Integer, IntList> rails = new LinkedHashMap<>();
      for (int k = 0; k < chain.edgeCount(); k++) {
        int from = chain.nodes()[fraction > 0 ? k : (k + 1) % chain.nodes().length];
        int to = chain.nodes()[fraction > 0 ? (k + 1) % chain.nodes().length : k];
        int corner = mesh.findEdge(from, to);
        if (mesh.node(corner) != from) {
          throw new EditException(
              "There is no face on that side of node %d; change the sign", from);
        }
        rails.computeIfAbsent(from, node -> new IntList()).add(mesh.node(mesh.previous(corner)));
        rails.computeIfAbsent(to, node -> new IntList()).add(mesh.endNode(mesh.next(corner)));
      }
      rails.forEach(
          (node, ends) ->
              places.put(
                  node,
                  Vectors.between(
                      control.position(node),
                      Points.mean(control, ends.toArray()),
                      Math.abs(fraction))));
    }
    return work.move(places);
  }
}
