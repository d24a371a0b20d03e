package com.example.tools;

import java.util.List;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;

/** Raises the selected faces on new side walls. */
public final class Lift implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    return List.of(Field.length("height", "Height", 5));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    return work.edit(MeshOperations.extrude(values.number("height"))).telling("Lifted.");
  }
}
