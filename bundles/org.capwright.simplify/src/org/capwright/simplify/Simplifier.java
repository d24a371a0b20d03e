package org.capwright.simplify;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.gpt.GptScheme;
import org.capwright.gpt.Simplification;
import org.capwright.gpt.Simplification.Region;
import org.capwright.gpt.Tolerance;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceParts;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.SchemeInfo;
import org.capwright.simplify.refit.Refit;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;

/**
 * Simplifies the surface that a document has. A surface that is a GPT-spline loses edges and stays
 * editable; any other, or one that gains too little that way, gets a {@link Refit}. Once made, it
 * may be handed to any thread.
 */
public final class Simplifier {
  /** The scheme of fixed patches. */
  private static final String FIXED = "bezier";

  /** The share of the tolerance for giving patches to a surface that has none. */
  private static final double FITTING_SHARE = 0.25;

  private static final String NO_GAIN =
      "Nothing can go at this tolerance without making the STEP file larger; the surface stays as it is.";
  private static final String OTHERWISE =
      "An editable result (--editable) would have %s patches, and is for other uses than STEP and IGES.";
  private static final String NO_EDGE =
      "Nothing can go at this tolerance by removing edges; the surface stays as it is.";
  private static final String NO_GPT =
      "Nothing can go, since only a GPT-spline keeps control points when it is simplified. The GPT"
          + " scheme makes this surface one, but changes its shape.";

  private final DocumentState state;
  private final Optional<Object> imported;
  private final Extensions extensions;

  /** What the result must be, besides having fewer patches. */
  public enum Aim {
    /** No larger as STEP, in whichever form has the fewest patches. */
    LIGHT,
    /** A GPT-spline. Its T-junctions cut up the faces of a STEP file, which may grow. */
    EDITABLE,
    /** A GPT-spline that is no larger as STEP. */
    LIGHT_AND_EDITABLE
  }

  /** What is asked for. */
  public record Request(Tolerance tolerance, Region region, Aim aim) {}

  /** Takes a snapshot of a document, on its thread. */
  public Simplifier(Document document) {
    state = document.state();
    imported = document.imported();
    extensions = document.extensions();
  }

  /**
   * Works out the result, and leaves the document alone.
   *
   * @throws InputException if the region is empty, or the surface has weights that vanish
   */
  public Simplified run(Request request, Progress progress) {
    LiveSurface built = state.build(extensions, progress.part(0, 0.05));
    Surface given = built.surface();
    double diagonal = given.bounds().diagonal();
    if (!(diagonal > 0)) {
      throw new InputException("The model has no extent");
    }
    double tolerance = request.tolerance.distance(diagonal);
    var original = Original.of(built, FITTING_SHARE * tolerance, progress.part(0.05, 0.1));
    PatchSurface patches = original.patches();
    if (IntStream.range(0, patches.patchCount())
        .noneMatch(p -> request.region.contains(patches, p))) {
      throw new InputException("The region holds no patch");
    }
    Optional<Object> form = GptForm.of(state.content(), imported, patches);
    if (form.isEmpty() && request.aim != Aim.LIGHT) {
      return new Simplified(
          state, original, Optional.empty(), List.of(NO_GPT), tolerance, diagonal);
    }
    var weight = new StepWeight(extensions.formats(), progress.part(0.1, 0.1));
    long before = weight.of(original.exported());
    Predicate<Candidate> hasFewer = found -> found.surface().patchCount() < given.patchCount();
    Predicate<Candidate> isLighter = hasFewer.and(found -> weight.of(found.surface()) <= before);
    Optional<Candidate> edited =
        form.map(
                gpt ->
                    withoutEdges(gpt, patches, request.region, tolerance, progress.part(0.1, 0.2)))
            .filter(hasFewer);
    Optional<Candidate> best = edited.filter(isLighter);
    if (request.aim == Aim.EDITABLE && best.isEmpty()) {
      String remark =
          edited.map(found -> growth(before, weight.of(found.surface()))).orElse(NO_EDGE);
      return new Simplified(state, original, edited, List.of(remark), tolerance, diagonal);
    }
    if (request.aim == Aim.LIGHT && best.filter(found -> suffices(found, given)).isEmpty()) {
      Optional<Candidate> refitted =
          refitted(original, request.region, tolerance, weight, progress.part(0.2, 1));
      best =
          Stream.concat(best.stream(), refitted.filter(isLighter).stream())
              .min(Comparator.comparingInt(found -> found.surface().patchCount()));
    }
    List<String> remarks = best.isEmpty() ? whyNot(edited) : List.of();
    return new Simplified(state, original, best, remarks, tolerance, diagonal);
  }

