package org.capwright.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * As many inner knots as the degree, and a directed cycle of edges around them. Its spline is the
 * sum over the edges a→b of det(a, b, t) times the simplex spline of a, b and the inner knots. Its
 * control point is the mean of the points that go with the inner knots.
 *
 * @param cycle the start and end node of each edge, in no order
 * @param polygon if not empty, the corners that a {@link Confinement} puts in the cycle's place
 */
record Configuration(List<Knot> inner, int[] cycle, List<double[]> polygon) {
  /**
   * Returns the configurations of inner nodes, edges or faces, and then the paper's two for each
   * sharp edge.
   */
  static List<Configuration> allOf(KnotMesh knots, int degree, Creases creases) {
    Topology mesh = knots.triangles();
    Stream<int[]> sets =
        switch (degree) {
          case 1 -> IntStream.range(0, mesh.nodeCount()).mapToObj(node -> new int[] {node});
          case 2 ->
              IntStream.range(0, mesh.cornerCount())
                  .filter(corner -> mesh.edge(corner) == corner)
                  .mapToObj(corner -> new int[] {mesh.node(corner), mesh.endNode(corner)});
          default -> IntStream.range(0, mesh.faceCount()).mapToObj(mesh::faceNodes);
        };
    var all = new ArrayList<Configuration>();
    sets.filter(nodes -> areInner(mesh, nodes)).forEach(nodes -> all.add(around(mesh, nodes)));
    if (degree > 1 && creases == Creases.PAPER) {
      mesh.sharpEdges().stream()
          .filter(corner -> areInner(mesh, mesh.node(corner), mesh.endNode(corner)))
          .forEach(corner -> all.add(along(mesh, corner, degree)));
    }
    return all;
  }

  /** Returns for each edge its start, its end and the inner knots, in a face's coordinates. */
  double[][][] simplices(KnotMesh mesh, int face) {
    double[][] knots = new double[2 + inner.size()][];
    for (int k = 0; k < inner.size(); k++) {
      knots[2 + k] = inner.get(k).inFace(mesh, face);
    }
    double[][][] simplices = new double[polygon.isEmpty() ? cycle.length / 2 : polygon.size()][][];
    for (int edge = 0; edge < simplices.length; edge++) {
      for (int end = 0; end < 2; end++) {
        double[] point =
            polygon.isEmpty()
                ? mesh.point(cycle[2 * edge + end])
                : polygon.get((edge + end) % polygon.size());
        knots[end] = mesh.inFace(face, point);
      }
      simplices[edge] = knots.clone();
    }
    return simplices;
  }

  /** Tells whether the spline may be other than 0 inside a face. */
  boolean reaches(KnotMesh mesh, int face) {
    for (Knot knot : inner) {
      if (contains(mesh.triangles().faceNodes(face), knot.from())) {
        return true;
      }
    }
    for (double[][] knots : simplices(mesh, face)) {
      if (SimplexSpline.reachesFace(knots)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a node is one of the inner knots. */
  boolean has(int node) {
    for (Knot knot : inner) {
      if (knot.from() == node) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a face has a node of the cycle, or an inner one. */
  boolean touches(Topology mesh, int face) {
    return IntStream.of(mesh.faceNodes(face)).anyMatch(node -> has(node) || contains(cycle, node));
  }

  /** Tells whether all inner knots are nodes of a face. */
  boolean liesIn(Topology mesh, int face) {
    return inner.stream().allMatch(knot -> contains(mesh.faceNodes(face), knot.from()));
  }

  /** Tells whether this is one of the two that a sharp edge adds. */
  boolean makesCrease() {
    return inner.get(inner.size() - 1).share() > 0;
  }

  private static boolean areInner(Topology mesh, int... nodes) {
    return IntStream.of(nodes).allMatch(node -> KnotMesh.isInner(mesh, node));
  }

  private static Configuration around(Topology mesh, int... nodes) {
    return new Configuration(
        IntStream.of(nodes).mapToObj(Knot::at).toList(), cycle(mesh, nodes), List.of());
  }

  /** With the edge's end in the cycle, it carries degree + 1 knots, and so is only C0. */
  private static Configuration along(Topology mesh, int corner, int degree) {
    int from = mesh.node(corner);
    var inner = new ArrayList<>(List.of(Knot.at(from)));
    for (int step = 1; step < degree; step++) {
      inner.add(new Knot(from, mesh.endNode(corner), (double) step / degree));
    }
    return new Configuration(inner, cycle(mesh, from), List.of());
  }

  /** Returns the border of all faces that have any of the nodes. */
  private static int[] cycle(Topology mesh, int... nodes) {
    var cycle = new IntList();
    for (int node : nodes) {
      for (int corner : mesh.nodeCorners(node)) {
        int edge = mesh.next(corner);
        int twin = mesh.twin(edge);
        boolean inside =
            contains(nodes, mesh.node(edge))
                || contains(nodes, mesh.endNode(edge))
                || twin != Topology.NONE && contains(nodes, mesh.node(mesh.previous(twin)));
        if (!inside) {
          cycle.addAll(mesh.node(edge), mesh.endNode(edge));
        }
      }
    }
    return cycle.toArray();
  }

  private static boolean contains(int[] nodes, int wanted) {
    for (int node : nodes) {
      if (node == wanted) {
        return true;
      }
    }
    return false;
  }
}
