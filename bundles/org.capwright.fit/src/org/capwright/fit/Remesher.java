package org.capwright.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;

/**
 * Makes a cage for a scan. Its nodes are the points of a {@link Lattice}. They come of merging the
 * nodes of a triangle mesh along its edges, so the cage is a manifold of the scan's topology.
 */
final class Remesher {
  /** The triangles on which the lattice is found, in lengths of the cage's edges. */
  private static final double FINE = 0.3;

  /** Nodes within this share of an edge's length stand for the same point of the lattice. */
  private static final double SAME = 0.55;

  /** A hole with a rim of fewer edge lengths than this is closed. */
  private static final double SMALL_HOLE = 3;

  /** The same for one with a ragged rim, which the scanner has missed. */
  private static final double SMALL_TEAR = 8;

  /** The lattice is made this much finer, as T-junctions that cancel take faces with them. */
  private static final double SURPLUS = 1.25;

  private static final double CORNER_TURN = Math.toRadians(50);

  private final Scan scan;
  private final WorkMesh mesh;
  private final Resampling resampling;
  private final int faces;
  private int closedHoles;

  /** Takes a scan that has a mesh, and the rough number of faces. */
  Remesher(Scan scan, int faces, Progress progress) {
    this.scan = scan;
    this.faces = faces;
    mesh = new WorkMesh(scan.mesh().orElseThrow(), Math.sqrt(scan.area() / faces), progress);
    resampling = new Resampling(scan, mesh);
  }

  ControlMesh run(Progress progress) {
    closeSmallHoles();
    fixCorners();
    resampling.run(FINE, 2, progress.part(0, 0.1));
    Sizing.apply(mesh, SURPLUS * faces);
    resampling.run(FINE, 3, progress.part(0.1, 0.2));
    Sizing.smoothNormals(mesh);
    List<Node> nodes = mesh.nodes();
    var lattice = new Lattice(nodes, progress.part(0.2, 0.45));
    IntStream.range(0, nodes.size())
        .forEach(rank -> nodes.get(rank).direction = lattice.direction(rank));
    var ground = new Ground(mesh, resampling.outlines());
    Map<Node, Double> weights = new HashMap<>();
    for (int rank = 0; rank < nodes.size(); rank++) {
      Node node = nodes.get(rank);
      double away = Vectors.distance(node.position, lattice.gridPoint(rank)) / node.size;
      weights.put(node, Math.exp(-9 * away * away));
      node.position = lattice.gridPoint(rank);
    }
    for (int round = 0; round < 3; round++) {
      mergeNear(weights, progress.part(0.5, 0.5));
      mesh.nodes().forEach(resampling::project);
      mesh.makeDelaunay(progress.part(0.5, 0.5));
    }
    new Annealing(mesh, ground, faces).run(progress.part(0.5, 1));
    return mesh.toControlMesh();
  }

  List<String> warnings() {
    return closedHoles == 0 ? List.of() : List.of("small holes were closed: " + closedHoles);
  }

  private void mergeNear(Map<Node, Double> weights, Progress progress) {
    // The nearest go first, so that each point of the lattice has settled before two are merged.
    for (double limit = SAME / 8; limit <= SAME; limit *= 2) {
      for (boolean changed = true; changed; ) {
        changed = false;
        for (WorkMesh.Edge edge : mesh.edges().stream().sorted().toList()) {
          progress.report(0);
          if (edge.from().span(edge.to()) < limit && edge.exists()) {
            changed |=
                merge(edge.from(), edge.to(), weights) || merge(edge.to(), edge.from(), weights);
          }
        }
      }
    }
  }

  private static boolean merge(Node node, Node into, Map<Node, Double> weights) {
    if (!WorkMesh.canMerge(node, into)) {
      return false;
    }
    if (!into.isFixed && node.isOnOutline() == into.isOnOutline()) {
      double weight = weights.getOrDefault(node, 0.0);
      double total = weight + weights.getOrDefault(into, 0.0);
      weights.put(into, total);
      into.position = Vectors.between(into.position, node.position, weight / total);
      into.normal = Vectors.unit(Vectors.between(into.normal, node.normal, weight / total));
    }
    WorkMesh.merge(node, into);
    return true;
  }

  private void closeSmallHoles() {
    Set<Node> seen = new HashSet<>();
    for (Node start : mesh.nodes()) {
      List<Node> rim = new ArrayList<>();
      for (Optional<Node> at = nextOnRim(start);
          at.isPresent() && seen.add(at.get());
          at = nextOnRim(at.get())) {
        rim.add(at.get());
      }
      var hole = new Face(rim.toArray(Node[]::new));
      double length =
          IntStream.range(0, rim.size())
              .mapToDouble(k -> hole.node(k).span(hole.node(k + 1)))
              .sum();
      // The border of a small sheet runs the other way round than a hole's.
      double facing =
          rim.stream().mapToDouble(node -> Vectors.dot(node.areaVector(), hole.areaVector())).sum();
      boolean isTorn = scan.slack(start.position) > 0;
      if (facing > 0 && length < (isTorn ? SMALL_TEAR : SMALL_HOLE)) {
        for (int k = 0; k < rim.size(); k++) {
          hole.node(k).outline.removeAll(List.of(hole.node(k - 1), hole.node(k + 1)));
        }
        mesh.addFan(hole);
        closedHoles++;
      }
    }
  }

  private static Optional<Node> nextOnRim(Node node) {
    return node.outline.stream().filter(other -> node.faceTo(other).isEmpty()).findFirst();
  }

  /** A corner is where outlines end or meet, or one turns more sharply than it does nearby. */
  private void fixCorners() {
    List<Node> nodes = mesh.nodes().stream().filter(Node::isOnOutline).toList();
    nodes.forEach(node -> node.isFixed = node.outline.size() != 2);
    List<Node> turns =
        nodes.stream()
            .filter(node -> !node.isFixed && turnsSharply(node))
            .sorted(Comparator.comparingDouble(node -> -turn(node, 1)))
            .toList();
    for (Node node : turns) {
      node.isFixed =
          node.outline.stream()
              .map(way -> along(node, way, 0.7))
              .noneMatch(end -> end.isFixed && end.span(node) < 0.7);
    }
  }

  private boolean turnsSharply(Node node) {
    // Each tooth of a ragged border turns. Round a bend the turn grows with the way, but not at a
    // corner.
    return turn(node, 0) > CORNER_TURN
        && turn(node, 1) > CORNER_TURN
        && (scan.slack(node.position) == 0 || Math.abs(turn(node, 2) / turn(node, 1) - 1) < 0.15);
  }

  private static double turn(Node node, double span) {
    return Vectors.angle(
        Vectors.minus(node.position, along(node, node.outline.get(0), span).position),
        Vectors.minus(along(node, node.outline.get(1), span).position, node.position));
  }

  /** Follows an outline until it is some way from the start, or reaches a corner. */
  private static Node along(Node start, Node first, double span) {
    Node previous = start;
    Node at = first;
    while (!at.isFixed && at != start && start.span(at) < span) {
      Node next = at.outline.get(at.outline.get(0) == previous ? 1 : 0);
      previous = at;
      at = next;
    }
    return at;
  }
}
