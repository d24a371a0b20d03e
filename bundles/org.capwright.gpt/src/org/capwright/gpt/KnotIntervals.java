package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * Finds knot intervals that add up to the same on opposite sides of each face. The T-spline scheme
 * has a solver of its own: this one allows extraordinary vertices and chosen values, and documents
 * rely on the very numbers that it gives.
 */
final class KnotIntervals {
  private static final int MOST_SWEEPS = 20_000;
  private static final double RESIDUAL = 4e-15;

  /** For each corner, its strip: the edges that must have one interval, being opposite in quads. */
  private final int[] strips;

  private final double[] values;
  private final BitSet chosen = new BitSet();

  /** For each pair of opposite sides with junctions: how often each strip counts, with its sign. */
  private final List<Map<Integer, Integer>> balances = new ArrayList<>();

  KnotIntervals(Topology mesh, int[] sides) {
    var joined = new DisjointSets(sides.length);
    List<int[][]> uneven = new ArrayList<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (int side = 0; side < 2; side++) {
        int[][] pair = {along(mesh, sides, face, side), along(mesh, sides, face, side + 2)};
        if (pair[0].length + pair[1].length == 2) {
          joined.join(pair[0][0], pair[1][0]);
        } else {
          uneven.add(pair);
        }
      }
    }
    IntStream.range(0, sides.length).forEach(corner -> joined.join(corner, mesh.edge(corner)));
    strips = new int[sides.length];
    values = new double[joined.number(strips)];
    Arrays.fill(values, 1);
    uneven.forEach(this::addBalance);
  }

  int strip(int corner) {
    return strips[corner];
  }

  /** Fixes the interval of a corner's strip, unless that has been done. */
  void choose(int corner, double interval) {
    if (!chosen.get(strips[corner])) {
      chosen.set(strips[corner]);
      values[strips[corner]] = interval;
    }
  }

  /** Returns each corner's interval, if there are positive ones. Scaling keeps them positive. */
  Optional<double[]> solve() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double worst = 0;
      for (Map<Integer, Integer> balance : balances) {
        worst = Math.max(worst, rescale(balance));
      }
      if (worst < RESIDUAL) {
        return Optional.of(Arrays.stream(strips).mapToDouble(strip -> values[strip]).toArray());
      }
      // No progress by now means that some interval is on its way to zero.
      if (!Double.isFinite(worst) || sweep > 200 && worst > 1.0 / sweep / 100) {
        break;
      }
    }
    return Optional.empty();
  }

  private static int[] along(Topology mesh, int[] sides, int face, int side) {
    var corners = new IntList(4);
    for (int k = 0; k < mesh.faceSize(face); k++) {
      if (sides[mesh.faceCorner(face) + k] == side) {
        corners.add(mesh.faceCorner(face) + k);
      }
    }
    return corners.toArray();
  }

  private void addBalance(int[][] pair) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int k = 0; k < 2; k++) {
      for (int corner : pair[k]) {
        counts.merge(strips[corner], 1 - 2 * k, Integer::sum);
        values[strips[corner]] = Math.min(values[strips[corner]], 1.0 / pair[k].length);
      }
    }
    counts.values().removeIf(count -> count == 0);
    if (!counts.isEmpty()) {
      balances.add(counts);
    }
  }

  /** Scales one side's free strips up and the other's down; returns the former mismatch. */
  private double rescale(Map<Integer, Integer> balance) {
    double[] free = new double[2];
    double fixed = 0;
    double total = 0;
    for (var term : balance.entrySet()) {
      double length = term.getValue() * values[term.getKey()];
      total += Math.abs(length);
      if (chosen.get(term.getKey())) {
        fixed += length;
      } else {
        free[length > 0 ? 0 : 1] += Math.abs(length);
      }
    }
    double mismatch = Math.abs(free[0] - free[1] + fixed) / total;
    if (mismatch < RESIDUAL) {
      return mismatch;
    }
    double root = Math.sqrt(fixed * fixed + 4 * free[0] * free[1]);
    double factor = fixed > 0 ? 2 * free[1] / (root + fixed) : (root - fixed) / (2 * free[0]);
    if (!(factor > 0 && Double.isFinite(factor))) {
      return Double.POSITIVE_INFINITY;
    }
    balance.forEach(
        (strip, count) -> values[strip] *= chosen.get(strip) ? 1 : count > 0 ? factor : 1 / factor);
    return mismatch;
  }
}
