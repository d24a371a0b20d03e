package org.capwright.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;

/**
 * Turns triangles whose nodes lie on a grid into quads and T-gons. It pairs them, and then anneals:
 * a random {@link Rewiring} is kept if it lessens the {@link Flaws}, and at first also if it adds a
 * little. So T-junctions wander until they cancel, or have room for a cap.
 */
final class Annealing {
  private static final int SWEEPS = 150;

  // The rise in flaws that is usually let pass, in the first sweep and in the last.
  private static final double HOT = 0.9;
  private static final double COLD = 0.12;

  /** A change whose links cost this much more than is allowed will not win it back in shape. */
  private static final double HOPELESS = 1.5;

  /** Two triangles are paired only if no corner is farther from a right angle, in radians. */
  private static final double MOST_SKEW = 1;

  /** How steeply the price of a node follows their number. */
  private static final double DEMAND = 10;

  /** The pull of the edge that ends in a T-junction, beside that of the two in line. */
  private static final double STEM = 0.3;

  private static final double STRIDE = 0.8;

  private final WorkMesh mesh;
  private final Ground ground;
  private final Flaws flaws;
  private final int faces;
  private final Random random = new Random(0);

  /** What each node costs. It falls while there are too few, and so holds their number. */
  private double price;

  Annealing(WorkMesh mesh, Ground ground, int faces) {
    this.faces = faces;
    this.mesh = mesh;
    this.ground = ground;
    mesh.nodes().forEach(ground::place);
    pair();
    flaws = new Flaws(mesh, ground);
  }

  void run(Progress progress) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double heat = HOT * Math.pow(COLD / HOT, (double) sweep / SWEEPS);
      List<Node> nodes = mesh.nodes();
      double count = nodes.stream().mapToDouble(node -> WorkMesh.isOnBorder(node) ? 0.5 : 1).sum();
      price = Math.max(-1, Math.min(1, DEMAND * (count / faces - 1)));
      for (int rank = 0; rank < nodes.size(); rank++) {
        progress.report((sweep + (double) rank / nodes.size()) / SWEEPS);
        Node node = nodes.get(rank);
        for (int left = attempts(node); left > 0 && !node.faces.isEmpty(); left--) {
          Face face = node.faces.get(random.nextInt(node.faces.size()));
          int place = random.nextInt(face.size());
          attempt(face.node(place), face.node(place + 1), -heat * Math.log(random.nextDouble()));
        }
        if (!node.faces.isEmpty()) {
          slideIfBetter(node);
        }
      }
    }
  }

  private static int attempts(Node node) {
    int attempts = Flaws.excess(node) == 0 && !node.isFixed ? 0 : 2;
    for (Face face : node.faces) {
      attempts += face.size() == 4 ? 0 : 1;
    }
    return attempts;
  }

  /** Keeps a random change at an edge if the flaws rise by less than is allowed. */
  private void attempt(Node from, Node to, double allowed) {
    var change = new Rewiring(mesh, random);
    boolean isSound = change.change(from, to);
    Set<Node> nodes = change.nodes();
    double links = isSound ? links(nodes) : Double.POSITIVE_INFINITY;
    change.toggle();
    double rise = links - links(nodes);
    if (rise < allowed + HOPELESS) {
      rise -= shape(facesAt(nodes));
      change.toggle();
      nodes.forEach(this::slide);
      nodes.forEach(this::slide);
      nodes.stream().filter(node -> !node.faces.isEmpty() && !node.isFixed).forEach(ground::place);
      if (!(rise + shape(facesAt(nodes)) < allowed)) {
        change.toggle();
      }
    }
  }

  private void slideIfBetter(Node node) {
    Runnable bookmark = node.bookmark();
    double before = shape(node.faces);
    slide(node);
    ground.place(node);
    if (node.isFixed || !(shape(node.faces) < before)) {
      bookmark.run();
    }
  }

  /** Moves a node in its tangent plane to where its edges balance; a T-junction comes into line. */
  private void slide(Node node) {
    if (node.isFixed || node.faces.isEmpty()) {
      return;
    }
    double[] move = new double[3];
    double total = 0;
    for (Node other : node.isOnOutline() ? node.outline : node.neighbours()) {
      double weight =
          Flaws.bentSpan(node, other) / node.distance(other) * (isStem(node, other) ? STEM : 1);
      if (Double.isFinite(weight)) {
        move = Vectors.plus(move, weight, Vectors.minus(other.position, node.position));
        total += weight;
      }
    }
    if (total > 0) {
      double lift = node.isOnOutline() ? 0 : Vectors.dot(move, node.normal);
      node.position =
          Vectors.plus(node.position, STRIDE / total, Vectors.plus(move, -lift, node.normal));
    }
  }

  /** Tells whether an edge from a node ends there in a T-junction. */
  private static boolean isStem(Node node, Node other) {
    return node.faces.size() == 3
        && node.faces.stream().anyMatch(face -> face.size() == 5 && !face.nodes().contains(other));
  }

  private double links(Set<Node> nodes) {
    double sum = 0;
    for (Node node : nodes) {
      sum += node.faces.isEmpty() ? 0 : price + Flaws.ofLinks(node);
    }
    for (Face face : facesAt(nodes)) {
      sum += Flaws.ofLinks(face);
    }
    return sum;
  }

  private double shape(Collection<Face> faces) {
    double sum = 0;
    for (Face face : faces) {
      sum += flaws.ofShape(face);
    }
    return sum;
  }

  private static Set<Face> facesAt(Set<Node> nodes) {
    Set<Face> faces = new LinkedHashSet<>(64);
    nodes.forEach(node -> faces.addAll(node.faces));
    return faces;
  }

  /** Joins pairs of triangles, the squarest first. */
  private void pair() {
    record Join(WorkMesh.Edge edge, List<Face> pair, Face quad, double skew) {}

    List<Join> joins = new ArrayList<>();
    for (WorkMesh.Edge edge : mesh.edges()) {
      WorkMesh.joined(edge.from(), edge.to())
          .ifPresent(
              quad ->
                  joins.add(
                      new Join(edge, WorkMesh.facesAt(edge.from(), edge.to()), quad, skew(quad))));
    }
    joins.sort(Comparator.comparingDouble(Join::skew));
    for (Join join : joins) {
      if (join.skew < MOST_SKEW
          && join.pair.equals(WorkMesh.facesAt(join.edge.from(), join.edge.to()))
          && join.edge.from().neighbours().size() > 3
          && join.edge.to().neighbours().size() > 3) {
        WorkMesh.replace(join.pair, List.of(join.quad));
      }
    }
  }

  private static double skew(Face quad) {
    return quad.nodes().stream()
        .mapToDouble(node -> Math.abs(quad.angle(node) - Math.PI / 2))
        .max()
        .orElseThrow();
  }
}
