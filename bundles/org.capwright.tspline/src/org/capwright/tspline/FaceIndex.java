package org.capwright.tspline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.capwright.kernel.InputException;

/** Finds the face at a point: by a tree of boxes over the first faces, then by the cuts since. */
record FaceIndex(Node root, SharedList<List<Cut>> cuts) {
  /** A leaf has no halves. */
  record Node(Rectangle box, int face, List<Node> halves) {}

  record Cut(Direction direction, double value, int upperFace) {}

  static FaceIndex of(List<Face> faces) {
    var leaves = new ArrayList<Node>();
    for (int id = 0; id < faces.size(); id++) {
      if (faces.get(id).extent().hasArea()) {
        leaves.add(new Node(faces.get(id).extent(), id, List.of()));
      }
    }
    if (leaves.isEmpty()) {
      throw new InputException("every face has a knot interval of zero, so there is no surface");
    }
    return new FaceIndex(
        tree(leaves, Direction.S), SharedList.copyOf(Collections.nCopies(faces.size(), List.of())));
  }

  Rectangle bounds() {
    return root.box;
  }

  /** Notes that the part of a face beyond a knot has become the last face. */
  FaceIndex afterCut(int face, Rectangle extent, Direction direction, Knot knot) {
    var history = new ArrayList<>(cuts.get(face));
    // An upper part without area is never the answer.
    if (knot.value() < extent.high(direction).value()) {
      history.add(new Cut(direction, knot.value(), cuts.size()));
    }
    return new FaceIndex(root, cuts.with(face, history).with(cuts.size(), List.of()));
  }

  /** Returns a face with area that has the point inside or on a side. */
  OptionalInt find(double s, double t) {
    OptionalInt first = find(root, s, t);
    if (first.isEmpty()) {
      return first;
    }
    int face = first.getAsInt();
    for (int next = 0; next < cuts.get(face).size(); ) {
      Cut cut = cuts.get(face).get(next++);
      if ((cut.direction == Direction.S ? s : t) >= cut.value) {
        face = cut.upperFace;
        next = 0;
      }
    }
    return OptionalInt.of(face);
  }

  private static OptionalInt find(Node node, double s, double t) {
    if (!node.box.contains(s, t)) {
      return OptionalInt.empty();
    }
    if (node.halves.isEmpty()) {
      return OptionalInt.of(node.face);
    }
    OptionalInt upper = find(node.halves.get(1), s, t);
    return upper.isPresent() ? upper : find(node.halves.get(0), s, t);
  }

  private static Node tree(List<Node> leaves, Direction direction) {
    if (leaves.size() == 1) {
      return leaves.get(0);
    }
    leaves.sort(Comparator.comparingDouble(leaf -> leaf.box.low(direction).value()));
    int middle = leaves.size() / 2;
    Node lower = tree(new ArrayList<>(leaves.subList(0, middle)), direction.other());
    Node upper = tree(new ArrayList<>(leaves.subList(middle, leaves.size())), direction.other());
    return new Node(lower.box.union(upper.box), -1, List.of(lower, upper));
  }
}
