package org.capwright.triangle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;

/**
 * Adds paths of edges to the creases and the border, so that the faces between all these lines form
 * disks that are not far from convex. A cut goes on from each reflex corner, such as the end of a
 * crease; one links each group of lines that is still an island; and {@link Halving} adds some.
 */
final class Cuts {
  private static final double REFLEX = Math.toRadians(250);

  /** How far a cut may turn from the middle of the corner at which it starts. */
  private static final double SPREAD = Math.toRadians(40);

  private static final int MOST_HALVINGS = 16;

  private final Samples samples;
  private final Topology mesh;
  private final Angles angles;
  private final BitSet cuts = new BitSet();
  private final BitSet onLine = new BitSet();

  /** The nodes at which chains or cuts end. */
  private final BitSet stops = new BitSet();

  private final DisjointSets groups;

  /** The end of a path, whose last edge is a corner. */
  private record Visit(int corner, double distance) {}

  private Cuts(Samples samples) {
    this.samples = samples.withCuts(cuts);
    mesh = samples.mesh();
    angles = new Angles(mesh, samples.points());
    groups = new DisjointSets(mesh.nodeCount());
    IntStream.range(0, mesh.cornerCount()).filter(samples::isOutline).forEach(this::addLine);
  }

  /**
   * Returns the corners on both sides of the cuts.
   *
   * @param chainEnds the only nodes at which a line may have a corner
   * @param leastWidth as for {@link Halving#of}
   */
  static BitSet of(Samples samples, BitSet chainEnds, double leastWidth) {
    var search = new Cuts(samples);
    search.stops.or(chainEnds);
    for (int edge : search.edgesFrom(chainEnds)) {
      if (search.angle(edge) > REFLEX) {
        search.bisect(edge);
      }
    }
    int border = Disk.borders(samples.mesh()).get(0)[0];
    for (int node : search.onLine.stream().toArray()) {
      while (search.groups.find(node) != search.groups.find(border)) {
        search.linkIsland(search.groups.find(node));
      }
    }
    search.halveRegions(leastWidth);
    return search.cuts;
  }

  /** Returns the edges of lines that start at some nodes, those with the widest angle first. */
  private List<Integer> edgesFrom(BitSet nodes) {
    return nodes.stream()
        .flatMap(node -> IntStream.of(mesh.nodeCorners(node)))
        .filter(samples::isOutline)
        .boxed()
        .sorted(Comparator.comparingDouble(edge -> -angle(edge)))
        .toList();
  }

  private void halveRegions(double leastWidth) {
    for (int round = 0; round < MOST_HALVINGS; round++) {
      BitSet more = Halving.of(samples, leastWidth, this::isQuadrilateral);
      if (more.isEmpty()) {
        return;
      }
      more.stream()
          .flatMap(edge -> IntStream.of(mesh.node(edge), mesh.endNode(edge)))
          .filter(onLine::get)
          .forEach(stops::set);
      more.stream().forEach(this::cut);
    }
  }

  /** Four whole chains around a region give it the corners of a square, however long it is. */
  private boolean isQuadrilateral(int edge) {
    int[] ends =
        IntStream.of(samples.outline(edge)).filter(at -> stops.get(mesh.node(at))).toArray();
    return ends.length == 4
        && IntStream.of(ends).allMatch(at -> !cuts.get(at) && angle(at) < SquareRim.WIDEST_CORNER);
  }

  private double angle(int edge) {
    return samples.wedge(edge).mapToDouble(angles::at).sum();
  }

  private void bisect(int edge) {
    int node = mesh.node(edge);
    double[] normal = new double[3];
    for (int corner : samples.wedge(edge).toArray()) {
      double[] back = direction(node, mesh.node(mesh.previous(corner)));
      normal = Vectors.plus(normal, 1, Vectors.cross(direction(node, mesh.endNode(corner)), back));
    }
    double half = angle(edge) / 2;
    double[] start = direction(node, mesh.endNode(edge));
    double[] left = Vectors.cross(Vectors.unit(normal), start);
    double[] ahead = Vectors.plus(Vectors.times(Math.cos(half), start), Math.sin(half), left);
    // Among coarse samples, a narrow cone may hold no path.
    for (double spread : new double[] {Math.min(SPREAD, 0.7 * half), 0.7 * half}) {
      IntPredicate isAhead =
          next -> next != node && Vectors.angle(direction(node, next), ahead) < spread;
      if (cutShortest(samples.wedge(edge), isAhead)) {
        return;
      }
    }
  }

  private double[] direction(int from, int to) {
    return Vectors.unit(angles.edge(from, to));
  }

  private void linkIsland(int group) {
    cutShortest(
        onLine.stream()
            .filter(node -> groups.find(node) == group)
            .flatMap(node -> IntStream.of(mesh.nodeCorners(node))),
        node -> groups.find(node) != group);
  }

  /**
   * Cuts along the shortest allowed path to a line that starts with these edges, and tells whether
   * there is one.
   */
  private boolean cutShortest(IntStream starts, IntPredicate isAllowed) {
    int[] arrivals = new int[mesh.nodeCount()];
    Arrays.fill(arrivals, Topology.NONE);
    var queue = new PriorityQueue<Visit>(Comparator.comparingDouble(Visit::distance));
    starts.forEach(corner -> queue.add(new Visit(corner, angles.length(corner))));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      int node = mesh.endNode(visit.corner);
      if (arrivals[node] == Topology.NONE
          && !samples.isOutline(visit.corner)
          && isAllowed.test(node)) {
        arrivals[node] = visit.corner;
        if (onLine.get(node)) {
          cutBack(node, arrivals);
          return true;
        }
        for (int corner : mesh.nodeCorners(node)) {
          queue.add(new Visit(corner, visit.distance + angles.length(corner)));
        }
      }
    }
    return false;
  }

  private void cutBack(int end, int[] arrivals) {
    stops.set(end);
    for (int edge = arrivals[end]; edge != Topology.NONE; edge = arrivals[mesh.node(edge)]) {
      cut(edge);
      if (arrivals[mesh.node(edge)] == Topology.NONE) {
        stops.set(mesh.node(edge));
      }
    }
  }

  private void cut(int edge) {
    cuts.set(edge);
    cuts.set(mesh.twin(edge));
    addLine(edge);
  }

  private void addLine(int corner) {
    onLine.set(mesh.node(corner));
    onLine.set(mesh.endNode(corner));
    groups.join(mesh.node(corner), mesh.endNode(corner));
  }
}
