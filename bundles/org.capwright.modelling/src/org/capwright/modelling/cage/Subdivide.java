package org.capwright.modelling.cage;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;

/** See {@link MeshOperations#subdivide}. It warns where that rounds a true crease or corner. */
public final class Subdivide implements Operation {
  @Override
  public Workpiece apply(Workpiece work, Values values) {
    Topology mesh = work.mesh().topology();
    double sharpFrom = work.state().options().sharpFrom();
    DoublePredicate softens =
        value -> value > 0 && value >= sharpFrom && Sharpness.refined(value) < sharpFrom;
    List<double[]> places =
        IntStream.range(0, work.selection().faces().length == 0 ? mesh.cornerCount() : 0)
            .filter(
                corner ->
                    softens.test(mesh.edgeSharpness(corner))
                        || softens.test(mesh.nodeSharpness(mesh.node(corner))))
            .map(mesh::node)
            .distinct()
            .mapToObj(work.mesh()::position)
            .toList();
    Workpiece finer = work.edit(MeshOperations.subdivide(), work.progress());
    return places.isEmpty()
        ? finer
        : finer.warning(
            "Subdividing lowers each sharpness by 1, so some creases or corners are now rounded. Mark them sharp to keep them.",
            places);
  }
}
