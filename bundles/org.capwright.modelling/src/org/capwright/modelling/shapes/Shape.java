package org.capwright.modelling.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.bodies.Duplicate;
import org.capwright.modelling.bodies.Insertion;
import org.capwright.surfacing.scheme.LiveSurface;

/** A simple body: to add to a document, or to start one from. Its sizes are its surface's. */
public abstract class Shape implements Operation {
  private final String name;
  private final String description;
  private final List<Field> dimensions;

  Shape(String name, String description, Field... dimensions) {
    this.name = name;
    this.description = description;
    this.dimensions = List.of(dimensions);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public List<Field> dimensions() {
    return dimensions;
  }

  /** Returns a control mesh around the origin, whose size may be only roughly right. */
  public abstract ControlMesh cage(Values values);

  /** Returns the {@link #cage} with its surface made to size, given what builds a surface. */
  public ControlMesh mesh(Values values, Function<ControlMesh, LiveSurface> surfaces) {
    return cage(values);
  }

  @Override
  public final List<Field> fields(Workpiece work) {
    return Stream.concat(dimensions.stream(), Duplicate.shiftFields(0).stream()).toList();
  }

  @Override
  public final Workpiece apply(Workpiece work, Values values) {
    ControlMesh mesh = mesh(values, work::surfaceOf);
    double[] shift = Duplicate.shift(values);
    double[] positions = mesh.positions();
    Arrays.setAll(positions, at -> positions[at] + shift[at % 3]);
    return Insertion.ofMesh(work, mesh.withPositions(positions), name);
  }

  static Field faces(String key, String label, int suggestion, int least) {
    return Field.count(key, label, suggestion, least, 200);
  }

  static ControlMesh scaled(ControlMesh mesh, double... factors) {
    double[] positions = mesh.positions();
    Arrays.setAll(positions, at -> positions[at] * factors[at % 3]);
    return mesh.withPositions(positions);
  }
}
