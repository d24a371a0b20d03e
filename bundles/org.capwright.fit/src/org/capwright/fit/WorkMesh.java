package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** A mesh that is edited in place, many times, in ways that keep its topology and its outlines. */
final class WorkMesh {
  private final List<Node> nodes = new ArrayList<>();
  private int made;

  /** An edge, with its length as a {@link Node#span}. Shorter ones come first. */
  record Edge(Node from, Node to, double span) implements Comparable<Edge> {
    Edge(Node from, Node to) {
      this(from, to, from.span(to));
    }

    boolean exists() {
      return from.faceTo(to).isPresent() || to.faceTo(from).isPresent();
    }

    @Override
    public int compareTo(Edge other) {
      return Double.compare(span, other.span);
    }
  }

  /** Copies a mesh as triangles. */
  WorkMesh(ControlMesh mesh, double size, Progress progress) {
    Topology topology = mesh.topology();
    for (int node = 0; node < topology.nodeCount(); node++) {
      progress.report(0);
      addNode(mesh.position(node), size);
    }
    for (Node node : nodes) {
      progress.report(0);
      IntStream.of(Outlines.neighbours(topology, node.number))
          .forEach(other -> node.outline.add(nodes.get(other)));
    }
    for (int face = 0; face < topology.faceCount(); face++) {
      progress.report((double) face / topology.faceCount());
      var polygon =
          new Face(
              IntStream.of(topology.faceNodes(face)).mapToObj(nodes::get).toArray(Node[]::new));
      if (polygon.size() == 3) {
        add(polygon);
      } else {
        addFan(polygon);
      }
    }
  }

