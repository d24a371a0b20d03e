package org.capwright.cli;

import org.capwright.kernel.TriangularSurface;
import org.capwright.triangle.TriangleSpline;

/** The settings of a triangle spline, and the patches fitted to it. Faces count from 1. */
final class TriangleReport {
  private TriangleReport() {}

  static void addLayout(TriangleSpline spline, Report report) {
    report
        .put("degree", spline.degree())
        .put("outline", spline.outline().id())
        .put("creases", spline.creases().id());
    spline.openFace().ifPresent(face -> report.put("openFace", face + 1));
  }

  static Report fit(TriangularSurface.Fit fit) {
    return new Report()
        .put("patches", fit.patches().patchCount())
        .put("tolerance", fit.tolerance())
        .put("deviation", fit.deviation())
        .put("folds", fit.folds());
  }
}
