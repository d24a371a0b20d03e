package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;

/**
 * Lays the outline of a region around the unit square. Its steps are numbered from 0, and on past
 * their count for a second round.
 */
final class SquareRim {
  /** A narrower angle suits a corner of a patch. */
  static final double WIDEST_CORNER = Math.toRadians(150);

  /** At a wider angle, a patch's corner would fold. */
  private static final double WIDEST_FLAT = Math.toRadians(190);

  /** How far from the middle of a part of a side, as a share of it, a stop may halve it. */
  private static final double UNEVEN = 0.25;

  private final Angles region;

  /** The edges of the outline, counter-clockwise. */
  private final int[] edges;

  /** How far along the outline each step starts. */
  private final double[] distances;

  private final List<Integer> corners = new ArrayList<>();

  /**
   * Chooses the square's corners: the region's own if it has them, and else such as halve a side.
   *
   * @param isStop tells whether a curve of the outline must end where an edge starts
   */
  SquareRim(Angles region, int[] border, IntPredicate isStop) {
    this.region = region;
    Topology mesh = region.triangles();
    edges = IntStream.of(border).map(mesh::nodeCorner).toArray();
    distances = new double[2 * edges.length + 1];
    for (int step = 0; step < 2 * edges.length; step++) {
      distances[step + 1] = distances[step] + region.length(edge(step)) + Double.MIN_NORMAL;
    }
    int[] stops = stops(0, edges.length, isStop);
    IntStream.of(stops).filter(this::isNarrow).forEach(corners::add);
    while (corners.size() > 4) {
      corners.remove(Collections.min(corners, Comparator.comparingDouble(this::prominence)));
    }
    if (corners.isEmpty()) {
      corners.add(stops.length == 0 ? 0 : stops[0]);
    }
    while (corners.size() < 4) {
      halveLongestSide(isStop);
    }
  }

  int size() {
    return edges.length;
  }

  int edge(int step) {
    return edges[step % edges.length];
  }

  int firstCorner() {
    return corners.get(0);
  }

  /** Returns the edges that start at the square's corners. */
  IntStream cornerEdges() {
    return corners.stream().mapToInt(this::edge);
  }

  /** Tells whether a step starts at a corner of both the square and the region. */
  boolean isTrueCorner(int step) {
    return corners.contains(step % edges.length) && isNarrow(step);
  }

  /**
   * Writes the place on the rim at which each edge starts. The stops, which must include the
   * corners, halve the sides; between them the edges keep their proportions.
   */
  void place(IntPredicate isStop, double[] places) {
    for (int side = 0; side < 4; side++) {
      int from = corners.get(side);
      spread(from, sideEnd(from), side, side + 1, isStop, places);
    }
  }

  /** Asks for more stops where those that there are would halve a part of a side too unevenly. */
  void balance(IntPredicate isStop, IntConsumer addStop) {
    corners.forEach(from -> balance(from, sideEnd(from), isStop, addStop));
  }

  private void balance(int from, int to, IntPredicate isStop, IntConsumer addStop) {
    int[] inner = stops(from + 1, to, isStop);
    if (inner.length > 0) {
      int middle = nearestMiddle(from, to, inner);
      if (Math.abs(share(from, to, middle) - 0.5) > UNEVEN) {
        middle = nearestMiddle(from, to, IntStream.range(from + 1, to).toArray());
        addStop.accept(edge(middle));
      }
      balance(from, middle, isStop, addStop);
      balance(middle, to, isStop, addStop);
    }
  }

  private void spread(
      int from, int to, double start, double end, IntPredicate isStop, double[] places) {
    int[] inner = stops(from + 1, to, isStop);
    if (inner.length == 0) {
      for (int step = from; step < to; step++) {
        places[edge(step)] = start + (end - start) * share(from, to, step);
      }
    } else {
      int middle = nearestMiddle(from, to, inner);
      spread(from, middle, start, (start + end) / 2, isStop, places);
      spread(middle, to, (start + end) / 2, end, isStop, places);
    }
  }

  private void halveLongestSide(IntPredicate isStop) {
    int from =
        corners.stream()
            .filter(corner -> sideEnd(corner) > corner + 1)
            .max(Comparator.comparingDouble(this::sideLength))
            .orElseThrow();
    int to = sideEnd(from);
    int[] near =
        Arrays.stream(stops(from + 1, to, isStop))
            .filter(
                step -> Math.abs(share(from, to, step) - 0.5) < 0.25 && angle(step) < WIDEST_FLAT)
            .toArray();
    int corner = near.length > 0 ? nearestMiddle(from, to, near) : narrowestNearMiddle(from, to);
    corners.add(corner % edges.length);
    Collections.sort(corners);
  }

  /** A patch folds at a corner that is wider than straight. */
  private int narrowestNearMiddle(int from, int to) {
    return IntStream.range(from + 1, to)
        .boxed()
        .min(
            Comparator.comparingDouble(
                step -> angle(step) + 4 * Math.pow(share(from, to, step) - 0.5, 2)))
        .orElseThrow();
  }

  private int nearestMiddle(int from, int to, int[] steps) {
    return IntStream.of(steps)
        .boxed()
        .min(Comparator.comparingDouble(step -> Math.abs(share(from, to, step) - 0.5)))
        .orElseThrow();
  }

  /**
   * A corner counts for more if it is far from the others, and above all if it is acute: on a side,
   * flattening would crush it.
   */
  private double prominence(int corner) {
    int before = corners.get((corners.indexOf(corner) + corners.size() - 1) % corners.size());
    return (Math.PI / angle(corner) - 1)
        * Math.sqrt(Math.min(sideLength(before), sideLength(corner)));
  }

  private int sideEnd(int corner) {
    int next = corners.indexOf(corner) + 1;
    return next < corners.size() ? corners.get(next) : corners.get(0) + edges.length;
  }

  private double sideLength(int corner) {
    return distances[sideEnd(corner)] - distances[corner];
  }

  private double share(int from, int to, int step) {
    return (distances[step] - distances[from]) / (distances[to] - distances[from]);
  }

  private int[] stops(int from, int to, IntPredicate isStop) {
    return IntStream.range(from, to).filter(step -> isStop.test(edge(step))).toArray();
  }

  private boolean isNarrow(int step) {
    return angle(step) < WIDEST_CORNER;
  }

  private double angle(int step) {
    return region.around(region.triangles().node(edge(step)));
  }
}
