package org.capwright.modelling.cage;

import java.util.List;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/**
 * Joins two groups of faces by a bent tube, or two borders as {@link MeshOperations#bridge} does.
 */
public final class Bridge implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    if (work.selection().faces().length == 0) {
      return List.of();
    }
    var tube = new Tube(work.mesh(), ends(work));
    return List.of(
        Field.count("segments", "Segments", tube.usualSegments(), 1, 200),
        Field.count("twist", "Twist in edges", 0, -100, 100),
        Field.length("reach", "Reach", Picked.rounded(tube.usualReach(), 2)));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    if (work.selection().faces().length == 0) {
      return work.edit(MeshOperations.bridge());
    }
    return work.selecting(ends(work))
        .edit(
            MeshOperation.inTurn(
                "Bridge",
                (mesh, ends) ->
                    new Tube(mesh, ends)
                        .add(
                            values.count("segments"),
                            values.count("twist"),
                            values.number("reach"))));
  }

  /** One group alone is joined to its mirror image. */
  private static MeshSelection ends(Workpiece work) {
    boolean isOne = Tube.outlines(work.mesh().topology(), work.selection()).size() == 1;
    return isOne ? work.selectionOnBothSides() : work.selection();
  }
}
