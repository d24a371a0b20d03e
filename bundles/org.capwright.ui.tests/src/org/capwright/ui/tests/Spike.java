package org.capwright.ui.tests;

import java.util.List;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An operation as an outside bundle would add it: each selected face becomes a pyramid. */
@NonNullByDefault
public final class Spike implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    return List.of(Field.length("height", "Height", 5));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    return work.edit(
        MeshOperation.together(
            "Spike", (mesh, selection) -> spike(mesh, selection, values.number("height"))));
  }

  private static MeshEdit spike(ControlMesh mesh, MeshSelection selection, double height) {
    var draft = new Draft(mesh);
    for (int face : selection.faces()) {
      int[] nodes = draft.face(face);
      double[] centre = {0, 0, height};
      for (int k = 0; k < 3 * nodes.length; k++) {
        centre[k % 3] += mesh.coordinate(nodes[k / 3], k % 3) / nodes.length;
      }
      int tip = draft.addNode(centre);
      for (int k = 0; k < nodes.length; k++) {
        draft.addPiece(face, nodes[k], nodes[(k + 1) % nodes.length], tip);
      }
      draft.removeFace(face);
      draft.selectNode(tip);
    }
    return draft.finish();
  }
}
