package org.capwright.analysis.shadings;

import java.util.List;
import org.capwright.analysis.Direction;
import org.capwright.analysis.Gauges;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Field;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;

/**
 * Green leaves the mould in the direction of pull and blue against it. The parting line lies
 * between them.
 */
public final class DraftShading implements Shading {
  private static final double LEAST_END = 10;

  @Override
  public List<Field> fields(Specimen specimen) {
    return List.of(Field.text("pull", "Pull", "z"), Field.angle("limit", "Least draft", 2, 0, 45));
  }

  @Override
  public Colouring colouring(Specimen specimen, Values values) {
    double limit = values.number("limit");
    double end = Math.max(LEAST_END, 2 * limit);
    ValueMap map =
        ValueMap.local(
                "Draft angle",
                "°",
                new Range(-end, end),
                Gauges.draft(Direction.read(values.text("pull"))))
            .withColours(0x3f6fe0, 0x8fc0f0, 0xf4f0d8, 0xa8dc8c, 0x35a84c)
            .withLine(0);
    return limit > 0 ? map.withAlert(new Range(-limit, limit)) : map;
  }
}
