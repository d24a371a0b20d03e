package org.capwright.tspline;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;

/**
 * The knots of one direction that a T-spline needs at a degree no lower than its own, when each
 * line runs on until it meets the border or itself. A knot comes once more for each degree gained.
 * On the border, and so on the lines through a concave corner, it comes as often as the degree.
 */
final class KnotLines {
  /** How often a line may pass through each face, on average, before it counts as endless. */
  private static final int MOST_TURNS = 20;

  /** A knot in a face, which has come there through some number of others. */
  private record Line(int face, Knot knot, int multiplicity, int steps) {}

  private final KnotMesh mesh;
  private final Direction direction;
  private final int degree;
  private final List<NavigableMap<Knot, Integer>> byFace;
  private final Deque<Line> pending = new ArrayDeque<>();
  private Optional<Knot> longerCrease = Optional.empty();

  KnotLines(Basis basis, Direction direction, int degree) {
    this.direction = direction;
    this.degree = degree;
    mesh = basis.mesh;
    byFace = Stream.<NavigableMap<Knot, Integer>>generate(TreeMap::new).limit(mesh.size()).toList();
    for (int face = 0; face < mesh.size(); face++) {
      if (mesh.face(face).extent().hasArea()) {
        start(basis, face);
      }
    }
    while (!pending.isEmpty()) {
      extend(pending.pop());
    }
    byFace.forEach(this::requireApart);
  }

  /**
   * Returns how often each knot comes in a face, the face's own ends included. The knots have no
   * rank, and a face without area has none.
   */
  NavigableMap<Knot, Integer> in(int face) {
    return byFace.get(face);
  }

  /** Returns the knot of a crease that ended inside the surface, if there was one. */
  Optional<Knot> longerCrease() {
    return longerCrease;
  }

  private void start(Basis basis, int face) {
    int gain = degree - basis.degrees.get(direction);
    NavigableMap<Knot, Integer> own = in(face);
    for (Side side : List.of(Side.of(direction, false), Side.of(direction, true))) {
      boolean onBorder =
          Contact.along(mesh, face, side).stream().anyMatch(contact -> contact.beyond().isEmpty());
      own.put(mesh.face(face).extent().at(side).withoutRank(), onBorder ? degree : 1 + gain);
    }
    for (Basis.Term term : basis.terms(face)) {
      List<Knot> knots =
          basis.blends.get(term.point()).knots(direction).stream()
              .map(knot -> knot.minus(term.shift().get(direction)).withoutRank())
              .filter(knot -> !knot.isBelow(own.firstKey()) && !own.lastKey().isBelow(knot))
              .toList();
      for (Knot knot : knots) {
        own.merge(knot, Math.min(degree, Collections.frequency(knots, knot) + gain), Math::max);
      }
    }
    own.forEach((knot, multiplicity) -> pending.push(new Line(face, knot, multiplicity, 0)));
  }

  /** Hands a line on to the faces at its ends and, if it runs along a side, to those beside it. */
  private void extend(Line line) {
    if (line.steps > (long) MOST_TURNS * mesh.size()) {
      throw new InputException(
          "the degree cannot be raised: a knot line through "
              + mesh.describe(line.face)
              + " spirals round the mesh without end; even out the knot intervals");
    }
    for (Side side : Side.ALL) {
      for (Contact contact : Contact.along(mesh, line.face, side)) {
        boolean touches =
            side.along() == direction
                ? !line.knot.isBelow(contact.from()) && !contact.to().isBelow(line.knot)
                : line.knot.equals(mesh.face(line.face).extent().at(side).withoutRank());
        contact.beyond().filter(beyond -> touches).ifPresent(beyond -> enter(line, beyond));
      }
    }
  }

  /** On a mesh with a twist, a line may come back to within rounding of where it was. */
  private void requireApart(NavigableMap<Knot, Integer> knots) {
    double last = Double.NEGATIVE_INFINITY;
    for (Knot knot : knots.keySet()) {
      if (knot.value() == last) {
        throw new InputException(
            "the degree cannot be raised: two knot lines at "
                + direction
                + " = "
                + last
                + " differ only by rounding; give the knot intervals there fewer digits");
      }
      last = knot.value();
    }
  }

  private void enter(Line line, Placed beyond) {
    Knot knot = line.knot.minus(beyond.shift().get(direction)).withoutRank();
    if (in(beyond.id()).getOrDefault(knot, 0) < line.multiplicity) {
      in(beyond.id()).put(knot, line.multiplicity);
      pending.push(new Line(beyond.id(), knot, line.multiplicity, line.steps + 1));
      if (line.multiplicity == degree) {
        longerCrease = Optional.of(knot);
      }
    }
  }
}
