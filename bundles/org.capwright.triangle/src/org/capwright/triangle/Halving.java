package org.capwright.triangle;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;

/**
 * Finds a cut through each region that a square would distort: across it if it is narrow, and over
 * its top if it is deep, like a finger. Fronts spread from the outlines, and wherever two meet,
 * their paths form a cut that could be made.
 */
final class Halving {
  /**
   * A cut is across a neck if it is under this share of the way round, which is 1/2 in a square.
   */
  private static final double NECK = 0.3;

  /** One is over a top if it is more than this many times the way round; 1 in a hemisphere. */
  private static final double TOP = 1.5;

  private final Samples samples;
  private final Topology mesh;
  private final double leastWidth;

  /** For each corner at an outline, where on that it is. */
  private final Map<Integer, Shore> shores = new HashMap<>();

  /** For each inner node, the shortest path to it from an outline. */
  private final Map<Integer, Path> paths = new HashMap<>();

  private final Map<Loop, Cut> best = new HashMap<>();

  private record Loop(int firstEdge, double length, boolean isBand) {}

  private record Shore(Loop loop, double distance) {}

  /** A path by its last edge. */
  private record Path(Shore start, int corner, double length) {}

  /** A cut by its middle edge. It is needed if its urgency is over 1. */
  private record Cut(int corner, double urgency) {}

  private Halving(Samples samples, double leastWidth) {
    this.samples = samples;
    this.leastWidth = leastWidth;
    mesh = samples.mesh();
  }

  /**
   * Returns a corner for each edge of the cuts.
   *
   * @param leastWidth about the width below which a region counts as no narrower
   * @param isBand tells by an edge of its outline whether a region may be as narrow as it likes
   */
  static BitSet of(Samples samples, double leastWidth, IntPredicate isBand) {
    var search = new Halving(samples, leastWidth);
    IntStream.range(0, samples.mesh().cornerCount())
        .filter(corner -> samples.isOutline(corner) && !search.shores.containsKey(corner))
        .forEach(edge -> search.followOutline(edge, isBand.test(edge)));
    search.spread();
    var cuts = new BitSet();
    for (Cut cut : search.best.values()) {
      cuts.set(cut.corner);
      search.addPath(search.mesh.node(cut.corner), cuts);
      search.addPath(search.mesh.endNode(cut.corner), cuts);
    }
    return cuts;
  }

  private void followOutline(int first, boolean isBand) {
    int[] edges = samples.outline(first);
    var loop = new Loop(first, IntStream.of(edges).mapToDouble(samples::length).sum(), isBand);
    double distance = 0;
    for (int edge : edges) {
      distance += samples.length(edge);
      var shore = new Shore(loop, distance);
      samples.wedge(edge).forEach(corner -> shores.put(corner, shore));
    }
  }

  private void spread() {
    var queue = new PriorityQueue<Path>(Comparator.comparingDouble(Path::length));
    shores.forEach(
        (corner, shore) -> {
          if (!samples.isOutline(corner)) {
            queue.add(new Path(shore, corner, samples.length(corner)));
          }
        });
    while (!queue.isEmpty()) {
      Path path = queue.remove();
      int node = mesh.endNode(path.corner);
      Shore shore = shores.get(mesh.twin(path.corner));
      Path other = paths.get(node);
      if (shore != null) {
        consider(path, shore, 0);
      } else if (other != null) {
        consider(path, other.start, other.length);
      } else {
        paths.put(node, path);
        for (int corner : mesh.nodeCorners(node)) {
          queue.add(new Path(path.start, corner, path.length + samples.length(corner)));
        }
      }
    }
  }

  private void consider(Path path, Shore end, double rest) {
    Loop loop = end.loop;
    double apart = Math.abs(path.start.distance - end.distance);
    double round = Math.min(apart, loop.length - apart);
    double length = path.length + rest;
    double asNeck = loop.isBand ? 0 : NECK * round / (length + leastWidth);
    double asTop = round > loop.length / 3 ? length / (TOP * (loop.length / 2 + leastWidth)) : 0;
    double urgency = Math.max(asNeck, asTop);
    if (urgency > 1) {
      best.merge(loop, new Cut(path.corner, urgency), (a, b) -> b.urgency > a.urgency ? b : a);
    }
  }

  private void addPath(int end, BitSet cuts) {
    for (Path path = paths.get(end); path != null; path = paths.get(mesh.node(path.corner))) {
      cuts.set(path.corner);
    }
  }
}
