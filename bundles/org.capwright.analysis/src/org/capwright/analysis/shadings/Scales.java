package org.capwright.analysis.shadings;

import java.util.function.ToDoubleFunction;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.support.Census;
import org.capwright.model.Specimen;

/** Round numbers that suit a model, for the ends of ramps and as suggestions. */
final class Scales {
  /** From just within a limit to far from it. Red is kept for what breaks the limit. */
  static final int[] SAFER = {0xf7de2a, 0x46c85a, 0x19bde0, 0x2440d8};

  private static final int LOCAL_SAMPLES = 20_000;
  private static final int SLOW_SAMPLES = 2000;

  /** A few tight spots should not leave all the rest in one colour. */
  private static final double COVERED_AREA = 0.9;

  private Scales() {}

  static double size(Specimen specimen) {
    double diagonal = specimen.surface().hull().diagonal();
    return diagonal > 0 ? diagonal : 1;
  }

  static String unit(Specimen specimen) {
    return specimen.state().unit().symbol();
  }

  /**
   * Returns what most of the area stays within. The floor keeps rounding error from showing in full
   * colour.
   */
  static double ofLocal(Specimen specimen, ToDoubleFunction<SurfacePoint> value, double floor) {
    return new Census(
            specimen.surface(),
            (patch, u, v, point) -> value.applyAsDouble(point),
            LOCAL_SAMPLES,
            specimen.progress())
        .within(COVERED_AREA, floor);
  }

  /** Does the same with fewer samples. */
  static double of(Specimen specimen, Gauge gauge, double floor) {
    return new Census(specimen.surface(), gauge, SLOW_SAMPLES, specimen.progress().part(0.5, 1))
        .within(COVERED_AREA, floor);
  }
}
