package org.capwright.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.support.Vectors;

/**
 * Turns triangles whose nodes lie on a grid into quads and T-gons. It has one move: take out an
 * edge, and cut the polygon that is left along its best diagonal, or not at all.
 */
final class Tidying {
  private static final double RIGHT = Math.PI / 2;

  // The costs, beside that of a corner that is off by a right angle, which is 3.
  private static final double TRIANGLE = 1.5;
  private static final double T_GON = 0.7;
  private static final double IRREGULAR = 1;

  private static final double FORBIDDEN = 100;

  private Tidying() {}

  /** Joins pairs of triangles, the squarest first. */
  static void pair(WorkMesh mesh) {
    record Join(List<Face> pair, Face quad, double cost) {}

    List<Join> joins = new ArrayList<>();
    for (WorkMesh.Edge edge : mesh.edges()) {
      joined(edge)
          .ifPresent(
              quad ->
                  joins.add(new Join(WorkMesh.facesAt(edge.from(), edge.to()), quad, skew(quad))));
    }
    joins.sort(Comparator.comparingDouble(Join::cost));
    for (Join join : joins) {
      if (join.cost < TRIANGLE
          && join.pair.stream().allMatch(face -> face.node(0).faces.contains(face))
          && join.quad.nodes().stream()
              .allMatch(
                  node ->
                      node.isOnOutline()
                          || node.faces.size() > 3
                          || !node.faces.containsAll(join.pair))) {
        WorkMesh.replace(join.pair, List.of(join.quad));
      }
    }
  }

  /** Makes the move wherever it lowers the cost. */
  static void improve(WorkMesh mesh) {
    boolean changed = true;
    for (int pass = 0; pass < 10 && changed; pass++) {
      changed = false;
      for (WorkMesh.Edge edge : mesh.edges()) {
        changed |= joined(edge).filter(polygon -> recut(edge, polygon)).isPresent();
      }
    }
  }

  /** Returns the nodes between which a node should lie: for a T-junction, the two in line. */
  static List<Node> guides(Node node) {
    for (Face face : node.faces) {
      if (face.size() == 5 && node.faces.size() == 3 && oddCorner(face) == node) {
        return List.of(face.after(node, 1), face.after(node, -1));
      }
    }
    return node.neighbours();
  }

  private static Optional<Face> joined(WorkMesh.Edge edge) {
    List<Face> pair = WorkMesh.facesAt(edge.from(), edge.to());
    return pair.size() < 2 || edge.from().outline.contains(edge.to())
        ? Optional.empty()
        : Optional.of(pair.get(0).joined(edge.from(), pair.get(1)))
            .filter(polygon -> polygon.nodes().stream().distinct().count() == polygon.size());
  }

  private static boolean recut(WorkMesh.Edge edge, Face polygon) {
    List<Face> old = WorkMesh.facesAt(edge.from(), edge.to());
    List<Face> best = old;
    double least = cost(polygon, old, old) - 1e-6;
    if (least < TRIANGLE / 4) {
      return false;
    }
    List<List<Face>> cuts = new ArrayList<>(List.of(List.of(polygon)));
    for (int first = 0; first < polygon.size(); first++) {
      for (int last = first + 2; last < polygon.size(); last++) {
        if (WorkMesh.facesAt(polygon.node(first), polygon.node(last)).isEmpty()) {
          cuts.add(List.of(polygon.part(first, last), polygon.part(last, first + polygon.size())));
        }
      }
    }
    for (List<Face> cut : cuts) {
      double cost =
          cut.stream().anyMatch(face -> face.size() > 5) ? least : cost(polygon, old, cut);
      if (cost < least) {
        least = cost;
        best = cut;
      }
    }
    if (best != old) {
      WorkMesh.replace(old, best);
    }
    return best != old;
  }

  /** Returns what a polygon and its nodes would cost with other faces in place of the old. */
  private static double cost(Face polygon, List<Face> old, List<Face> cut) {
    double sum = 0;
    for (Face face : cut) {
      sum += skew(face) + (face.size() == 3 ? TRIANGLE : face.size() == 5 ? T_GON : 0);
      if (face.size() == 5 && oddCorner(face).isOnOutline()) {
        sum += TRIANGLE;
      }
    }
    for (Node node : polygon.nodes()) {
      List<Face> around = new ArrayList<>(node.faces);
      around.removeAll(old);
      cut.stream().filter(face -> face.nodes().contains(node)).forEach(around::add);
      if (!node.isFixed) {
        boolean isOnBorder = WorkMesh.isOnBorder(node);
        int excess =
            around.stream().mapToInt(face -> quarters(face, node)).sum() - (isOnBorder ? 2 : 4);
        sum += IRREGULAR * excess * excess + (around.size() < (isOnBorder ? 2 : 3) ? FORBIDDEN : 0);
      }
    }
    return sum;
  }

  /**
   * Returns the right angles that a corner stands for: 2 at a T-junction, 0 at a triangle's tip.
   */
  private static int quarters(Face face, Node node) {
    return face.size() == 4 || oddCorner(face) != node ? 1 : face.size() == 3 ? 0 : 2;
  }

  private static Node oddCorner(Face face) {
    Comparator<Node> byAngle = Comparator.comparingDouble(node -> angle(face, node));
    return face.size() == 3
        ? Collections.min(face.nodes(), byAngle)
        : Collections.max(face.nodes(), byAngle);
  }

  private static double skew(Face face) {
    double sum = 0;
    for (Node node : face.nodes()) {
      double ideal = face.size() == 3 ? Math.PI / 3 : RIGHT * quarters(face, node);
      double error = (angle(face, node) - ideal) / RIGHT;
      sum += error * error * (1 + 2 * error * error);
    }
    // A face that bends round a thin limb would cut through it.
    double[] normal = Vectors.unit(face.areaVector());
    for (Node node : face.nodes()) {
      sum += node.isOnOutline() ? 0 : Math.pow(1 - Vectors.dot(normal, node.normal), 2);
    }
    return sum;
  }

  /** Returns the angle within a face, which is above π at a reflex corner. */
  private static double angle(Face face, Node node) {
    double[] out = Vectors.minus(face.after(node, 1).position, node.position);
    double[] back = Vectors.minus(face.after(node, -1).position, node.position);
    double angle = Vectors.angle(out, back);
    return Vectors.det(out, back, face.areaVector()) < 0 ? 2 * Math.PI - angle : angle;
  }
}
