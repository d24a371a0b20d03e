package org.capwright.mesh.support;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.map.WeightedSum;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;

/**
 * The rules of a Catmull–Clark step. A face's point is the mean of its nodes. An edge's is the mean
 * of its ends and, unless it is sharp, of the two face points. A node's depends on its {@link
 * NodeRule}.
 *
 * <p>Callers walk the mesh themselves, since one edits it, one takes it whole and one only a part.
 */
public final class CatmullClark {
  /** Takes a node on a crease, and then its two neighbours along that. */
  public static final WeightedSum CREASE_NODE = new WeightedSum(0.75, 0.125, 0.125);

  private static final IntFunction<WeightedSum> MEANS = shared(CatmullClark::newMean);
  private static final IntFunction<WeightedSum> SMOOTH_NODES = shared(CatmullClark::newSmoothNode);

  private CatmullClark() {}

  public static WeightedSum mean(int count) {
    return MEANS.apply(count);
  }

  /** Takes a node, and then for each of its corners the edge's far end and the face's point. */
  public static WeightedSum smoothNode(int valence) {
    return SMOOTH_NODES.apply(valence);
  }

  /** Takes the ends of an edge of any sharpness, and then the two face points. */
  public static WeightedSum edge(double sharpness) {
    double share = Math.min(1, sharpness) / 4;
    return new WeightedSum(0.25 + share, 0.25 + share, 0.25 - share, 0.25 - share);
  }

  /**
   * Returns the rule for a node of any sharpness. Where the step uses that up, the rules before and
   * after are blended by the mean of what was left. It takes what {@link #smoothNode} does; a face
   * that is missing, at a boundary, gets no weight.
   *
   * @param edges the sharpness of each edge, which is full on a boundary
   */
  public static WeightedSum node(double own, double... edges) {
    double[] before = weights(own, edges);
    double[] after =
        weights(Sharpness.refined(own), Arrays.stream(edges).map(Sharpness::refined).toArray());
    double share =
        DoubleStream.concat(DoubleStream.of(own), Arrays.stream(edges))
            .filter(sharpness -> sharpness > 0 && sharpness <= 1)
            .average()
            .orElse(0);
    Arrays.setAll(after, k -> after[k] + share * (before[k] - after[k]));
    return new WeightedSum(after);
  }

  /** Returns the weights of a node's rule if all that has any sharpness counts as fully sharp. */
  private static double[] weights(double own, double[] edges) {
    int[] sharp = IntStream.range(0, edges.length).filter(k -> edges[k] > 0).toArray();
    if (own == 0 && sharp.length < 2) {
      return smoothNode(edges.length).weights.clone();
    }
    double[] weights = new double[1 + 2 * edges.length];
    weights[0] = 1;
    if (own == 0 && sharp.length == 2) {
      weights[0] = CREASE_NODE.weights[0];
      weights[1 + 2 * sharp[0]] = CREASE_NODE.weights[1];
      weights[1 + 2 * sharp[1]] = CREASE_NODE.weights[2];
    }
    return weights;
  }

  /** Returns the inputs of {@link #CREASE_NODE}. */
  public static int[] alongCrease(Topology mesh, int node) {
    var nodes = new IntList();
    nodes.add(node);
    for (int corner : mesh.nodeCorners(node)) {
      if (mesh.twin(corner) == Topology.NONE || mesh.isSharpEdge(corner)) {
        nodes.add(mesh.endNode(corner));
      }
      if (mesh.turn(corner) == Topology.NONE) {
        nodes.add(mesh.node(mesh.previous(corner)));
      }
    }
    return nodes.toArray();
  }

  private static IntFunction<WeightedSum> shared(Function<Integer, WeightedSum> maker) {
    Map<Integer, WeightedSum> rules = new ConcurrentHashMap<>();
    WeightedSum[] common =
        IntStream.rangeClosed(1, 8).boxed().map(maker).toArray(WeightedSum[]::new);
    return count ->
        count <= common.length ? common[count - 1] : rules.computeIfAbsent(count, maker);
  }

  private static WeightedSum newMean(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    return new WeightedSum(weights);
  }

  private static WeightedSum newSmoothNode(int valence) {
    double[] weights = new double[1 + 2 * valence];
    Arrays.fill(weights, 1.0 / valence / valence);
    weights[0] = (valence - 2.0) / valence;
    return new WeightedSum(weights);
  }
}
