package org.capwright.ui.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Crossing;
import org.capwright.kernel.Crossings;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Remedy;
import org.capwright.model.Diagnosis;
import org.capwright.model.Document;
import org.capwright.model.SeamCheck;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.capwright.ui.support.Wording;

/** Looks for what is wrong with a surface. It works on a copy, so that it can run in a Job. */
final class QualitySurvey {
  /** More lines of one kind would only slow the view down. */
  private static final int MOST_LISTED = 500;

  private final Optional<ControlMesh> mesh;
  private final Content content;
  private final SurfaceOptions options;
  private final Optional<SurfaceReport> report;
  private final List<String> warnings;
  private final Surface copy;
  private final List<Finding> findings = new ArrayList<>();

  /** What was found, and a sentence on the whole. */
  record Result(String summary, List<Finding> findings) {}

  QualitySurvey(Document document, LiveSurface surface) {
    mesh = document.mesh();
    content = document.state().content();
    report = surface.report();
    // Only a scheme with caps heeds the continuity and the degree.
    options =
        report.isPresent()
            ? document.options()
            : SurfaceOptions.DEFAULT.withAngleTolerance(document.options().angleTolerance());
    warnings = surface.warnings();
    copy = surface.surface().copy();
  }

  Result run(Progress progress) {
    warnings.forEach(
        warning -> findings.add(Finding.general(Texts.get("QualitySurvey.warning"), warning)));
    addSome(defects(progress.part(0, 0.15)), "QualitySurvey.moreDefects", this::defect);
    report.ifPresent(this::addReport);
    String worst =
        copy.patches().map(patches -> measure(patches, progress.part(0.15, 0.85))).orElse("");
    addSome(
        Crossings.of(copy, progress.part(0.85, 0.95)),
        "QualitySurvey.moreCrossings",
        this::crossing);
    Bodies bodies = Bodies.of(copy, progress.part(0.95, 1));
    addSome(bodies.embeddedSolids(), "QualitySurvey.moreEmbedded", part -> embedded(bodies, part));
    String verdict = findings.isEmpty() ? Texts.get("QualitySurvey.noFindings") + " " : "";
    return new Result(verdict + worst, findings);
  }

  /** The patches around a node share its fault, which gets one line. */
  private List<Diagnosis> defects(Progress progress) {
    Set<MeshSelection> nodes = new HashSet<>();
    return Diagnosis.of(copy, report.flatMap(any -> mesh), progress).stream()
        .filter(found -> found.remedy().isEmpty() || nodes.add(found.elements()))
        .toList();
  }

  private void addReport(SurfaceReport built) {
    for (SurfaceReport.SetAside failed : built.setAside()) {
      findings.add(
          Finding.general(
              Texts.get("QualitySurvey.setAside"),
              Texts.get(
                  "QualitySurvey.setAsideDetail",
                  Wording.construction(failed.construction()),
                  failed.reason())));
    }
    addSome(built.fallbacks(), "QualitySurvey.moreFallbacks", this::fallback);
    addSome(built.shortfalls(), "QualitySurvey.moreShortfalls", QualitySurvey::shortfall);
  }

  private String measure(PatchSurface surface, Progress progress) {
    SeamCheck check = SeamCheck.of(surface, content, options, progress);
    addSome(check.faults(), "QualitySurvey.moreSeams", this::seam);
    return Texts.get(
        "QualitySurvey.summary",
        Numbers.format(check.fairness().variation(), 4),
        describe(check.seams().worst(), check.fairness().worstJump()));
  }

  private <T> void addSome(List<T> all, String restKey, Function<T, Finding> line) {
    all.stream().limit(MOST_LISTED).map(line).forEach(findings::add);
    if (all.size() > MOST_LISTED) {
      findings.add(Finding.general("…", Texts.get(restKey, all.size() - MOST_LISTED)));
    }
  }

  private Finding fallback(SurfaceReport.Fallback fallback) {
    Optional<Remedy> remedy = mesh.flatMap(control -> Remedy.forFace(control, fallback.face()));
    String cause = Texts.get("QualitySurvey.fallbackDetail", fallback.reason());
    String detail = remedy.map(help -> withRemedy(cause, help)).orElse(cause);
    return new Finding(
        Texts.get("QualitySurvey.fallback"),
        MeshSelection.ofFaces(fallback.face()),
        detail,
        Optional.empty(),
        remedy);
  }

  private static String withRemedy(String cause, Remedy remedy) {
    return Texts.get("QualitySurvey.withRemedy", cause, remedy.advice());
  }

  private static Finding shortfall(SurfaceReport.Cap cap) {
    return new Finding(
        Texts.get("QualitySurvey.shortOfG2"),
        cap.node() < 0 ? MeshSelection.ofFaces(cap.face()) : MeshSelection.ofNodes(cap.node()),
        Texts.get("QualitySurvey.shortfallDetail", Wording.construction(cap.construction())));
  }

  private Finding seam(SeamCheck.Fault fault) {
    return at(
        fault.middle(),
        Texts.get("QualitySurvey.seam"),
        Texts.get(
            "QualitySurvey.seamDetail",
            options.continuity(),
            describe(fault.jump(), fault.relativeJump())));
  }

  private Finding defect(Diagnosis found) {
    Defect defect = found.defect();
    var place = new Location(defect.patch(), defect.u(), defect.v(), 0);
    Finding plain =
        defect.kind() == Defect.Kind.FOLD
            ? at(place, Texts.get("QualitySurvey.fold"), Texts.get("QualitySurvey.foldDetail"))
            : at(
                place,
                Texts.get("QualitySurvey.degeneratePoint"),
                Texts.get("QualitySurvey.degenerateDetail"));
    if (found.remedy().isEmpty()) {
      return plain;
    }
    String cause = found.description();
    String detail =
        withRemedy(
            Character.toUpperCase(cause.charAt(0)) + cause.substring(1), found.remedy().get());
    return new Finding(plain.problem(), found.elements(), detail, plain.point(), found.remedy());
  }

  private Finding crossing(Crossing crossing) {
    int face = copy.face(crossing.firstPatch());
    int other = copy.face(crossing.secondPatch());
    return new Finding(
        Texts.get("QualitySurvey.crossing"),
        face == other ? MeshSelection.ofFaces(face) : MeshSelection.ofFaces(face, other),
        face == other
            ? Texts.get("QualitySurvey.crossesItself")
            : Texts.get("QualitySurvey.crossesFace", other + 1),
        Optional.of(crossing.position()),
        Optional.empty());
  }

  private static Finding embedded(Bodies bodies, int part) {
    return new Finding(
        Texts.get("QualitySurvey.bodyInABody"),
        MeshSelection.ofFaces(bodies.firstFace(part)),
        Texts.get("QualitySurvey.embeddedDetail"));
  }

  private Finding at(Location place, String problem, String detail) {
    int patch = place.patch();
    return new Finding(
        problem,
        MeshSelection.ofFaces(copy.face(patch)),
        copy.patches()
            .map(all -> Texts.get("QualitySurvey.inPatch", detail, all.layout().name(patch)))
            .orElse(detail),
        Optional.of(copy.evaluator().evaluate(patch, place.u(), place.v()).position()),
        Optional.empty());
  }

  private static String describe(SeamJump jump, double relativeJump) {
    return Texts.get(
        "QualitySurvey.jump",
        Numbers.format(jump.gap(), 2),
        Numbers.format(jump.normalJump(), 2),
        Numbers.format(relativeJump, 2));
  }
}
