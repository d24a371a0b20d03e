package org.capwright.analysis.reference;

import java.util.Optional;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.Tessellation;

/**
 * Spline surfaces. Distances are to the surfaces themselves, and not to the triangles that are
 * drawn.
 */
final class SurfaceGeometry implements Geometry {
  private static final double DRAWN_VERTICES = 8e4;
  private static final int MOST_SEGMENTS = 32;

  private final PatchSurface surface;
  private final SurfaceLocator locator;
  private final Tessellation drawn;
  private final LengthUnit unit;

  SurfaceGeometry(PatchSurface surface, LengthUnit unit) {
    if (surface.patchCount() == 0) {
      throw new InputException("there is no surface in it");
    }
    this.surface = surface;
    this.unit = unit;
    locator = new SurfaceLocator(surface);
    drawn =
        surface.tessellate(
            (int)
                Math.max(
                    1, Math.min(MOST_SEGMENTS, Math.sqrt(DRAWN_VERTICES / surface.patchCount()))));
  }

  @Override
  public Foot nearest(double[] point, double[] normal) {
    return new Foot(position(locator.closest(point).orElseThrow()), false);
  }

  @Override
  public Optional<double[]> hit(double[] origin, double[] direction, double reach) {
    return locator.hit(origin, direction).map(this::position);
  }

  @Override
  public double[] points() {
    return drawn.positions();
  }

  @Override
  public int[] triangles() {
    return drawn.triangles();
  }

  @Override
  public Optional<LengthUnit> unit() {
    return Optional.of(unit);
  }

  private double[] position(Location at) {
    return surface.evaluator().evaluate(at.patch(), at.u(), at.v()).position();
  }
}
