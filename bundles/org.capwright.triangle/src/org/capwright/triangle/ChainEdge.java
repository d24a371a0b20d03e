package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * A sharp or border edge, as one span of the uniform cubic B-spline of the nodes along its chain.
 *
 * @param corner the edge, as a corner of the disk
 * @param nodes the span's four control points; at an end of the chain, the end itself stands for
 *     the mirror image of its neighbour, so that the curve passes through it
 * @param fadesIn whether the edge starts in the middle of a smooth surface
 * @param fadesOut whether it ends there
 * @param behind if it fades at just one end, a node that a further edge links to its other end
 */
record ChainEdge(int corner, int[] nodes, boolean fadesIn, boolean fadesOut, int behind) {
  private static final double[][] B_SPLINES = {
    {1 / 6.0, -0.5, 0.5, -1 / 6.0},
    {2 / 3.0, 0, -1, 0.5},
    {1 / 6.0, 0.5, 0.5, -0.5},
    {0, 0, 0, 1 / 6.0}
  };
  private static final double[] RISE = {0, 0, 3, -2};

  /** Returns the edges of all chains. These end at corners, and where not just two edges meet. */
  static List<ChainEdge> allOf(Topology disk, BitSet corners) {
    IntList[] linked = new IntList[disk.nodeCount()];
    Arrays.setAll(linked, node -> new IntList());
    int[] edges =
        IntStream.range(0, disk.cornerCount())
            .filter(
                c -> disk.edge(c) == c && (disk.isSharpEdge(c) || disk.twin(c) == Topology.NONE))
            .toArray();
    for (int edge : edges) {
      linked[disk.node(edge)].add(disk.endNode(edge));
      linked[disk.endNode(edge)].add(disk.node(edge));
    }
    IntBinaryOperator beyond =
        (from, node) ->
            linked[node].size() == 2 && !corners.get(node)
                ? linked[node].get(0) + linked[node].get(1) - from
                : node;
    var all = new ArrayList<ChainEdge>();
    for (int edge : edges) {
      int from = disk.node(edge);
      int to = disk.endNode(edge);
      int[] nodes = {beyond.applyAsInt(to, from), from, to, beyond.applyAsInt(from, to)};
      boolean fadesIn = linked[from].size() == 1;
      boolean fadesOut = linked[to].size() == 1;
      int behind =
          fadesIn == fadesOut
              ? Topology.NONE
              : IntStream.of(linked[fadesIn ? to : from].toArray())
                  .filter(node -> node != from && node != to)
                  .findFirst()
                  .orElseThrow();
      all.add(new ChainEdge(edge, nodes, fadesIn, fadesOut, behind));
    }
    return all;
  }

  int from() {
    return nodes[1];
  }

  int to() {
    return nodes[2];
  }

  boolean fades() {
    return fadesIn || fadesOut;
  }

  /** Returns the node at which an edge that fades at just one end is sharp, or else none. */
  int sharpNode() {
    return behind == Topology.NONE ? Topology.NONE : fadesIn ? to() : from();
  }

  boolean liesIn(Configuration configuration) {
    return configuration.has(from()) && configuration.has(to());
  }

  /** Returns the weights of the four nodes in the curve, at a share of the way along the edge. */
  Jet[] curve(Jet along) {
    Jet[] weights = new Jet[4];
    Arrays.setAll(weights, k -> along.cubic(B_SPLINES[k]));
    if (nodes[0] == from()) {
      weights[2] = weights[2].plus(-1, weights[0]);
      weights[0] = weights[0].times(2);
    }
    if (nodes[3] == to()) {
      weights[1] = weights[1].plus(-1, weights[3]);
      weights[3] = weights[3].times(2);
    }
    return weights;
  }

  /** Returns how far the crease has faded: 0 where it is sharp, and 1 at a free end. */
  Jet slack(Jet along) {
    Jet in = fadesIn ? Jet.ONE.plus(-1, along).cubic(RISE) : Jet.ZERO;
    return fadesOut ? in.plus(Jet.ONE.plus(-1, in).times(along.cubic(RISE))) : in;
  }
}
