package org.capwright.modelling.cage;

import static org.capwright.mesh.Topology.NONE;

import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EdgeLoops;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Region;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;

/** Selects the edges that face the selected ones, or the strip through neighbouring faces. */
public final class SelectRing implements Operation {
  @Override
  public Workpiece apply(Workpiece work, Values values) {
    Topology mesh = work.mesh().topology();
    var faces = new Region(mesh, work.selection().faces());
    boolean ofFaces = work.selection().faces().length > 0;
    IntStream seeds =
        ofFaces
            ? faces.corners().filter(corner -> faces.hasCorner(mesh.twin(corner)))
            : IntStream.of(work.selection().edges());
    int[] ring = seeds.flatMap(edge -> IntStream.of(EdgeLoops.ring(mesh, edge))).toArray();
    if (ring.length == 0) {
      throw new EditException("Select an edge, or two faces next to each other");
    }
    IntStream sides = IntStream.of(ring).flatMap(edge -> IntStream.of(edge, mesh.twin(edge)));
    return work.selecting(
        ofFaces
            ? MeshSelection.ofFaces(sides.filter(at -> at != NONE).map(mesh::face).toArray())
            : MeshSelection.ofEdges(ring));
  }
}
