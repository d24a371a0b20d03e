package org.capwright.modelling.bodies;

import java.util.List;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Turns;

/** Makes a body by turning a chain of edges about an axis. */
public final class Revolve implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    return Profile.fields(
        work,
        Field.choice("axis", "Axis", "z", "x", "y"),
        Field.angle("angle", "Angle", 360, -360, 360),
        Field.count("segments", "Segments", 16, 1, 200));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    List<Profile> profiles = Profile.given(work, values);
    if (profiles.size() != 1) {
      throw new EditException("Draw one curve to revolve, or select one chain of edges");
    }
    ControlMesh mesh =
        profiles
            .get(0)
            .revolved(
                Turns.axis(values.text("axis")), values.number("angle"), values.count("segments"));
    return Insertion.ofMesh(work, mesh, "Revolve");
  }
}
