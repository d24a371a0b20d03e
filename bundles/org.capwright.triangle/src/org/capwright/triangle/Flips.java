package org.capwright.triangle;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * Flips the edges of samples by Delaunay's rule. The spline's parameters shear some triangles into
 * slivers, which may face the wrong way though the surface has no fold. Outlines stay, and no new
 * edge links two of their nodes.
 */
final class Flips {
  /** Four nodes on a circle must not be flipped back and forth. */
  private static final double MARGIN = 1e-6;

  private final Samples samples;
  private final ControlMesh points;

  /** These are by the numbers that the corners had at first, which move with their edges. */
  private final int[] nodes;

  private final int[] next;
  private final int[] patches;
  private final BitSet onOutline = new BitSet();

  /** All edges that there have been. None comes back, so the flips come to an end. */
  private final Set<List<Integer>> edges = new HashSet<>();

  private final Deque<Integer> waiting = new ArrayDeque<>();

  private Flips(Samples samples, ControlMesh points) {
    this.samples = samples;
    this.points = points;
    Topology mesh = samples.mesh();
    nodes = IntStream.range(0, mesh.cornerCount()).map(mesh::node).toArray();
    next = IntStream.range(0, mesh.cornerCount()).map(mesh::next).toArray();
    patches = samples.patches().clone();
    for (int corner = 0; corner < nodes.length; corner++) {
      if (samples.isOutline(corner)) {
        onOutline.set(nodes[corner]);
      }
      if (addEdge(nodes[corner], mesh.endNode(corner))) {
        waiting.add(corner);
      }
    }
  }

  static Samples of(Samples samples, ControlMesh points) {
    var flips = new Flips(samples, points);
    while (!flips.waiting.isEmpty()) {
      flips.consider(flips.waiting.remove());
    }
    return flips.result();
  }

  private void consider(int corner) {
    if (samples.isOutline(corner)) {
      return;
    }
    int twin = samples.mesh().twin(corner);
    int left = next[next[corner]];
    int right = next[next[twin]];
    if (angle(left) + angle(right) > Math.PI + MARGIN
        && !(onOutline.get(nodes[left]) && onOutline.get(nodes[right]))
        && addEdge(nodes[left], nodes[right])) {
      int afterCorner = next[corner];
      int afterTwin = next[twin];
      makeFace(corner, left, afterTwin, right);
      makeFace(twin, right, afterCorner, left);
    }
  }

  /** Makes a triangle of a flipped edge, which now starts where another does, and two old ones. */
  private void makeFace(int flipped, int second, int third, int alongside) {
    nodes[flipped] = nodes[alongside];
    patches[flipped] = patches[alongside];
    next[flipped] = second;
    next[second] = third;
    next[third] = flipped;
    waiting.add(second);
    waiting.add(third);
  }

  private boolean addEdge(int from, int to) {
    return edges.add(List.of(Math.min(from, to), Math.max(from, to)));
  }

  private double angle(int corner) {
    double[] apex = points.position(nodes[corner]);
    return Vectors.angle(
        Vectors.minus(points.position(nodes[next[corner]]), apex),
        Vectors.minus(points.position(nodes[next[next[corner]]]), apex));
  }

  private Samples result() {
    int[] order =
        IntStream.range(0, nodes.length)
            .filter(corner -> corner < next[corner] && corner < next[next[corner]])
            .flatMap(corner -> IntStream.of(corner, next[corner], next[next[corner]]))
            .toArray();
    var creases = new BitSet();
    var cuts = new BitSet();
    for (int corner = 0; corner < order.length; corner++) {
      creases.set(corner, samples.creases().get(order[corner]));
      cuts.set(corner, samples.cuts().get(order[corner]));
    }
    Topology mesh =
        Topology.of(
            samples.mesh().nodeCount(),
            IntStream.rangeClosed(0, order.length / 3).map(face -> 3 * face).toArray(),
            IntStream.of(order).map(corner -> nodes[corner]).toArray());
    int[] newPatches = IntStream.of(order).map(corner -> patches[corner]).toArray();
    return new Samples(mesh, samples.knots(), newPatches, creases, cuts);
  }
}
