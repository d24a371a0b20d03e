package org.capwright.analysis.shadings;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.analysis.Gauges;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.InputException;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Field;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;

/** The wall of each solid, in red where it is thinner than a limit. */
public final class ThicknessShading implements Shading {
  @Override
  public List<Field> fields(Specimen specimen) {
    return List.of(Field.length("limit", "Least wall", 0));
  }

  @Override
  public Colouring colouring(Specimen specimen, Values values) {
    double limit = values.number("limit");
    if (limit < 0) {
      throw new InputException("The least wall must be 0 or more");
    }
    Bodies bodies = Bodies.of(specimen.surface(), specimen.progress().part(0, 0.5));
    if (IntStream.range(0, bodies.partCount()).noneMatch(bodies::isSolid)) {
      throw new InputException(
          "Only a solid has a wall thickness, and this model has none; close or thicken it");
    }
    Gauge gauge = Gauges.thickness(specimen.surface(), bodies);
    double end = Math.max(2 * limit, Scales.of(specimen, gauge, 1e-6 * Scales.size(specimen)));
    ValueMap map =
        ValueMap.of("Wall thickness", Scales.unit(specimen), new Range(0, end), gauge)
            .withColours(Scales.SAFER);
    return limit > 0 ? map.withAlert(new Range(0, limit)) : map;
  }
}
