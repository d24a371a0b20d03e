package org.capwright.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * One random change to the edges of a cage, which can be taken back. It takes edges out or puts a
 * node in, and cuts up the polygons that this leaves. So it may slide a T-junction, make its line
 * longer or shorter, let two of them cancel, or move a star. The topology and the outlines stay.
 */
final class Rewiring {
  /** How much chance counts in the choice of a diagonal, where a node's surplus edge counts 1. */
  private static final double CHANCE = 3;

  private final WorkMesh mesh;
  private final Random random;
  private final Map<Node, State> before = new LinkedHashMap<>();

  private record State(List<Face> faces, List<Node> outline, Runnable bookmark) {
    State(Node node) {
      this(List.copyOf(node.faces), List.copyOf(node.outline), node.bookmark());
    }

    void giveTo(Node node) {
      node.faces.clear();
      node.faces.addAll(faces);
      node.outline.clear();
      node.outline.addAll(outline);
      bookmark.run();
    }
  }

  Rewiring(WorkMesh mesh, Random random) {
    this.mesh = mesh;
    this.random = random;
  }

  /** Tries a change at an edge. If it returns false, what it has done must be taken back. */
  boolean change(Node from, Node to) {
    boolean isOpen = random.nextInt(3) == 0 ? addNode(from, to) : removeEdges(from, to);
    for (Optional<Face> large = largeFace(); isOpen && large.isPresent(); large = largeFace()) {
      isOpen = cut(large.get(), large.get().nodes(), from, to);
    }
    return isOpen;
  }

  /** Returns the nodes whose faces have changed, and those that came or went. */
  Set<Node> nodes() {
    return before.keySet();
  }

  /** Goes back to the cage as it was, or else forth again. */
  void toggle() {
    before.replaceAll(
        (node, state) -> {
          var other = new State(node);
          state.giveTo(node);
          return other;
        });
  }

  private boolean addNode(Node from, Node to) {
    List<Face> pair = WorkMesh.facesAt(from, to);
    Node middle = mesh.addBetween(from, to);
    replace(pair, pair.stream().map(face -> face.withBetween(from, to, middle)).toList());
    WorkMesh.divideOutline(from, middle, to);
    Face first = middle.faces.get(random.nextInt(middle.faces.size()));
    return cut(first, List.of(middle), from, to);
  }

  private boolean removeEdges(Node from, Node to) {
    if (!join(from, to)) {
      return false;
    }
    if (from.faces.size() > 2 && random.nextInt(4) == 0) {
      join(from, from.neighbours().get(random.nextInt(from.faces.size())));
    }
    return List.copyOf(nodes()).stream().allMatch(this::removeIfIdle);
  }

  /** Takes out a node that has only two edges. */
  private boolean removeIfIdle(Node node) {
    if (node.isFixed || node.faces.isEmpty() || node.faces.size() > 2) {
      return true;
    }
    List<Node> ends = node.neighbours();
    if (ends.size() > 2) {
      return true;
    }
    if (ends.size() < 2 || !WorkMesh.facesAt(ends.get(0), ends.get(1)).isEmpty()) {
      return false;
    }
    List<Face> old = List.copyOf(node.faces);
    replace(old, old.stream().map(face -> face.without(node)).toList());
    WorkMesh.bypassOutline(node, ends.get(0));
    if (old.stream().anyMatch(face -> face.size() == 4)) {
      join(ends.get(0), ends.get(1));
    }
    return ends.stream().allMatch(this::removeIfIdle);
  }

  private boolean join(Node from, Node to) {
    Optional<Face> polygon = WorkMesh.joined(from, to);
    polygon.ifPresent(whole -> replace(WorkMesh.facesAt(from, to), List.of(whole)));
    return polygon.isPresent();
  }

  /** Cuts along a likely diagonal from one of some nodes, but not where an edge was. */
  private boolean cut(Face face, List<Node> starts, Node from, Node to) {
    List<Face> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (Node start : starts) {
      int first = face.nodes().indexOf(start);
      for (int last = first + 2; last < first + face.size() - 1; last++) {
        Node end = face.node(last);
        double cost =
            CHANCE * random.nextDouble()
                + start.span(end)
                + Flaws.excess(start)
                + Flaws.excess(end)
                + oddness(last - first + 1)
                + oddness(face.size() - last + first + 1);
        boolean isOld = start == from && end == to || start == to && end == from;
        if (cost < least && !isOld && WorkMesh.facesAt(start, end).isEmpty()) {
          least = cost;
          best = List.of(face.part(first, last), face.part(last, first + face.size()));
        }
      }
    }
    if (!best.isEmpty()) {
      replace(List.of(face), best);
    }
    return !best.isEmpty();
  }

  private static int oddness(int sides) {
    return sides == 3 ? 3 : sides % 2;
  }

  private Optional<Face> largeFace() {
    for (Node node : nodes()) {
      for (Face face : node.faces) {
        if (face.size() > 5) {
          return Optional.of(face);
        }
      }
    }
    return Optional.empty();
  }

  private void replace(List<Face> old, List<Face> replacements) {
    for (List<Face> faces : List.of(old, replacements)) {
      faces.forEach(face -> face.nodes().forEach(node -> before.computeIfAbsent(node, State::new)));
    }
    WorkMesh.replace(old, replacements);
  }
}
