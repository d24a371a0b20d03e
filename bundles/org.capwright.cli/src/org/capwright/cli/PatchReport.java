package org.capwright.cli;

import static org.capwright.cli.Report.tally;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.CurvatureRange;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceParts;
import org.capwright.model.SeamCheck;

/** What a surface consists of, how good it is and what it measures. */
final class PatchReport {
  private PatchReport() {}

  static void addLayout(PatchSurface surface, Report report) {
    PatchLayout layout = surface.layout();
    SurfaceParts parts = SurfaceParts.of(surface);
    int count = layout.patchCount();
    var degrees =
        IntStream.range(0, count).mapToObj(p -> layout.degreeU(p) + "x" + layout.degreeV(p));
    var constructions = IntStream.range(0, count).mapToObj(layout::construction);
    report
        .put("patchesByDegree", tally(degrees))
        .put("patchesByConstruction", tally(constructions))
        .put("parts", parts.count())
        .put("closedParts", IntStream.range(0, parts.count()).filter(parts::isClosed).count());
  }

  static Report quality(Model model, Progress progress) {
    Surface surface = model.surface();
    var report = new Report();
    model.patches().ifPresent(patches -> addSeams(model, patches, report, progress.part(0, 0.7)));
    List<Defect> defects = surface.defects(progress.part(0.7, 1));
    CurvatureRange curvature = CurvatureRange.of(surface);
    return report
        .put("gaussCurvature", range(curvature.minGauss(), curvature.maxGauss()))
        .put("meanCurvature", range(curvature.minMean(), curvature.maxMean()))
        .put("folds", places(model, defects, Defect.Kind.FOLD))
        .put("degeneratePoints", places(model, defects, Defect.Kind.DEGENERATE));
  }

  static Report measures(Surface surface, Progress progress) {
    Measures measures = surface.measures(progress);
    Box box = surface.bounds();
    double[] min = {box.minX(), box.minY(), box.minZ()};
    double[] max = {box.maxX(), box.maxY(), box.maxZ()};
    // As in a STEP file, each closed part is a solid, whichever way it faces.
    double volume = 0;
    double[] moment = new double[3];
    for (Measures part : measures.parts().isEmpty() ? List.of(measures) : measures.parts()) {
      volume += Math.abs(part.volume());
      for (int axis = 0; axis < 3; axis++) {
        moment[axis] += Math.abs(part.volume()) * part.centroid()[axis];
      }
    }
    double[] centroid = measures.centroid();
    for (int axis = 0; axis < 3 && volume > 0; axis++) {
      centroid[axis] = moment[axis] / volume;
    }
    return new Report()
        .put("area", measures.area())
        .put("volume", volume)
        .put("centroid", centroid)
        .put("bounds", range(min, max));
  }

  private static Report range(Object min, Object max) {
    return new Report().put("min", min).put("max", max);
  }

  private static void addSeams(
      Model model, PatchSurface surface, Report report, Progress progress) {
    SeamCheck check = SeamCheck.of(surface, model.state().options(), progress);
    SeamJump worst = check.seams().worst();
    report
        .put("seams", surface.seams().count())
        .put("borderSeams", check.seams().borderCount())
        .put("creaseSeams", check.seams().creaseCount())
        .put("maxGap", worst.gap())
        .put("maxNormalJumpDegrees", worst.normalJump())
        .put("maxCurvatureJump", worst.curvatureJump())
        .put("maxRelativeCurvatureJump", check.fairness().worstJump())
        .put("meanCurvatureVariation", check.fairness().variation());
    // Only a scheme with caps is asked for a continuity.
    if (model.cover().isPresent()) {
      var middles = check.faults().stream().map(SeamCheck.Fault::middle);
      report.put(
          "faultySeams", middles.map(at -> place(model, at.patch(), at.u(), at.v())).toList());
    }
  }

  private static List<Report> places(Model model, List<Defect> defects, Defect.Kind kind) {
    return defects.stream()
        .filter(defect -> defect.kind() == kind)
        .map(at -> place(model, at.patch(), at.u(), at.v()))
        .toList();
  }

  private static Report place(Model model, int patch, double u, double v) {
    var report = new Report();
    model.patches().ifPresent(patches -> report.put("patch", patches.layout().name(patch)));
    return report
        .put("face", model.surface().face(patch) + 1)
        .put("position", model.surface().evaluator().evaluate(patch, u, v).position());
  }
}
