package org.capwright.modelling.cage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/** Puts a ring of quads inside the outline of the selected faces, which shrink to make room. */
public final class Inset implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    if (work.selection().faces().length == 0) {
      throw new EditException("Select the faces to inset");
    }
    return List.of(
        Field.size("width", "Width", Picked.usualLength(work, 0.2)),
        Field.length("depth", "Lift", 0));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    Workpiece lifted = work.edit(MeshOperations.extrude(values.number("depth")));
    ControlMesh control = lifted.mesh();
    Topology mesh = control.topology();
    var region = new Region(mesh, lifted.selectionOnBothSides().faces());
    Map<Integer, double[]> places = new HashMap<>();
    for (int[] fan : region.fans()) {
      int node = mesh.node(fan[0]);
      if (!region.hasCorner(mesh.twin(fan[0]))) {
        double[] leaving = inwards(control, fan[0]);
        double[] arriving = inwards(control, mesh.previous(fan[fan.length - 1]));
        double mitre = values.number("width") / Math.max(0.2, 1 + Vectors.dot(leaving, arriving));
        places.put(
            node, Vectors.plus(control.position(node), mitre, Vectors.plus(leaving, 1, arriving)));
      }
    }
    Workpiece inset = lifted.move(places);
    for (int corner : region.corners().toArray()) {
      if (Vectors.dot(along(control, corner), along(inset.mesh(), corner)) <= 0) {
        throw new EditException("Face %d is too narrow for this width", mesh.face(corner));
      }
    }
    return inset;
  }

  private static double[] inwards(ControlMesh control, int corner) {
    double[] normal = Points.normal(control, control.topology().face(corner));
    return Vectors.unit(Vectors.cross(normal, along(control, corner)));
  }

  private static double[] along(ControlMesh control, int corner) {
    Topology mesh = control.topology();
    return Vectors.minus(
        control.position(mesh.endNode(corner)), control.position(mesh.node(corner)));
  }
}
