package org.capwright.triangle;

import java.util.Locale;
import org.capwright.gpt.AdaptiveInterpolation;
import org.capwright.gpt.atlas.Atlas;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.TriangularSurface;

/** Interpolates each region of a triangle spline's {@link CreaseAtlas} by a GPT-spline. */
final class PatchFitting {
  /** The share of the tolerance to aim for; the rest is for what lies between the samples. */
  private static final double AIM = 0.85;

  private PatchFitting() {}

  static TriangularSurface.Fit of(TriangleSurface surface, double tolerance, Progress progress) {
    Atlas atlas = CreaseAtlas.of(surface, tolerance, progress.part(0, 0.2));
    var spline = AdaptiveInterpolation.of(atlas, AIM * tolerance, progress.part(0.2, 1));
    if (!spline.isWithinTolerance()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "a fit of %d patches still deviates by %.3g; choose a larger chord tolerance, or a format that holds triangles",
              spline.surface().patchCount(),
              spline.deviation()));
    }
    return new TriangularSurface.Fit(
        spline.surface(),
        tolerance,
        spline.deviation(),
        spline.folds(),
        surface.basis.creases == Creases.PAPER && !surface.disk.triangles().sharpEdges().isEmpty());
  }
}
