package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.gpt.Handle.Patch;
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

  /** The longest move of a control point, as a share of the patch's extent that way. */
  private static final double REACH = 0.25;

  /** A patch may not be helped at all: the shape itself may fold. */
  private static final int MOST_TRIES = 12;

  /** So often a fold may be passed on to a neighbour, which may have more room for it. */
  private static final int FREE_TRIES = 4;

  private static final int MOST_MOVES = 1500;
  private static final int BISECTIONS = 12;
  private static final int RETREATS = 3;

  private final Sewing sewing;
  private final double tolerance;
  private final Map<Patch, Jacobian> jacobians = new HashMap<>();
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
      if (mayFold(patch) && tries.merge(patch, 1, Integer::sum) <= MOST_TRIES) {
        for (Handle handle : sewing.handlesOf(patch)) {
          move(handle, patch);
          moves++;
        }
      }
    }
  }

  private void move(Handle handle, Patch patch) {
    List<Patch> sound = handle.patches.stream().filter(each -> !mayFold(each)).toList();
    double[] start = handle.get();
    double width = patch.square().cells.get(patch.cell()).width();
    for (double[] step : steps(patch)) {
      for (int item = 0; item < 4; item++) {
        slide(handle, item, Vectors.times(Math.pow(3 / width, Integer.bitCount(item)), step));
      }
    }
    boolean mayPassOn = tries.getOrDefault(patch, 0) <= FREE_TRIES;
    for (int retreat = 0;
        !mayPassOn && sound.stream().anyMatch(this::mayFold) || !isWithinTolerance(handle);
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
    sound.stream().filter(this::mayFold).forEach(pending::add);
  }

  /** Returns the longest moves along a patch and across it. */
  private List<double[]> steps(Patch patch) {
    double[] net = patch.net();
    List<double[]> points =
        IntStream.range(0, 16).mapToObj(k -> Arrays.copyOfRange(net, 3 * k, 3 * k + 3)).toList();
    double[] rising = Vectors.minus(points.get(15), points.get(0));
    double[] falling = Vectors.minus(points.get(12), points.get(3));
    double[] along =
        Vectors.unit(Vectors.length(rising) > Vectors.length(falling) ? rising : falling);
    var steps = new ArrayList<double[]>();
    for (double[] way :
        List.of(Vectors.unit(Vectors.cross(jacobian(patch).view(), along)), along)) {
      var extent =
          points.stream().mapToDouble(point -> Vectors.dot(point, way)).summaryStatistics();
      steps.add(Vectors.times(REACH * (extent.getMax() - extent.getMin()), way));
    }
    return steps;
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

  /** Returns how fast the sum of the squares of the shortfalls drops. That sum is convex. */
  private static double gain(double[] before, double[] slopes, double share) {
    double sum = 0;
    for (int k = 0; k < before.length; k++) {
      sum += slopes[k] * Math.max(0, MARGIN - before[k] - share * slopes[k]);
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

  private boolean mayFold(Patch patch) {
    return Arrays.stream(coefficients(patch)).anyMatch(coefficient -> coefficient < 0);
  }

  private double[] coefficients(Handle handle) {
    return handle.patches.stream()
        .map(this::coefficients)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private double[] coefficients(Patch patch) {
    return jacobian(patch).coefficients(patch.net());
  }

  /** The shape gives the direction, as a patch that is much tangled may face any way. */
  private Jacobian jacobian(Patch patch) {
    return jacobians.computeIfAbsent(
        patch, any -> Jacobian.facing(patch.square().shapeNet(patch.cell())));
  }
}
