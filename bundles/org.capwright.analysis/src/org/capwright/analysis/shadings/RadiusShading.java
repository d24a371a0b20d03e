package org.capwright.analysis.shadings;

import java.util.List;
import java.util.Locale;
import org.capwright.analysis.Gauges;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Field;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;
import org.capwright.modelling.Picked;

/** The smallest radius of curvature, in red where it is below a limit. */
public final class RadiusShading implements Shading {
  /** The ramp ends at this multiple of the limit. */
  private static final double SPAN = 5;

  /**
   * Flat places get this multiple of the model's size, since an infinite value cannot be blended.
   */
  private static final double FLAT = 10;

  @Override
  public List<Field> fields(Specimen specimen) {
    return List.of(
        Field.size("limit", "Least radius", Picked.rounded(Scales.size(specimen) / 30, 1)),
        Field.choice("bend", "Where", "any", "concave", "convex"));
  }

  @Override
  public Colouring colouring(Specimen specimen, Values values) {
    double limit = values.number("limit");
    double flat = Math.max(FLAT * Scales.size(specimen), SPAN * limit);
    var radius = Gauges.radius(Gauges.Bend.valueOf(values.text("bend").toUpperCase(Locale.ROOT)));
    return ValueMap.local(
            "Smallest radius",
            Scales.unit(specimen),
            new Range(limit, SPAN * limit),
            point -> Math.min(flat, radius.applyAsDouble(point)))
        .withColours(Scales.SAFER)
        .withAlert(new Range(0, limit));
  }
}
