package org.capwright.mesh.support;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.capwright.kernel.map.SparseRule;
import org.capwright.kernel.support.IntList;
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
  public static final SparseRule CREASE_NODE = SparseRule.of(0.75, 0.125, 0.125);

  private static final IntFunction<SparseRule> MEANS = shared(CatmullClark::newMean);
  private static final IntFunction<SparseRule> SMOOTH_NODES = shared(CatmullClark::newSmoothNode);

  private CatmullClark() {}

  public static SparseRule mean(int count) {
    return MEANS.apply(count);
  }

  /** Takes a node, and then for each of its corners the edge's far end and the face's point. */
  public static SparseRule smoothNode(int valence) {
    return SMOOTH_NODES.apply(valence);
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

  private static IntFunction<SparseRule> shared(Function<Integer, SparseRule> maker) {
    Map<Integer, SparseRule> rules = new ConcurrentHashMap<>();
    SparseRule commonest = maker.apply(4);
    return count -> count == 4 ? commonest : rules.computeIfAbsent(count, maker);
  }

  private static SparseRule newMean(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    return SparseRule.of(weights);
  }

  private static SparseRule newSmoothNode(int valence) {
    double[] weights = new double[1 + 2 * valence];
    Arrays.fill(weights, 1.0 / valence / valence);
    weights[0] = (valence - 2.0) / valence;
    return SparseRule.of(weights);
  }
}
