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
 */
record ChainEdge(int corner, int[] nodes, boolean fadesIn, boolean fadesOut) {
  private static final double[][] B_SPLINES = {
    {1 / 6.0, -0.5, 0.5, -1 / 6.0},
    {2 / 3.0, 0, -1, 0.5},
    {1 / 6.0, 0.5, 0.5, -0.5},
    {0, 0, 0, 1 / 6.0}
  };
  private static final double[] RISE = {0, 0, 3, -2};
  private static final double[] FALL = {1, 0, -3, 2};

  /** About a third of the weight that the edge has to either side of its end. */
  private static final double HOLD = 0.25;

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
      all.add(new ChainEdge(edge, nodes, linked[from].size() == 1, linked[to].size() == 1));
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

  /** Returns how far the surface follows the curve: 1, but 0 where the crease has faded. */
  Jet strength(Jet along) {
    return (fadesIn ? along.cubic(RISE) : Jet.ONE).times(fadesOut ? along.cubic(FALL) : Jet.ONE);
  }

  /**
   * Returns a further weight for the smooth surface, which is infinite where the edge fades out.
   * The edge's own weight is so too, but not straight ahead of it. There a chain nearby would draw
   * a fin out of the surface.
   */
  Jet hold(EdgeView view) {
    Jet slack = Jet.ONE.plus(-1, strength(view.along()));
    Jet distance = (fadesIn ? view.along() : Jet.ONE).times(fadesOut ? view.toGo() : Jet.ONE);
    return slack.times(slack).over(distance).times(HOLD);
  }
}
