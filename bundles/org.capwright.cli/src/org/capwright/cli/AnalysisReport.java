package org.capwright.cli;

import java.util.Optional;
import org.capwright.analysis.Extremes;
import org.capwright.analysis.Gauges;
import org.capwright.analysis.reference.References;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;

/** The extremes of draft, wall thickness, radius and deviation. */
final class AnalysisReport {
  private AnalysisReport() {}

  static Report of(
      Surface surface,
      Bodies bodies,
      double[] pull,
      Optional<References> references,
      Progress progress) {
    var report = new Report().put("pull", pull);
    both(
        report,
        "draftDegrees",
        Extremes.ofLocal(surface, Gauges.draft(pull), progress.part(0, 0.1)));
    both(
        report,
        "thickness",
        Extremes.of(surface, Gauges.thickness(surface, bodies), progress.part(0.1, 0.7)));
    least(report, "radius", surface, Gauges.Bend.ANY, progress.part(0.7, 0.75));
    least(report, "concaveRadius", surface, Gauges.Bend.CONCAVE, progress.part(0.75, 0.8));
    references.ifPresent(
        shapes ->
            both(
                report,
                "deviation",
                Extremes.of(surface, shapes.deviation(), progress.part(0.8, 1))));
    return report;
  }

  private static void both(Report report, String key, Optional<Extremes> extremes) {
    report.put(
        key,
        extremes
            .<Object>map(
                found ->
                    low(found)
                        .put("max", found.greatest().value())
                        .put("maxAt", found.greatest().position()))
            .orElse(Double.NaN));
  }

  /** A radius far beyond the model's size is the rounding error of a flat place. */
  private static void least(
      Report report, String key, Surface surface, Gauges.Bend bend, Progress progress) {
    double flat = 1e6 * surface.hull().diagonal();
    report.put(
        key,
        Extremes.ofLocal(surface, Gauges.radius(bend), progress)
            .filter(found -> found.least().value() < flat)
            .<Object>map(AnalysisReport::low)
            .orElse(Double.NaN));
  }

  private static Report low(Extremes extremes) {
    return new Report()
        .put("min", extremes.least().value())
        .put("minAt", extremes.least().position());
  }
}
