package org.capwright.triangle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.triangle.SampleMesh.Node;

/**
 * Chooses {@link Samples} over each of whose triangles a surface is nearly linear in its
 * parameters. An edge's <em>bend</em> is how far its middle is from that of its chord, and the
 * worst is dealt with first.
 */
final class Sampling {
  /** More would take too long to flatten. With too few, a fit only needs more patches. */
  private static final int MOST_NEW_NODES = 40_000;

  /** An edge counts as bent by at least this share of its length, so cuts have paths to choose. */
  private static final double LEAST_BEND = 0.02;

  /** A bend of more than this share of a triangle's height would pleat the fit. */
  private static final double SHARE_OF_HEIGHT = 0.2;

  /** So a bend counts for more in a thin triangle, by up to this factor. */
  private static final double THINNEST = 4;

  private final KnotPoints surface;
  private final SampleMesh mesh;
  private final Map<Place, Node> middles = new HashMap<>();

  private record Place(double s, double t) {}

  /** An edge as it was when it was measured. */
  private record Edge(int half, double bend) {}

  private Sampling(KnotPoints surface, Samples samples) {
    this.surface = surface;
    mesh = new SampleMesh(samples);
  }

  /**
   * Refines a flattened mesh until no edge bends by more than a distance.
   *
   * @param creases the corners whose edges are to be kept
   */
  static Samples of(
      KnotPoints surface, KnotMesh disk, BitSet creases, double distance, Progress progress) {
    Topology faces = disk.triangles();
    double[] knots = Arrays.copyOf(disk.knots(), 2 * faces.nodeCount());
    double[] points = new double[3 * faces.nodeCount()];
    for (int node : IntStream.range(0, faces.cornerCount()).map(faces::node).distinct().toArray()) {
      double[] point = surface.at(Arrays.copyOfRange(knots, 2 * node, 2 * node + 2));
      System.arraycopy(point, 0, points, 3 * node, 3);
    }
    var coarse = new Samples(new ControlMesh(faces, points), knots, creases, new BitSet());
    var sampling = new Sampling(surface, coarse);
    sampling.refine(distance, progress);
    return sampling.mesh.samples();
  }

  /**
   * Gives each outline enough nodes for a square, and leaves no inner edge between two of them: its
   * triangle could collapse on a side of the square.
   */
  static Samples forFlattening(KnotPoints surface, Samples samples) {
    var sampling = new Sampling(surface, samples);
    SampleMesh mesh = sampling.mesh;
    mesh.edges().filter(mesh::isOutline).forEach(sampling::halve);
    mesh.settle(half -> {});
    var onOutline = new BitSet();
    for (int half : mesh.edges().filter(mesh::isOutline).toArray()) {
      onOutline.set(mesh.start(half));
      onOutline.set(mesh.end(half));
    }
    mesh.edges()
        .filter(half -> !mesh.isOutline(half))
        .filter(half -> onOutline.get(mesh.start(half)) && onOutline.get(mesh.end(half)))
        .forEach(sampling::halve);
    return mesh.samples();
  }

  private void refine(double distance, Progress progress) {
    var queue = new PriorityQueue<Edge>(Comparator.comparingDouble(edge -> -edge.bend));
    for (int added = 0; added < MOST_NEW_NODES; ) {
      progress.report((double) added / MOST_NEW_NODES);
      mesh.settle(half -> queue.add(measure(half, distance)));
      Edge worst = queue.remove();
      if (worst.bend <= distance) {
        return;
      }
      if (worst.equals(measure(worst.half, distance))) {
        queue.add(worst);
        halve(mesh.longestFrom(worst.half));
        added++;
      }
    }
  }

  private void halve(int half) {
    mesh.split(half, middle(half));
  }

  private Node middle(int half) {
    double[] from = mesh.node(mesh.start(half)).knot();
    double[] to = mesh.node(mesh.end(half)).knot();
    double[] knot = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
    return middles.computeIfAbsent(
        new Place(knot[0], knot[1]), any -> new Node(knot, surface.at(knot)));
  }

  private Edge measure(int half, double distance) {
    double[] chord =
        Vectors.between(
            mesh.node(mesh.start(half)).point(), mesh.node(mesh.end(half)).point(), 0.5);
    double thinness = Math.min(THINNEST, distance / (SHARE_OF_HEIGHT * mesh.height(half)));
    double bend =
        Math.max(
            Vectors.distance(middle(half).point(), chord) * Math.max(1, thinness),
            LEAST_BEND * mesh.length(half));
    boolean hasDigits = mesh.span(half) > 100 * SampleMesh.ROUNDING;
    return new Edge(half, hasDigits && bend > 0 ? bend : 0);
  }
}
