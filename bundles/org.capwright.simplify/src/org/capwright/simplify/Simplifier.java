package org.capwright.simplify;

import java.util.Comparator;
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
 * editable; any other, or one that gains too little that way, gets a {@link Refit}. The result is
 * never heavier, in patches or as STEP. Once made, it may be handed to any thread.
 */
public final class Simplifier {
  /** The scheme of fixed patches. */
  private static final String FIXED = "bezier";

  /** The share of the tolerance for giving patches to a surface that has none. */
  private static final double FITTING_SHARE = 0.25;

  private final DocumentState state;
  private final Optional<Object> imported;
  private final Extensions extensions;

  /**
   * What is asked for.
   *
   * @param staysEditable whether the result must be a GPT-spline, even if a refit would be lighter
   */
  public record Request(Tolerance tolerance, Region region, boolean staysEditable) {}

  /** Takes a snapshot of a document, on its thread. */
  public Simplifier(Document document) {
    state = document.state();
    imported = document.imported();
    extensions = document.extensions();
  }

  /**
   * Works out the result, and leaves the document alone.
   *
   * @throws InputException if the region is empty, or the surface cannot be treated as requested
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
    var weight = new StepWeight(extensions.formats(), progress.part(0.1, 0.1));
    long before = weight.of(original.exported());
    Predicate<Candidate> isLighter =
        found ->
            found.surface().patchCount() < given.patchCount()
                && weight.of(found.surface()) <= before;
    Optional<Candidate> best =
        withoutEdges(patches, request, tolerance, progress.part(0.1, 0.2)).filter(isLighter);
    if (!request.staysEditable && best.filter(found -> suffices(found, given)).isEmpty()) {
      Optional<Candidate> refitted =
          refitted(original, request.region, tolerance, weight, progress.part(0.2, 1));
      best =
          Stream.concat(best.stream(), refitted.filter(isLighter).stream())
              .min(Comparator.comparingInt(found -> found.surface().patchCount()));
    }
    return new Simplified(state, original, best, tolerance, diagonal);
  }

  /** Edge removal leaves all faces at extraordinary vertices, which a refit can merge. */
  private static boolean suffices(Candidate found, Surface given) {
    PatchLayout layout = found.surface().layout();
    return 2 * layout.patchCount() <= given.patchCount()
        && IntStream.range(0, layout.patchCount()).allMatch(patch -> layout.degreeU(patch) == 3);
  }

  private Optional<Candidate> withoutEdges(
      PatchSurface patches, Request request, double tolerance, Progress progress) {
    Optional<Object> form = GptForm.of(state.content(), imported, patches);
    if (form.isEmpty()) {
      if (request.staysEditable) {
        throw new InputException(
            "This surface is no GPT-spline, so it cannot stay editable. The scheme gpt makes it"
                + " one, but changes its shape");
      }
      return Optional.empty();
    }
    Simplification done =
        Simplification.of(form.get(), new Tolerance(tolerance, false), request.region, progress);
    PatchSurface surface = done.spline().surface();
    int[] sources =
        form.get() instanceof BSplineModel
            ? firstOfParts(patches, surface)
            : IntStream.range(0, surface.patchCount())
                .map(patch -> done.original(patch, 0.5, 0.5).patch())
                .toArray();
    return Optional.of(
        new Candidate(GptScheme.ID, done.spline(), surface, done.errorBound(), sources));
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
