package org.capwright.modelling.bodies;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/** Adds a shifted copy of the bodies that the selection touches, or of all. */
public final class Duplicate implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    Topology mesh = work.mesh().topology();
    DoubleSummaryStatistics across =
        IntStream.of(new Region(mesh, Picked.partFaces(mesh, work.selection())).nodes())
            .mapToDouble(node -> work.mesh().coordinate(node, 0))
            .summaryStatistics();
    return shiftFields(Picked.rounded(1.2 * (across.getMax() - across.getMin()), 2));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    return Insertion.ofParts(work, work.state(), work.selection(), shift(values));
  }

  /** Returns the fields for where a new body goes. */
  public static List<Field> shiftFields(double x) {
    return List.of(Field.length("x", "X", x), Field.length("y", "Y", 0), Field.length("z", "Z", 0));
  }

  public static double[] shift(Values values) {
    return new double[] {values.number("x"), values.number("y"), values.number("z")};
  }
}
