package org.capwright.io.cad;

import java.util.Collection;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.cad.StepInstance.Part;
import org.capwright.io.text.Limits;
import org.capwright.kernel.InputException;

/** The instances of a STEP file, with the points, frames and units that they define. */
record StepModel(Map<Long, StepInstance> instances) {
  private static final Map<String, Double> MILLIMETRES =
      Map.of(
          "$", 1e3, ".KILO.", 1e6, ".HECTO.", 1e5, ".DECA.", 1e4, ".DECI.", 1e2, ".CENTI.", 10.0,
          ".MILLI.", 1.0, ".MICRO.", 1e-3, ".NANO.", 1e-6, ".PICO.", 1e-9);

  Collection<StepInstance> all() {
    return instances.values();
  }

  StepInstance instance(long id) {
    if (!instances.containsKey(id)) {
      throw new InputException("it refers to #" + id + ", which the file does not define");
    }
    return instances.get(id);
  }

  /** Tells whether an instance is there, and of a type. */
  boolean has(long id, String type) {
    return instances.containsKey(id) && instance(id).part(type).isPresent();
  }

  /** Returns the instance to which an attribute refers. */
  StepInstance at(Part part, int index) {
    return instance(part.reference(index));
  }

  /** Returns the instances that an entity lists as its last attribute; none if it is absent. */
  Stream<StepInstance> listed(StepInstance instance, String type) {
    return instance.part(type).stream()
        .map(entity -> entity.list(entity.size() - 1))
        .flatMap(list -> IntStream.range(0, list.size()).mapToObj(k -> at(list, k)));
  }

  double[] point(Part part, int index) {
    return triple(at(part, index).required("CARTESIAN_POINT"));
  }

  /** Returns the frame of an {@code AXIS2_PLACEMENT_3D} whose lengths need a scale. */
  Placement frame(StepInstance instance, double scale) {
    Part frame = instance.required("AXIS2_PLACEMENT_3D");
    double[] origin = Placement.scaling(scale, new double[3]).apply(point(frame, 1));
    double[] z = frame.word(2).equals("$") ? new double[] {0, 0, 1} : direction(frame, 2);
    double[] usualX = z[1] == 0 && z[2] == 0 ? new double[] {0, 1, 0} : new double[] {1, 0, 0};
    return Placement.frame(origin, z, frame.word(3).equals("$") ? usualX : direction(frame, 3));
  }

  /** Returns the length, in millimetres, of the unit that a representation's context states. */
  OptionalDouble unitOf(StepInstance context) {
    return listed(context, "GLOBAL_UNIT_ASSIGNED_CONTEXT")
        .filter(unit -> unit.part("LENGTH_UNIT").isPresent())
        .mapToDouble(unit -> millimetres(unit, 0))
        .findFirst();
  }

  /** Returns the smallest length, in millimetres, that a context gives as its uncertainty, or 0. */
  double uncertaintyOf(StepInstance context) {
    double least = 0;
    try {
      for (StepInstance size : listed(context, "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT").toList()) {
        Part measure = size.part("MEASURE_WITH_UNIT").orElse(size.main());
        if (at(measure, 1).part("LENGTH_UNIT").isPresent()) {
          double length = measure.number(0) * millimetres(at(measure, 1), 0);
          least = least > 0 ? Math.min(least, length) : length;
        }
      }
    } catch (InputException notNeeded) {
      return 0;
    }
    return least;
  }

  private double millimetres(StepInstance unit, int depth) {
    double length = 0;
    if (unit.part("SI_UNIT").isPresent()) {
      Part metric = unit.required("SI_UNIT");
      length = MILLIMETRES.getOrDefault(metric.word(metric.size() - 2), 0.0);
    } else if (depth < Limits.NESTING) {
      StepInstance size = at(unit.required("CONVERSION_BASED_UNIT"), 1);
      Part measure = size.part("MEASURE_WITH_UNIT").orElse(size.main());
      length = measure.number(0) * millimetres(at(measure, 1), depth + 1);
    }
    if (!(length > 0) || Double.isInfinite(length)) {
      throw new InputException("the unit #" + unit.id() + " has no known length");
    }
    return length;
  }

  private double[] direction(Part part, int index) {
    return triple(at(part, index).required("DIRECTION"));
  }

  private static double[] triple(Part entity) {
    Part values = entity.list(entity.size() - 1);
    return new double[] {values.number(0), values.number(1), values.number(2)};
  }
}
