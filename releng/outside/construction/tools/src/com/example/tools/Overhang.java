package com.example.tools;

import java.util.List;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Field;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;

/** Shows in red where a part that is printed along z needs support. */
public final class Overhang implements Shading {
  @Override
  public List<Field> fields(Specimen specimen) {
    return List.of(Field.angle("limit", "Printable up to", 45, 0, 89));
  }

  @Override
  public Colouring colouring(Specimen specimen, Values values) {
    return ValueMap.local("Overhang", "°", new Range(0, 90), Overhang::degrees)
        .withColours(0x46c85a, 0xf7de2a)
        .withAlert(new Range(values.number("limit"), 90));
  }

  private static double degrees(SurfacePoint point) {
    return Math.toDegrees(Math.asin(Math.min(1, Math.max(0, -point.normal(2)))));
  }
}
