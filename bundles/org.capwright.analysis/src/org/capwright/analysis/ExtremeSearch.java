package org.capwright.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.support.Workers;

/**
 * Finds {@link Extremes}: a grid on each patch, then a compass search in the most promising
 * patches.
 */
final class ExtremeSearch {
  private static final double SAMPLES = 10_000;
  private static final int FINEST_GRID = 6;
  private static final int SEARCHED_PATCHES = 12;
  private static final double LAST_STEP = 1e-4;
  private static final double NOISE = 1e-10;
  private static final int MOST_STEPS = 40;

  private final Surface surface;
  private final Gauge gauge;
  private final int grid;

  private record Sample(int patch, double u, double v, double value) {}

  ExtremeSearch(Surface surface, Gauge gauge) {
    this.surface = surface;
    this.gauge = gauge;
    grid =
        (int)
            Math.max(
                1, Math.min(FINEST_GRID, Math.ceil(Math.sqrt(SAMPLES / surface.patchCount()))));
  }

  Optional<Extremes> run(Progress progress) {
    var samples = new Sample[surface.patchCount()][];
    Workers.run(
        samples.length,
        () -> {
          SurfaceEvaluator evaluator = surface.evaluator();
          return patch -> samples[patch] = lowestAndHighest(patch, evaluator);
        },
        progress.part(0, 0.9));
    List<Sample[]> valued = Stream.of(samples).filter(pair -> pair.length > 0).toList();
    return valued.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Extremes(
                best(valued.stream().map(pair -> pair[0]), 1),
                best(valued.stream().map(pair -> pair[1]), -1)));
  }

  private Sample[] lowestAndHighest(int patch, SurfaceEvaluator evaluator) {
    Sample lowest = null;
    Sample highest = null;
    for (int k = 0; k < grid * grid; k++) {
      Sample next = sample(patch, (k / grid + 0.5) / grid, (k % grid + 0.5) / grid, evaluator);
      if (Double.isFinite(next.value)) {
        lowest = lowest == null || next.value < lowest.value ? next : lowest;
        highest = highest == null || next.value >= highest.value ? next : highest;
      }
    }
    return lowest == null || highest == null ? new Sample[0] : new Sample[] {lowest, highest};
  }

  /** The sign is 1 for the least value and -1 for the greatest. */
  private Extremes.Spot best(Stream<Sample> starts, int sign) {
    SurfaceEvaluator evaluator = surface.evaluator();
    Comparator<Sample> order = Comparator.comparingDouble(sample -> sign * sample.value);
    List<Sample> leading = new ArrayList<>();
    for (Sample start : starts.toList()) {
      if (leading.size() < SEARCHED_PATCHES
          || order.compare(start, leading.get(SEARCHED_PATCHES - 1)) < 0) {
        leading.add(start);
        leading.sort(order);
        leading.subList(Math.min(leading.size(), SEARCHED_PATCHES), leading.size()).clear();
      }
    }
    Sample best =
        leading.stream().map(start -> improved(start, sign, evaluator)).min(order).orElseThrow();
    return new Extremes.Spot(best.value, evaluator.evaluate(best.patch, best.u, best.v).position());
  }

  private Sample improved(Sample start, int sign, SurfaceEvaluator evaluator) {
    Sample best = start;
    double step = 0.5 / grid;
    for (int count = 0; count < MOST_STEPS && step > LAST_STEP; count++) {
      Sample from = best;
      for (int[] way : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
        Sample next = sample(from.patch, from.u + step * way[0], from.v + step * way[1], evaluator);
        boolean gains = sign * (best.value - next.value) > NOISE * Math.abs(best.value);
        best = Double.isFinite(next.value) && gains ? next : best;
      }
      step /= best == from ? 2 : 1;
    }
    return best;
  }

  /** Takes the nearest parameters that the patch has. */
  private Sample sample(int patch, double wantedU, double wantedV, SurfaceEvaluator evaluator) {
    double u = Math.max(0, Math.min(1, wantedU));
    double v = Math.max(0, Math.min(1, wantedV));
    if (surface.isTriangular() && u + v > 1) {
      u = (1 + u - v) / 2;
      v = 1 - u;
    }
    return new Sample(patch, u, v, gauge.at(patch, u, v, evaluator.evaluate(patch, u, v)));
  }
}
