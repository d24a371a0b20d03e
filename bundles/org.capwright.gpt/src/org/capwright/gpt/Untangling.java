package org.capwright.gpt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.capwright.gpt.Handle.Patch;
import org.capwright.gpt.Tangle.State;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;

/**
 * Slides the data of a fit along its surface, within the tolerance, until its patches no longer
 * fold. A chart is sheared where a region's outline turns and its square's does not, so a cell
 * there has a reflex corner, or is a sliver, however often it is split.
 */
final class Untangling {
  /** What each coefficient of a {@link Jacobian} should reach. */
  private static final double MARGIN = 0.05;

  /** A larger shortfall pulls no harder, or a hopeless patch would fold its neighbours. */
  private static final double MOST_PULL = 0.1;

  /** A patch may not be helped at all: the shape itself may fold. */
  private static final int MOST_TRIES = 18;

  /** So often a fold may be passed on to a neighbour, which may have more room for it. */
  private static final int FREE_TRIES = 4;

  private static final int MOST_MOVES = 4000;
  private static final int BISECTIONS = 12;
  private static final int RETREATS = 3;

  private final Sewing sewing;
  private final double tolerance;
  private final Map<Patch, Tangle> tangles = new HashMap<>();
  private final Map<Patch, Integer> tries = new HashMap<>();
  private final Set<Patch> pending = new LinkedHashSet<>();

  Untangling(Sewing sewing, double tolerance) {
    this.sewing = sewing;
    this.tolerance = tolerance;
  }

  void run(List<Patch> folding, Progress progress) {
    pending.addAll(folding);
    int moves = 0;
    while (moves < MOST_MOVES && !pending.isEmpty()) {
      progress.report((double) moves / MOST_MOVES);
      Patch patch = pending.iterator().next();
      pending.remove(patch);
      if (state(patch) != State.SOUND && tries.merge(patch, 1, Integer::sum) <= MOST_TRIES) {
        tangle(patch).lookCloser();
        for (Handle handle : sewing.handlesOf(patch)) {
          move(handle, patch);
          moves++;
        }
      }
    }
  }

  private void move(Handle handle, Patch patch) {
    Map<Patch, State> unfolded = new LinkedHashMap<>();
    handle.patches.forEach(each -> unfolded.put(each, state(each)));
    unfolded.values().removeIf(State.FOLDED::equals);
    double[] start = handle.get();
    double width = patch.square().cells.get(patch.cell()).width();
    for (double[] step : tangle(patch).steps()) {
      for (int item = handle.firstItem; item < 4; item++) {
        slide(handle, item, Vectors.times(Math.pow(3 / width, Integer.bitCount(item)), step));
      }
    }
    boolean mayPassOn = tries.getOrDefault(patch, 0) <= FREE_TRIES;
    for (int retreat = 0;
        !isWithinTolerance(handle)
            || !mayPassOn && unfolded.keySet().stream().anyMatch(this::folds);
        retreat++) {
      if (retreat == RETREATS) {
        handle.set(start);
        return;
      }
      double[] far = handle.get();
      Arrays.setAll(far, k -> (far[k] + start[k]) / 2);
      handle.set(far);
    }
    pending.add(patch);
    unfolded.forEach(
        (each, before) -> {
          if (state(each).compareTo(before) > 0) {
            pending.add(each);
          }
        });
  }

  /** Adds to an item the share of a step, from -1 to 1, that is best. */
  private void slide(Handle handle, int item, double[] step) {
    double[] start = handle.get();
    double[] before = coefficients(handle);
    handle.set(moved(start, item, 1, step));
    double[] slopes = coefficients(handle);
    Arrays.setAll(slopes, k -> slopes[k] - before[k]);
    double sign = Math.signum(gain(before, slopes, 0));
    double share = 0;
    for (int k = 1; k <= BISECTIONS; k++) {
      double trial = share + Math.scalb(sign, -k);
      share = sign * gain(before, slopes, trial) > 0 ? trial : share;
    }
    handle.set(share == 0 ? start : moved(start, item, share, step));
  }

  /** Returns how fast Huber's loss of the shortfalls drops. That is convex in the share. */
  private static double gain(double[] before, double[] slopes, double share) {
    double sum = 0;
    for (int k = 0; k < before.length; k++) {
      sum += slopes[k] * Math.min(MOST_PULL, Math.max(0, MARGIN - before[k] - share * slopes[k]));
    }
    return sum;
  }

  private static double[] moved(double[] values, int item, double share, double[] step) {
    double[] result = values.clone();
    for (int axis = 0; axis < 3; axis++) {
      result[3 * item + axis] += share * step[axis];
    }
    return result;
  }

  private boolean isWithinTolerance(Handle handle) {
    return handle.patches.stream().allMatch(each -> each.square().isWithin(each.cell(), tolerance));
  }

  /** Leaves out the patches that have been given up. */
  private double[] coefficients(Handle handle) {
    return handle.patches.stream()
        .filter(patch -> tries.getOrDefault(patch, 0) <= MOST_TRIES)
        .flatMapToDouble(patch -> tangle(patch).coefficients())
        .toArray();
  }

  private boolean folds(Patch patch) {
    return tangle(patch).folds();
  }

  private State state(Patch patch) {
    return tangle(patch).state();
  }

  private Tangle tangle(Patch patch) {
    return tangles.computeIfAbsent(patch, Tangle::new);
  }
}
