package org.capwright.cli;

import static org.capwright.cli.Report.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Box;
import org.capwright.kernel.Crossing;
import org.capwright.kernel.Crossings;
import org.capwright.kernel.CurvatureRange;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceParts;
import org.capwright.model.Diagnosis;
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

  static Report quality(Model model, Bodies bodies, Progress progress) {
    Surface surface = model.surface();
    var report = new Report();
    model.patches().ifPresent(patches -> addSeams(model, patches, report, progress.part(0, 0.7)));
    List<Diagnosis> defects =
        Diagnosis.of(
            surface,
            model.cover().flatMap(any -> model.state().content().mesh()),
            progress.part(0.7, 0.85));
    CurvatureRange curvature = CurvatureRange.of(surface);
    return report
        .put("gaussCurvature", range(curvature.minGauss(), curvature.maxGauss()))
        .put("meanCurvature", range(curvature.minMean(), curvature.maxMean()))
        .put("folds", places(model, defects, Defect.Kind.FOLD))
        .put("degeneratePoints", places(model, defects, Defect.Kind.DEGENERATE))
        .put("selfIntersections", crossings(surface, progress.part(0.85, 1)))
        .put("embeddedSolids", embeddedSolids(bodies));
  }

  static Report measures(Surface surface, Bodies bodies, Progress progress) {
    Measures measures = Measures.of(surface, bodies, progress);
    Box box = surface.bounds();
    double[] min = {box.minX(), box.minY(), box.minZ()};
    double[] max = {box.maxX(), box.maxY(), box.maxZ()};
    return new Report()
        .put("area", measures.area())
        .put("volume", measures.volume())
        .put("centroid", measures.centroid())
        .put("bounds", range(min, max))
        .put("solids", IntStream.range(0, bodies.partCount()).filter(bodies::isSolid).count())
        .put("voids", IntStream.range(0, bodies.partCount()).filter(bodies::isVoid).count());
  }

  private static List<Report> crossings(Surface surface, Progress progress) {
    List<Report> places = new ArrayList<>();
    for (Crossing at : Crossings.of(surface, progress)) {
      List<Integer> faces =
          List.of(surface.face(at.firstPatch()) + 1, surface.face(at.secondPatch()) + 1);
      places.add(new Report().put("faces", faces).put("position", at.position()));
    }
    return places;
  }

  private static List<Report> embeddedSolids(Bodies bodies) {
    return bodies.embeddedSolids().stream()
        .map(
            part ->
                new Report()
                    .put("face", bodies.firstFace(part) + 1)
                    .put(
                        "insideFace", bodies.firstFace(bodies.containerOf(part).orElseThrow()) + 1))
        .toList();
  }

  private static Report range(Object min, Object max) {
    return new Report().put("min", min).put("max", max);
  }

  private static void addSeams(
      Model model, PatchSurface surface, Report report, Progress progress) {
    SeamCheck check =
        SeamCheck.of(surface, model.state().content(), model.state().options(), progress);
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

  private static List<Report> places(Model model, List<Diagnosis> defects, Defect.Kind kind) {
    return defects.stream()
        .filter(found -> found.defect().kind() == kind)
        .map(
            found -> {
              Defect at = found.defect();
              return place(model, at.patch(), at.u(), at.v()).put("cause", found.description());
            })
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
