package org.capwright.modelling.cage;

import java.util.List;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.Turns;

/** Moves the selected nodes into a plane through their centre. */
public final class Flatten implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    Picked.nodes(work, 2, "Select the nodes to flatten");
    return List.of(Field.choice("across", "Across", "best fit", "x", "y", "z"));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    boolean fits = values.text("across").equals("best fit");
    int[] nodes = work.selection().allNodes(work.mesh().topology());
    var spread = new Spread(work.mesh(), nodes);
    double[] normal = fits ? spread.thinnest() : Turns.axis(values.text("across"));
    return work.move(spread.mapped(offset -> Turns.across(normal, offset)));
  }
}
