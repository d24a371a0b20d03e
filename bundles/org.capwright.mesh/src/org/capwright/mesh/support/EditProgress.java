package org.capwright.mesh.support;

import java.util.Optional;
import java.util.function.Supplier;
import org.capwright.kernel.Progress;

/**
 * The progress of the mesh edit that a thread is making. Edits are plain functions, nested in
 * symmetry and in each other, so a draft finds it here instead of being handed it.
 */
public final class EditProgress {
  private static final ThreadLocal<Optional<Progress>> CURRENT =
      ThreadLocal.withInitial(Optional::empty);
  private static final int STEPS_BETWEEN_REPORTS = 4096;

  private final Progress progress = CURRENT.get().orElse(Progress.NONE);
  private double done;
  private int steps;

  /** Runs an edit, whose drafts report to {@code progress} and so can be cancelled. */
  public static <T> T during(Progress progress, Supplier<T> edit) {
    Optional<Progress> outer = CURRENT.get();
    double[] furthest = {0};
    // An edit may make several drafts, and progress must not go back.
    CURRENT.set(
        Optional.of(
            fraction -> {
              furthest[0] = Math.max(furthest[0], fraction);
              progress.report(furthest[0]);
            }));
    try {
      return edit.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Counts a small step, of a number that is not known. */
  public void step() {
    if (++steps % STEPS_BETWEEN_REPORTS == 0) {
      progress.report(done);
    }
  }

  /** Counts step {@code k} of {@code count}, which together span {@code from} to {@code to}. */
  public void step(int k, int count, double from, double to) {
    done = from + (to - from) * k / count;
    step();
  }
}
