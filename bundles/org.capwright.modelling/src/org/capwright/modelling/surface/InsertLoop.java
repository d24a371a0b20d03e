package org.capwright.modelling.surface;

import java.util.List;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.Patches;
import org.capwright.modelling.fitting.Refit;

/** Inserts an edge loop, and refits the nodes nearby so that the surface stays where it was. */
public final class InsertLoop implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    return List.of(
        Field.number("fraction", "Fraction", 0.5, 0, 1),
        Field.toggle("keepShape", "Keep the shape", true));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    Workpiece cut = work.edit(MeshOperations.insertLoop(values.number("fraction")));
    if (!values.isOn("keepShape") || work.surface().map().isEmpty()) {
      return cut;
    }
    int[] parts = Picked.partFaces(work.mesh().topology(), work.selectionOnBothSides());
    int[] loop = cut.selectionOnBothSides().allNodes(cut.mesh().topology());
    Refit refit = Refit.near(cut, loop, Patches.over(work.surface(), parts), work.progress());
    return refit
        .work()
        .telling("The surface moved by " + Picked.text(work, refit.deviation()) + ".");
  }
}
