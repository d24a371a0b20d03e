package org.capwright.tspline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.capwright.kernel.InputException;

/**
 * The knot inference mesh: rectangles, linked edge to edge. It may have holes and concave corners,
 * and may close on itself. Immutable.
 *
 * <p>Along the border lies a <em>frame</em> of faces without area, half the degree deep. These are
 * the repeated end knots that carry control points; a {@link Ray} supplies the others.
 */
record KnotMesh(SharedList<Face> faces, FaceIndex index) {
  /** How often a search may come upon each face, on average, before it counts as endless. */
  private static final int MOST_VISITS = 200;

  KnotMesh(List<Face> faces) {
    this(SharedList.copyOf(faces), FaceIndex.of(faces));
  }

  int size() {
    return faces.size();
  }

  Face face(int id) {
    return faces.get(id);
  }

  Rectangle extent(Placed placed) {
    return face(placed.id()).extent().plus(placed.shift());
  }

  /** Names a face in a message. */
  String describe(int id) {
    return "face " + (id + 1) + " of the knot mesh (" + face(id).extent().low() + ")";
  }

  /** Returns the faces within some steps of one, going only over the edges that pass a test. */
  Set<Placed> reach(Placed start, int steps, Predicate<Rectangle> passable) {
    var found = new LinkedHashSet<>(List.of(start));
    List<Placed> front = List.of(start);
    for (int step = 0; step < steps && !front.isEmpty(); step++) {
      var next = new ArrayList<Placed>();
      for (Placed placed : front) {
        Face face = face(placed.id());
        for (Edge edge : face.edges()) {
          if (!edge.isBorder()
              && passable.test(face.segment(edge).plus(placed.shift()))
              && found.add(placed.across(edge))) {
            next.add(placed.across(edge));
          }
        }
      }
      if (found.size() > (long) MOST_VISITS * size()) {
        throw new InputException(
            "near "
                + describe(start.id())
                + " the mesh winds round without end; even out the knot intervals");
      }
      front = next;
    }
    return found;
  }

  Set<Placed> reach(Placed start, Predicate<Rectangle> passable) {
    return reach(start, Integer.MAX_VALUE, passable);
  }

  /** Returns the faces that have a place inside or on a side, given one of them. */
  Set<Placed> around(Placed start, Place place) {
    return reach(start, new Rectangle(place, place)::touches);
  }

  /**
   * Returns the one face that a place belongs to, or nothing if it is off the mesh. On a side, that
   * is the face towards higher t and then towards higher s.
   *
   * @param near a place of {@code start} from which the way is straight
   */
  Optional<Placed> home(Placed start, Place near, Place place) {
    var point = new Rectangle(place, place);
    return reach(start, Rectangle.spanning(near, place)::touches).stream()
        .filter(placed -> extent(placed).touches(point))
        .min(Comparator.comparingInt(placed -> remoteness(extent(placed), place)));
  }

  private static int remoteness(Rectangle extent, Place place) {
    return (extent.high().t().equals(place.t()) ? 2 : 0)
        + (extent.high().s().equals(place.s()) ? 1 : 0);
  }

  /**
   * Counts the faces without width from this one out to the border beyond a side, or returns 0 if
   * those are not all that lie between.
   */
  int frameDepth(int id, Side side) {
    int at = id;
    for (int depth = 1; depth <= size() && face(at).extent().isThin(side.across()); depth++) {
      at = face(at).edges(side).get(0).neighbour();
      if (at == Edge.BORDER) {
        return depth;
      }
    }
    return 0;
  }

  /** Returns the mesh with a vertex on a face's side, unless there is one. */
  KnotMesh withVertex(int id, Side side, Knot position) {
    Edge edge = face(id).edgeAt(side, position);
    if (!position.isBetween(edge.from(), edge.to())) {
      return this;
    }
    SharedList<Face> split = split(faces, id, side, position);
    if (!edge.isBorder()) {
      split = split(split, edge.neighbour(), side.opposite(), edge.beyond(position));
    }
    return new KnotMesh(split, index);
  }

  private static SharedList<Face> split(SharedList<Face> faces, int id, Side side, Knot position) {
    Face face = faces.get(id);
    Edge edge = face.edgeAt(side, position);
    return faces.with(
        id,
        face.replacing(
            edge, edge.between(edge.from(), position), edge.between(position, edge.to())));
  }

  /** Cuts a face in two. The lower part keeps the number, and the upper becomes the last face. */
  KnotMesh cut(int id, Direction direction, Knot knot) {
    Direction other = direction.other();
    SharedList<Face> changed =
        withVertex(id, Side.of(other, false), knot)
            .withVertex(id, Side.of(other, true), knot)
            .faces;
    Predicate<Edge> isUpper =
        edge ->
            edge.side().across() == direction ? edge.side().isHigh() : !edge.from().isBelow(knot);
    int upper = size();
    for (Edge edge : changed.get(id).edges()) {
      if (isUpper.test(edge) && !edge.isBorder()) {
        Face beyond = changed.get(edge.neighbour());
        Edge twin = beyond.edgeAt(edge.side().opposite(), edge.beyond(edge.from()));
        changed = changed.with(edge.neighbour(), beyond.replacing(twin, twin.leadingTo(upper)));
      }
    }
    Rectangle whole = face(id).extent();
    var lowerEdges = new ArrayList<Edge>();
    var upperEdges = new ArrayList<Edge>();
    changed
        .get(id)
        .edges()
        .forEach(edge -> (isUpper.test(edge) ? upperEdges : lowerEdges).add(edge));
    Knot from = whole.low(other);
    Knot to = whole.high(other);
    lowerEdges.add(new Edge(Side.of(direction, true), from, to, upper, Place.ZERO));
    upperEdges.add(new Edge(Side.of(direction, false), from, to, id, Place.ZERO));
    var lowerExtent = new Rectangle(whole.low(), whole.high().with(direction, knot));
    var upperExtent = new Rectangle(whole.low().with(direction, knot), whole.high());
    return new KnotMesh(
        changed
            .with(id, new Face(lowerExtent, lowerEdges))
            .with(upper, new Face(upperExtent, upperEdges)),
        index.afterCut(id, whole, direction, knot));
  }

  /**
   * Returns where a face has to be cut: between two vertices that face each other, or from a vertex
   * straight through the frame.
   */
  Optional<Knot> forcedCut(int id, Direction direction) {
    Face face = face(id);
    Side low = Side.of(direction.other(), false);
    boolean inFrame = frameDepth(id, low) + frameDepth(id, low.opposite()) > 0;
    for (Edge edge : face.edges()) {
      Knot vertex = edge.from();
      if (edge.side().along() == direction
          && face.extent().low(direction).isBelow(vertex)
          && (inFrame || face.edgeAt(edge.side().opposite(), vertex).from().equals(vertex))) {
        return Optional.of(vertex);
      }
    }
    return Optional.empty();
  }
}
