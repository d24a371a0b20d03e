package org.capwright.modelling.cage;

import java.util.List;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/** Widens the selected edges into strips, which end in T-junctions where the selection ends. */
public final class Bevel implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    if (work.selection().edges().length + work.selection().faces().length == 0) {
      throw new EditException("Select the edges to bevel, or faces for their outline");
    }
    return List.of(
        Field.size("width", "Width", Picked.usualLength(work, 0.15)),
        Field.count("segments", "Segments", 2, 1, 16),
        Field.toggle("sharp", "Crease its sides", false));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    return work.edit(
        MeshOperation.together(
            "Bevel",
            (mesh, selection) ->
                new Bevelling(mesh, selection, values.number("width"), values.count("segments"))
                    .finish(values.isOn("sharp"))));
  }
}
