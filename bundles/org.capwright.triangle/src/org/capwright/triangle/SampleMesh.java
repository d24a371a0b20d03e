package org.capwright.triangle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * {@link Samples} whose edges can be split and flipped. The triangles always tile the flattened
 * mesh. An edge is named by either of its halves, which keep their numbers.
 */
final class SampleMesh {
  /** Four nodes on a circle are not worth a flip. */
  private static final double MARGIN = 1e-6;

  /** Of the area of two triangles among the knots, a flip leaves each at least this share. */
  private static final double LEAST_SHARE = 0.01;

  /** About the rounding error of a knot. */
  static final double ROUNDING = 1e-15;

  /** A place among the knots, and the surface's point there. */
  record Node(double[] knot, double[] point) {}

  private final List<Node> nodes = new ArrayList<>();
  private final IntList starts = new IntList();
  private final IntList next = new IntList();
  private final IntList twins = new IntList();
  private final BitSet creases;
  private final BitSet cuts;

  /** The edges that flips have made. None is made twice, so the flips come to an end. */
  private final Set<List<Integer>> flipped = new HashSet<>();

  /** The edges that are new, or have a new triangle beside them. */
  private final Deque<Integer> unsettled = new ArrayDeque<>();

  SampleMesh(Samples samples) {
    Topology mesh = samples.mesh();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      double[] knot = Arrays.copyOfRange(samples.knots(), 2 * node, 2 * node + 2);
      nodes.add(new Node(knot, samples.points().position(node)));
    }
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      starts.add(mesh.node(corner));
      next.add(mesh.next(corner));
      twins.add(mesh.twin(corner));
    }
    creases = (BitSet) samples.creases().clone();
    cuts = (BitSet) samples.cuts().clone();
    edges().forEach(unsettled::add);
  }

  int nodeCount() {
    return nodes.size();
  }

  /** Returns one half of each edge that there now is. */
  IntStream edges() {
    return IntStream.of(
        IntStream.range(0, starts.size()).filter(half -> twins.get(half) < half).toArray());
  }

  Node node(int number) {
    return nodes.get(number);
  }

  int start(int half) {
    return starts.get(half);
  }

  int end(int half) {
    return starts.get(next.get(half));
  }

  boolean isOutline(int half) {
    return twins.get(half) == Topology.NONE || creases.get(half) || cuts.get(half);
  }

  double length(int half) {
    return Vectors.distance(node(start(half)).point, node(end(half)).point);
  }

  /** Returns an edge's length among the knots. */
  double span(int half) {
    double s = node(end(half)).knot[0] - node(start(half)).knot[0];
    double t = node(end(half)).knot[1] - node(start(half)).knot[1];
    return Math.sqrt(s * s + t * t);
  }

  /** Returns the height of the lower triangle on an edge. */
  double height(int half) {
    int twin = twins.get(half);
    return Math.min(ownHeight(half), ownHeight(twin == Topology.NONE ? half : twin));
  }

  /**
   * Goes on to edges of ever larger span, up to one that is the longest of both its triangles. To
   * split only those keeps the triangles from getting thinner and thinner (Rivara's rule).
   */
  int longestFrom(int half) {
    int longest = half;
    for (int from = Topology.NONE; from != longest; ) {
      from = longest;
      int twin = twins.get(from);
      for (int side : new int[] {from, twin == Topology.NONE ? from : twin}) {
        longest = span(next.get(side)) > span(longest) ? next.get(side) : longest;
        longest = span(previous(side)) > span(longest) ? previous(side) : longest;
      }
    }
    return longest;
  }

  /** Puts a node on an edge, and links it to the corners opposite. */
  void split(int half, Node node) {
    nodes.add(node);
    int twin = twins.get(half);
    int rest = splitFace(half);
    unsettled.addAll(List.of(half, rest));
    if (twin != Topology.NONE) {
      pair(half, splitFace(twin));
      pair(twin, rest);
    }
  }

  /**
   * Flips edges by Delaunay's rule, for the angles on the surface: the spline's parameters shear
   * triangles into slivers, which may face the wrong way though the surface has no fold.
   *
   * @param visitor gets each edge that may be new since the last time
   */
  void settle(IntConsumer visitor) {
    var visited = new IntList();
    while (!unsettled.isEmpty()) {
      int half = unsettled.remove();
      if (!isOutline(half)) {
        consider(half);
      }
      visited.add(Math.max(half, twins.get(half)));
    }
    IntStream.of(visited.distinct()).forEach(visitor);
  }

  Samples samples() {
    int[] order =
        IntStream.range(0, starts.size())
            .filter(half -> half < next.get(half) && half < previous(half))
            .flatMap(half -> IntStream.of(half, next.get(half), previous(half)))
            .toArray();
    var newCreases = new BitSet();
    var newCuts = new BitSet();
    for (int corner = 0; corner < order.length; corner++) {
      newCreases.set(corner, creases.get(order[corner]));
      newCuts.set(corner, cuts.get(order[corner]));
    }
    Topology mesh =
        Topology.of(
            nodes.size(),
            IntStream.rangeClosed(0, order.length / 3).map(face -> 3 * face).toArray(),
            IntStream.of(order).map(starts::get).toArray());
    double[] points = nodes.stream().flatMapToDouble(node -> Arrays.stream(node.point)).toArray();
    double[] knots = nodes.stream().flatMapToDouble(node -> Arrays.stream(node.knot)).toArray();
    return new Samples(new ControlMesh(mesh, points), knots, newCreases, newCuts);
  }

  /** Ends a half at the latest node, and returns a new one for the rest of the way. */
  private int splitFace(int half) {
    int after = next.get(half);
    int before = previous(half);
    int rest = addHalf(nodes.size() - 1);
    int out = addHalf(nodes.size() - 1);
    int back = addHalf(start(before));
    creases.set(rest, creases.get(half));
    cuts.set(rest, cuts.get(half));
    pair(out, back);
    makeFace(half, out, before);
    makeFace(rest, after, back);
    return rest;
  }

  private void consider(int half) {
    int twin = twins.get(half);
    int left = previous(half);
    int right = previous(twin);
    int from = start(right);
    int to = start(left);
    if (angle(left) + angle(right) > Math.PI + MARGIN
        && separates(from, to, start(half), end(half))
        && flipped.add(List.of(Math.min(from, to), Math.max(from, to)))) {
      int afterHalf = next.get(half);
      int afterTwin = next.get(twin);
      starts.set(half, from);
      starts.set(twin, to);
      makeFace(half, left, afterTwin);
      makeFace(twin, right, afterHalf);
    }
  }

  /** Tells whether the line through two knots has one clearly to its left, and one to its right. */
  private boolean separates(int from, int to, int left, int right) {
    double[] a = node(from).knot;
    double s = node(to).knot[0] - a[0];
    double t = node(to).knot[1] - a[1];
    double leftArea = s * (node(left).knot[1] - a[1]) - t * (node(left).knot[0] - a[0]);
    double rightArea = t * (node(right).knot[0] - a[0]) - s * (node(right).knot[1] - a[1]);
    return Math.min(leftArea, rightArea)
        > LEAST_SHARE * Math.abs(leftArea + rightArea) + ROUNDING * (Math.abs(s) + Math.abs(t));
  }

  private double angle(int half) {
    double[] apex = node(start(half)).point;
    return Vectors.angle(
        Vectors.minus(node(end(half)).point, apex),
        Vectors.minus(node(start(previous(half))).point, apex));
  }

  private void makeFace(int first, int second, int third) {
    next.set(first, second);
    next.set(second, third);
    next.set(third, first);
    unsettled.add(second);
    unsettled.add(third);
  }

  private int addHalf(int start) {
    starts.add(start);
    next.add(Topology.NONE);
    twins.add(Topology.NONE);
    return starts.size() - 1;
  }

  private void pair(int half, int twin) {
    twins.set(half, twin);
    twins.set(twin, half);
  }

  private double ownHeight(int half) {
    return length(previous(half)) * Math.sin(angle(half));
  }

  private int previous(int half) {
    return next.get(next.get(half));
  }
}
