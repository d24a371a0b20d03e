package org.capwright.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.capwright.gpt.AdaptiveInterpolation;
import org.capwright.gpt.Cell;
import org.capwright.gpt.atlas.Atlas;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.TriangularSurface;
import org.capwright.kernel.support.Vectors;

/**
 * Interpolates a triangle spline's surface, as a function over the unit square, by a GPT-spline;
 * or, if it has true creases, each region between them by one.
 */
final class PatchFitting {
  /** The tolerance if none is given, as a share of the bounding box's diagonal. */
  private static final double DEFAULT_SHARE = 1e-3;

  /** The share of the tolerance to aim for; the rest is for what lies between the samples. */
  private static final double AIM = 0.85;

  /** Each face is checked at the points that cut its sides into this many parts. */
  private static final int CHECKS = 4;

  private PatchFitting() {}

  static TriangularSurface.Fit of(
      TriangleSurface surface, OptionalDouble wanted, Progress progress) {
    double size = surface.bounds().diagonal();
    if (size == 0) {
      throw new InputException("the surface has no extent, so there is nothing to fit");
    }
    double tolerance = wanted.orElse(DEFAULT_SHARE * size);
    boolean hasCreases = !surface.disk.triangles().sharpEdges().isEmpty();
    boolean keepsCreases = hasCreases && surface.basis.creases == Creases.CURVES;
    AdaptiveInterpolation spline =
        keepsCreases
            ? byRegions(surface, tolerance, progress)
            : inOnePiece(surface, AIM * tolerance, progress);
    if (keepsCreases ? !spline.isWithinTolerance() : spline.deviation() > tolerance) {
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
        hasCreases && !keepsCreases);
  }

  private static AdaptiveInterpolation byRegions(
      TriangleSurface surface, double tolerance, Progress progress) {
    Atlas atlas = CreaseAtlas.of(surface, tolerance, progress.part(0, 0.2));
    return AdaptiveInterpolation.of(atlas, AIM * tolerance, progress.part(0.2, 1));
  }

  private static AdaptiveInterpolation inOnePiece(
      TriangleSurface surface, double tolerance, Progress progress) {
    KnotMesh knots = surface.knots();
    var map = new SquareMap(knots);
    return AdaptiveInterpolation.of(
        shape(surface, knots, map), new Cell(0, 0, 1, 1), checks(knots, map), tolerance, progress);
  }

  private static AdaptiveInterpolation.Shape shape(
      TriangleSurface surface, KnotMesh knots, SquareMap map) {
    var points = new KnotPoints(surface);
    return (u, v) -> points.at(map.toPolygon(u, v));
  }

  /** A whole finger may flatten to a speck between a cell's samples, and kinks lie on the edges. */
  private static List<double[]> checks(KnotMesh mesh, SquareMap map) {
    var checks = new ArrayList<double[]>();
    for (int face = 0; face < mesh.triangles().faceCount(); face++) {
      for (int i = 0; i <= CHECKS; i++) {
        for (int j = 0; i + j <= CHECKS; j++) {
          double[] place =
              mesh.at(face, Vectors.times(1.0 / CHECKS, new double[] {CHECKS - i - j, i, j}));
          checks.add(map.toSquare(place[0], place[1]));
        }
      }
    }
    return checks;
  }
}