  /** Returns the nodes that have faces, in the order in which they were made. */
  List<Node> nodes() {
    nodes.removeIf(node -> node.faces.isEmpty());
    return List.copyOf(nodes);
  }

  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (Node node : nodes()) {
      for (Node other : node.neighbours()) {
        if (node.number < other.number) {
          edges.add(new Edge(node, other));
        }
      }
    }
    return edges;
  }

  /** Covers a polygon with triangles around a new node, since a diagonal may be an edge already. */
  void addFan(Face polygon) {
    Node centre = addNode(mean(polygon.nodes()), polygon.node(0).size);
    for (int k = 0; k < polygon.size(); k++) {
      add(new Face(polygon.node(k), polygon.node(k + 1), centre));
    }
  }

  static double[] mean(List<Node> some) {
    double[] mean = new double[3];
    for (Node node : some) {
      mean = Vectors.plus(mean, 1.0 / some.size(), node.position);
    }
    return mean;
  }

  static void replace(List<Face> old, List<Face> replacements) {
    for (Face face : old) {
      face.nodes().forEach(node -> node.faces.remove(face));
    }
    replacements.forEach(WorkMesh::add);
  }

  /** Halves an edge and its triangles. */
  Node split(Node from, Node to) {
    Node middle = addBetween(from, to);
    for (Face face : facesAt(from, to)) {
      replace(List.of(face), List.of(face.with(from, middle), face.with(to, middle)));
    }
    divideOutline(from, middle, to);
    return middle;
  }

  /** Returns a new node halfway between two, with no faces yet. */
  Node addBetween(Node from, Node to) {
    Node middle =
        addNode(Vectors.between(from.position, to.position, 0.5), (from.size + to.size) / 2);
    middle.normal = Vectors.unit(Vectors.plus(from.normal, 1, to.normal));
    return middle;
  }

  /** If an outline runs between two nodes, leads it through a third. */
  static void divideOutline(Node from, Node middle, Node to) {
    if (from.outline.remove(to) && to.outline.remove(from)) {
      link(from, middle);
      link(middle, to);
    }
  }

  /** If a node is on an outline, leads that to one of its neighbours on it instead. */
  static void bypassOutline(Node node, Node into) {
    for (Node other : node.outline) {
      other.outline.remove(node);
      if (other != into) {
        link(other, into);
      }
    }
    node.outline.clear();
  }

  /**
   * Returns the polygon of the two faces at an edge, unless it is an outline or they meet again.
   */
  static Optional<Face> joined(Node from, Node to) {
    List<Face> pair = facesAt(from, to);
    return pair.size() < 2 || from.outline.contains(to)
        ? Optional.empty()
        : Optional.of(pair.get(0).joined(from, pair.get(1)))
            .filter(polygon -> new HashSet<>(polygon.nodes()).size() == polygon.size());
  }

  /** Tells whether a node of a triangle mesh can merge into a neighbour. */
  static boolean canMerge(Node node, Node into) {
    if (node.isFixed
        || node.isOnOutline()
            && (!node.outline.contains(into)
                || node.outline.stream().anyMatch(into.outline::contains))) {
      return false;
    }
    List<Face> between = facesAt(node, into);
    List<Node> shared = node.neighbours();
    shared.retainAll(into.neighbours());
    // The link condition; and no part may shrink below a tetrahedron or a triangle.
    return shared.size() == between.size()
        && shared.stream().allMatch(tip -> tip.faces.size() > (isOnBorder(tip) ? 1 : 3));
  }

  static void merge(Node node, Node into) {
    List<Face> old = List.copyOf(node.faces);
    replace(
        old,
        old.stream()
            .filter(face -> !face.nodes().contains(into))
            .map(face -> face.with(node, into))
            .toList());
    bypassOutline(node, into);
  }

  /** Flips edges of triangles until those opposite each add up to no more than π. */
  void makeDelaunay(Progress progress) {
    boolean changed = true;
    for (int pass = 0; pass < 10 && changed; pass++) {
      changed = false;
      for (Edge edge : edges()) {
        progress.report(pass / 10.0);
        changed |= flip(edge.from, edge.to);
      }
    }
  }

  void updateNormals() {
    nodes().forEach(node -> node.normal = Vectors.unit(node.areaVector()));
  }

  static boolean isOnBorder(Node node) {
    return node.isOnOutline()
        && node.outline.stream().anyMatch(other -> node.faceTo(other).isEmpty());
  }

  /** Returns the mesh, with its outlines as creases and its fixed nodes as corners. */
  ControlMesh toControlMesh() {
    List<Node> all = nodes();
    int[] ranks = new int[made];
    for (int rank = 0; rank < all.size(); rank++) {
      ranks[all.get(rank).number] = rank;
    }
    Topology mesh =
        Topology.of(
            all.size(),
            all.stream()
                .flatMap(node -> node.faces.stream().filter(face -> face.node(0) == node))
                .map(face -> face.nodes().stream().mapToInt(node -> ranks[node.number]).toArray())
                .toList());
    var creases = new BitSet();
    var corners = new BitSet();
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      Node node = all.get(mesh.node(corner));
      boolean isOutline = node.outline.contains(all.get(mesh.endNode(corner)));
      creases.set(corner, isOutline && mesh.twin(corner) != Topology.NONE);
      corners.set(
          mesh.node(corner), node.isFixed && node.outline.size() == 2 && node.faces.size() > 1);
    }
    return new ControlMesh(
        mesh.withSharp(creases, corners),
        all.stream().flatMapToDouble(node -> Arrays.stream(node.position)).toArray());
  }

  private static boolean flip(Node from, Node to) {
    List<Face> pair = facesAt(from, to);
    if (pair.size() < 2 || from.outline.contains(to)) {
      return false;
    }
    Node left = pair.get(0).after(to, 1);
    Node right = pair.get(1).after(from, 1);
    if (pair.get(0).angle(left) + pair.get(1).angle(right) <= Math.PI + 1e-6
        || left == right
        || !facesAt(left, right).isEmpty()) {
      return false;
    }
    replace(pair, List.of(new Face(from, right, left), new Face(to, left, right)));
    return true;
  }

  /** Returns the face on the left of an edge, and then that on its right, as far as they exist. */
  static List<Face> facesAt(Node from, Node to) {
    List<Face> faces = new ArrayList<>(2);
    from.faceTo(to).ifPresent(faces::add);
    to.faceTo(from).ifPresent(faces::add);
    return faces;
  }

  private Node addNode(double[] position, double size) {
    var node = new Node(made++, position, size);
    nodes.add(node);
    return node;
  }

  private static void add(Face face) {
    face.nodes().forEach(node -> node.faces.add(face));
  }

  private static void link(Node first, Node second) {
    first.outline.add(second);
    second.outline.add(first);
  }
}
