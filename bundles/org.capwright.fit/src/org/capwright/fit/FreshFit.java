package org.capwright.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;

/**
 * Makes a cage and fits it. Strips cannot mend one that is too coarse to go round the scan's limbs,
 * so if it folds or misses the tolerance, a finer one is made.
 */
public final class FreshFit {
  private static final int GROWTH = 3;

  private final ScanFit fitter;
  private final double tolerance;
  private final Consumer<ScanFit.Result> preview;
  private Optional<ScanFit.Result> best = Optional.empty();

  /** Takes what {@link ScanFit#fit} does. */
  public FreshFit(ScanFit fitter, double tolerance, Consumer<ScanFit.Result> preview) {
    this.fitter = fitter;
    this.tolerance = tolerance;
    this.preview = preview;
  }

  /**
   * Returns the best fit, whose warnings include those of making its cage.
   *
   * @param faces the rough size of the first cage
   * @param preparation may change each cage before it is fitted
   */
  public ScanFit.Result run(int faces, UnaryOperator<ControlMesh> preparation, Progress progress) {
    Progress left = progress;
    for (int count = faces; ; count = Math.min(ScanFit.USUAL_FACES, GROWTH * count)) {
      boolean isLast = count >= ScanFit.USUAL_FACES || Double.isInfinite(tolerance);
      Progress share = left.part(0, isLast ? 1 : 0.7);
      left = left.part(0.7, 1);
      ScanFit.Cage cage = fitter.makeCage(count, share.part(0, 0.3));
      List<String> notes = new ArrayList<>(cage.warnings());
      if (count > faces) {
        notes.add(
            faces + " faces were too few for the tolerance, so the fit started from " + count);
      }
      fitter.fit(
          preparation.apply(cage.mesh()),
          Restraints.none(),
          tolerance,
          share.part(0.3, 1),
          result -> offer(result.after(notes)));
      if (isLast || !fitter.fallsShort(best.orElseThrow(), tolerance)) {
        progress.report(1);
        return best.orElseThrow();
      }
    }
  }

  private void offer(ScanFit.Result result) {
    if (best.map(other -> fitter.isBetter(result, other, tolerance)).orElse(true)) {
      best = Optional.of(result);
      preview.accept(result);
    }
  }
}
