package org.capwright.tspline.patches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.BoxTree;
import org.capwright.kernel.support.Vectors;

/**
 * Finds the sides of patches that coincide, whole or in part, and run at proportional speed, and
 * those that are collapsed to a point. Where a side has a choice, the nearest one is its mate.
 */
final class Sewing {
  /** Sorting along this unit vector spreads out even a model that is lined up with the axes. */
  private static final double[] OBLIQUE = {
    0.4364357804719848, 0.8728715609439696, 0.2182178902359924
  };

  /** Bounds the memory that a file of countless copies can take. */
  private static final int MOST_CHOICES = 16;

  /** A side this short, for the width of its patch, was probably meant as a pole. */
  private static final double NEAR_POLE = 0.01;

  /** Two stretches that are one curve. Patches that face the same way run along it oppositely. */
  record Pair(SidePart first, SidePart second, boolean opposite, double gap) {}

  private record Candidate(int first, int second, boolean opposite, double gap) {}

  private record Entry(int index, double height) {}

  final List<Pair> pairs = new ArrayList<>();
  final List<SidePart> poles = new ArrayList<>();
  final List<SidePart> borders = new ArrayList<>();
  private final List<Net> nets;
  private final double exact;
  private final double tolerance;

  private Sewing(List<Net> nets, double exact, double tolerance) {
    this.nets = nets;
    this.exact = exact;
    this.tolerance = tolerance;
  }

  static Sewing of(List<Net> nets, double tolerance) {
    var sewing = new Sewing(nets, Gaps.EXACT * Net.hull(nets).diagonal(), tolerance);
    List<SidePart> sides = new ArrayList<>();
    for (int patch = 0; patch < nets.size(); patch++) {
      sewing.sortSides(patch, sides);
    }
    sewing.sew(sides);
    return sewing;
  }

  /** Returns what a wider distance would make of the sides that are left open. */
  Sewing nearMisses(double distance) {
    var wider = new Sewing(nets, exact, distance);
    List<SidePart> sides = new ArrayList<>();
    for (SidePart side : borders) {
      if (side.from() == 0 && side.to() == 1 && side.spread() > tolerance) {
        double tiny = Math.min(distance, NEAR_POLE * nets.get(side.patch()).width(side.side()));
        (side.spread() <= tiny ? wider.poles : sides).add(side);
      }
    }
    wider.sew(sides);
    // The two sides of a narrow strip are no seam.
    wider.pairs.removeIf(pair -> pair.first.patch() == pair.second.patch());
    return wider;
  }

  private void sew(List<SidePart> sides) {
    for (SidePart part : match(splitAtEnds(match(sides)))) {
      SidePart last = borders.isEmpty() ? part : borders.get(borders.size() - 1);
      if (last.leadsTo(part)) {
        borders.set(borders.size() - 1, part.over(last.from(), part.to()));
      } else {
        borders.add(part);
      }
    }
  }

  private void sortSides(int patch, List<SidePart> sides) {
    List<SidePart> collapsed = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      var whole = new SidePart(patch, side, nets.get(patch).side(side), 0, 1);
      (whole.spread() <= reach(nets.get(patch).width(side)) ? collapsed : sides).add(whole);
    }
    // A patch that is a mere point or a line must not pass for a closed part.
    (collapsed.size() > 2 ? borders : poles).addAll(collapsed);
  }

  /** Returns how wide a gap may be beside something of that size. */
  private double reach(double size) {
    return Math.max(exact, Math.min(tolerance, Gaps.OF_SIDE * size));
  }

  /** Pairs what it can, and returns the rest in their order. */
  private List<SidePart> match(List<SidePart> stretches) {
    var paired = new BitSet();
    for (Candidate pair : candidates(stretches)) {
      if (!paired.get(pair.first) && !paired.get(pair.second)) {
        paired.set(pair.first);
        paired.set(pair.second);
        pairs.add(
            new Pair(
                stretches.get(pair.first), stretches.get(pair.second), pair.opposite, pair.gap));
      }
    }
    return IntStream.range(0, stretches.size())
        .filter(k -> !paired.get(k))
        .mapToObj(stretches::get)
        .toList();
  }

  /** Returns the pairs within reach, the nearest first; rounding error leaves them in order. */
  private List<Candidate> candidates(List<SidePart> stretches) {
    double[][][] probes = stretches.stream().map(SidePart::probes).toArray(double[][][]::new);
    double[] reaches =
        Stream.of(probes).mapToDouble(points -> reach(SidePart.length(points))).toArray();
    List<Entry> sorted = sorted(probes.length, k -> probes[k][probes[k].length / 2]);
    List<Candidate> candidates = new ArrayList<>();
    for (int low = 0; low < sorted.size(); low++) {
      int one = sorted.get(low).index;
      double top = sorted.get(low).height + reaches[one];
      int most = candidates.size() + MOST_CHOICES;
      for (int high = low + 1;
          high < sorted.size() && sorted.get(high).height <= top && candidates.size() < most;
          high++) {
        int other = sorted.get(high).index;
        double opposite = SidePart.gap(probes[one], probes[other], true);
        double gap = Math.min(opposite, SidePart.gap(probes[one], probes[other], false));
        if (gap <= Math.min(reaches[one], reaches[other])
            && shell(stretches.get(one)) == shell(stretches.get(other))) {
          candidates.add(
              new Candidate(Math.min(one, other), Math.max(one, other), gap == opposite, gap));
        }
      }
    }
    candidates.sort(
        Comparator.<Candidate>comparingDouble(pair -> Math.max(exact, pair.gap))
            .thenComparingInt(Candidate::second)
            .thenComparingInt(Candidate::first));
    return candidates;
  }

  /** Splits each whole side where another ends on it. */
  private List<SidePart> splitAtEnds(List<SidePart> sides) {
    double[][] ends = new double[2 * sides.size()][];
    Arrays.setAll(ends, k -> sides.get(k / 2).at(k % 2));
    double[] reaches =
        sides.stream().mapToDouble(side -> reach(SidePart.length(side.probes()))).toArray();
    // The ends are tried in the order of their heights.
    List<Entry> sorted = sorted(ends.length, k -> ends[k]);
    var tree = new BoxTree(ends.length, k -> Box.around(ends[sorted.get(k).index], 0, 1));
    var parts = new ArrayList<SidePart>();
    for (int k = 0; k < sides.size(); k++) {
      SidePart side = sides.get(k);
      Box hull = side.hull();
      var cuts = new TreeMap<>(Map.of(0.0, ends[2 * k], 1.0, ends[2 * k + 1]));
      for (int place : tree.meeting(hull, reaches[k])) {
        int end = sorted.get(place).index;
        double reach = Math.min(reaches[k], reaches[end / 2]);
        if (hull.meets(Box.around(ends[end], 0, 1), reach)
            && shell(side) == shell(sides.get(end / 2))
            && cuts.values().stream().allMatch(cut -> Vectors.distance(cut, ends[end]) > reach)) {
          side.passes(ends[end], reach).ifPresent(share -> cuts.put(share, ends[end]));
        }
      }
      double from = 0;
      for (double to : cuts.tailMap(0.0, false).keySet()) {
        parts.add(side.over(from, to));
        from = to;
      }
    }
    return parts;
  }

  private int shell(SidePart part) {
    return nets.get(part.patch()).shell();
  }

  private static List<Entry> sorted(int count, IntFunction<double[]> point) {
    return IntStream.range(0, count)
        .mapToObj(k -> new Entry(k, Vectors.dot(OBLIQUE, point.apply(k))))
        .sorted(Comparator.comparingDouble(Entry::height))
        .toList();
  }
}