  private static List<String> whyNot(Optional<Candidate> heavier) {
    return heavier
        .map(found -> List.of(NO_GAIN, OTHERWISE.formatted(found.surface().patchCount())))
        .orElse(List.of(NO_GAIN));
  }

  private static String growth(long before, long after) {
    return String.format(
        Locale.ROOT,
        "As STEP, this editable result would be %.0f %% larger than the original.",
        Math.ceil(100.0 * (after - before) / before));
  }

  /** Edge removal leaves all faces at extraordinary vertices, which a refit can merge. */
  private static boolean suffices(Candidate found, Surface given) {
    PatchLayout layout = found.surface().layout();
    return 2 * layout.patchCount() <= given.patchCount()
        && IntStream.range(0, layout.patchCount()).allMatch(patch -> layout.degreeU(patch) == 3);
  }

  private static Candidate withoutEdges(
      Object form, PatchSurface patches, Region region, double tolerance, Progress progress) {
    Simplification done =
        Simplification.of(form, new Tolerance(tolerance, false), region, progress);
    PatchSurface surface = done.spline().surface();
    int[] sources =
        form instanceof BSplineModel
            ? firstOfParts(patches, surface)
            : IntStream.range(0, surface.patchCount())
                .map(patch -> done.original(patch, 0.5, 0.5).patch())
                .toArray();
    return new Candidate(GptScheme.ID, done.spline(), surface, done.errorBound(), sources);
  }

  /** Returns for each new patch the first old one of its part. Parts keep their order. */
  private static int[] firstOfParts(PatchSurface before, PatchSurface after) {
    SurfaceParts old = SurfaceParts.of(before);
    int[] firsts = new int[old.count()];
    for (int patch = before.patchCount() - 1; patch >= 0; patch--) {
      firsts[old.partOf(patch)] = patch;
    }
    SurfaceParts parts = SurfaceParts.of(after);
    return IntStream.range(0, after.patchCount()).map(p -> firsts[parts.partOf(p)]).toArray();
  }

  private Optional<Candidate> refitted(
      Original original, Region region, double tolerance, StepWeight weight, Progress progress) {
    PatchSurface patches = original.patches();
    Optional<SchemeInfo> fixed = extensions.scheme(FIXED);
    if (fixed.isEmpty()) {
      throw new InputException("The result needs the scheme " + FIXED + ", which is not installed");
    }
    if (original.slack() >= tolerance) {
      return Optional.empty();
    }
    var limits =
        new Refit.Limits(
            tolerance - original.slack(),
            state.options().angleTolerance(),
            patch -> region.contains(patches, patch),
            weight::of);
    var refit = new Refit(patches, limits, progress.part(0, 0.95));
    int count = refit.surface().patchCount();
    if (count == patches.patchCount()) {
      return Optional.empty();
    }
    Content content = fixed.get().scheme().adopt(refit.surface()).orElseThrow();
    LiveSurface sewn =
        content.build(extensions.surfacer(), state.options(), progress.part(0.95, 1));
    return Optional.of(
        new Candidate(
            FIXED,
            content,
            sewn.patches().orElseThrow(),
            refit.errorBound() + original.slack(),
            IntStream.range(0, count).map(refit::source).toArray()));
  }
}
