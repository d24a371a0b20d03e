package org.capwright.analysis.shadings;

import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;

/** Gauss and mean curvature, with green at 0. */
public final class Curvature {
  private Curvature() {}

  /** The product of the principal curvatures. */
  public static final class Gauss implements Shading {
    @Override
    public Colouring colouring(Specimen specimen, Values values) {
      double end =
          Scales.ofLocal(specimen, SurfacePoint::gaussCurvature, Math.pow(slight(specimen), 2));
      return ValueMap.local(
          "Gauss curvature",
          "1/" + Scales.unit(specimen) + "²",
          new Range(-end, end),
          SurfacePoint::gaussCurvature);
    }
  }

  /** Their mean. */
  public static final class Mean implements Shading {
    @Override
    public Colouring colouring(Specimen specimen, Values values) {
      double end = Scales.ofLocal(specimen, SurfacePoint::meanCurvature, slight(specimen));
      return ValueMap.local(
          "Mean curvature",
          "1/" + Scales.unit(specimen),
          new Range(-end, end),
          SurfacePoint::meanCurvature);
    }
  }

  private static double slight(Specimen specimen) {
    return 0.01 / Scales.size(specimen);
  }
}
