package org.capwright.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.capwright.gpt.GptSpline;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.model.Body;
import org.capwright.model.BodySettings;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;

/** What a {@link Simplifier} has found: lighter content, or that there is none. */
public final class Simplified {
  private final DocumentState state;
  private final Original original;
  private final Optional<Candidate> lighter;
  private final List<String> remarks;
  private final double tolerance;
  private final double diagonal;
  private final double normalJump;
  private final SurfaceLocator locator;

  Simplified(
      DocumentState state,
      Original original,
      Optional<Candidate> lighter,
      List<String> remarks,
      double tolerance,
      double diagonal) {
    this.state = state;
    this.original = original;
    this.lighter = lighter;
    this.remarks = remarks;
    this.tolerance = tolerance;
    this.diagonal = diagonal;
    normalJump =
        lighter.map(found -> SeamQuality.of(found.surface()).worst().normalJump()).orElse(0.0);
    locator = new SurfaceLocator(original.patches());
  }

  /** Tells whether anything can go. */
  public boolean isLighter() {
    return lighter.isPresent();
  }

  /** Returns the result's surface, which is the original if nothing can go. */
  public Surface surface() {
    return lighter.<Surface>map(Candidate::surface).orElse(original.surface());
  }

  /** Returns the original's number of patches. */
  public int patchesBefore() {
    return original.surface().patchCount();
  }

  /** Returns the tolerance as a distance. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns a distance that no point of either surface exceeds from the other. */
  public double errorBound() {
    return lighter.map(Candidate::errorBound).orElse(0.0);
  }

  /** Returns the bound as a percentage of the diagonal of the original's bounding box. */
  public double errorBoundPercent() {
    return 100 * errorBound() / diagonal;
  }

  /** Returns how far a point of the {@link #surface} is from the original. Any thread may ask. */
  public double deviation(int patch, double u, double v) {
    return lighter
        .flatMap(
            found -> locator.closest(found.surface().evaluator().evaluate(patch, u, v).position()))
        .map(Location::distance)
        .orElse(0.0);
  }

  /** Returns what the user loses besides the shape, or that nothing can go; a line each. */
  public List<String> notes() {
    if (lighter.isEmpty()) {
      return remarks;
    }
    List<String> notes = new ArrayList<>(remarks);
    if (lighter.get().content() instanceof GptSpline) {
      if (!(state.content() instanceof GptSpline)) {
        notes.add(
            "The result is a GPT-spline, with control points of its own and no control mesh.");
      }
    } else {
      addRefitNotes(notes);
    }
    notes.addAll(original.warnings());
    if (state.mirror().isPresent() || anyBody(body -> body.symmetry().isPresent())) {
      notes.add("Symmetry goes off, and the result is symmetric only within the bound.");
    }
    if (anyBody(BodySettings::isHidden)) {
      notes.add("Hidden bodies are simplified too, and are shown again.");
    }
    if (lighter.get().content().mesh().isPresent() && anyBody(body -> body.colour().isPresent())) {
      notes.add("The bodies lose their colours.");
    }
    return notes;
  }

  /**
   * Puts the result in place, as one step; or does nothing if nothing can go.
   *
   * @throws InputException if a body is locked
   */
  public void applyTo(Document document, String label) {
    lighter.ifPresent(
        found -> {
          int[] faces = IntStream.of(found.sources()).map(original.patches()::face).toArray();
          document.setContent(label, found.scheme(), found.content(), faces);
        });
  }

  private void addRefitNotes(List<String> notes) {
    if (state.content().positions().length > 0) {
      notes.add("The result is fixed patches, which have no control points to edit.");
    }
    notes.add(
        String.format(
            Locale.ROOT,
            "The new patches have degree 5. Normals differ by up to %.4f degrees at seams, and curvature may jump.",
            Math.max(1, Math.ceil(normalJump * 1e4)) / 1e4));
    PatchLayout layout = original.patches().layout();
    if (IntStream.range(0, layout.patchCount()).anyMatch(patch -> layout.weights(patch) != null)) {
      notes.add("They are not rational, so circles and other conics are no longer exact.");
    }
    if (original.isFitted()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The original has no exact form as patches. Of the bound, %.3g is for fitting some, and was checked at samples only.",
              original.slack()));
    }
  }

  private boolean anyBody(Predicate<BodySettings> test) {
    return state.bodies().stream().map(Body::settings).anyMatch(test);
  }
}
