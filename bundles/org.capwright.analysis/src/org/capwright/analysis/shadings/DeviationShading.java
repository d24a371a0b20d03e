package org.capwright.analysis.shadings;

import org.capwright.analysis.reference.References;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;

/** How far the surface stands proud of the references, in red, or lies under them, in blue. */
public final class DeviationShading implements Shading {
  @Override
  public Colouring colouring(Specimen specimen, Values values) {
    References references =
        References.of(specimen.state(), specimen.extensions(), specimen.progress().part(0, 0.5));
    Gauge gauge = references.deviation();
    double end = Scales.of(specimen, gauge, 1e-6 * Scales.size(specimen));
    return ValueMap.of("Deviation", Scales.unit(specimen), new Range(-end, end), gauge);
  }
}
