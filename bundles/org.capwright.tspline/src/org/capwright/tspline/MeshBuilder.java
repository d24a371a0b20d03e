package org.capwright.tspline;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.InputException;

/**
 * Assembles a {@link KnotMesh}, and refuses faces that do not fit. What is not linked is border.
 */
final class MeshBuilder {
  private final List<Rectangle> extents = new ArrayList<>();
  private final List<List<Edge>> edges = new ArrayList<>();

  int size() {
    return extents.size();
  }

  Rectangle extent(int face) {
    return extents.get(face);
  }

  int addFace(Rectangle extent) {
    for (Direction direction : Direction.values()) {
      if (!extent.low(direction).isBelow(extent.high(direction))) {
        throw new InputException(
            "face " + (size() + 1) + " has a negative or empty knot interval in " + direction);
      }
    }
    extents.add(extent);
    edges.add(new ArrayList<>());
    return size() - 1;
  }

  /** Marks a stretch of border as an edge of its own. */
  void border(int face, Side side, Knot from, Knot to) {
    add(face, new Edge(side, from, to, Edge.BORDER, Place.ZERO));
  }

  /** Joins a stretch of a side to that of another face, where it starts at {@code otherFrom}. */
  void link(int face, Side side, Knot from, Knot to, int other, Knot otherFrom) {
    Knot across = extent(face).at(side).minus(extent(other).at(side.opposite()));
    Place shift = Place.of(side.across(), across, from.minus(otherFrom)).interned();
    var edge = new Edge(side, from, to, other, shift);
    add(face, edge);
    add(
        other,
        new Edge(
            side.opposite(), otherFrom, edge.beyond(to), face, Place.ZERO.minus(shift).interned()));
  }

  /** Joins the whole high side of a face to the one that follows it in a direction. */
  void join(int face, Direction direction, int next) {
    Direction along = direction.other();
    Knot from = extent(face).low(along);
    Knot to = extent(face).high(along);
    link(face, Side.of(direction, true), from, to, next, extent(next).low(along));
  }

  KnotMesh build() {
    var faces = new ArrayList<Face>();
    for (int id = 0; id < size(); id++) {
      faces.add(completed(id));
    }
    return new KnotMesh(faces);
  }

  /** Builds from links that a user gave, which might put more than a full turn round a vertex. */
  KnotMesh buildChecked() {
    KnotMesh mesh = build();
    for (int id = 0; id < size(); id++) {
      for (Place vertex : mesh.face(id).vertices()) {
        List<Rectangle> fan =
            mesh.around(Placed.itself(id), vertex).stream().map(mesh::extent).toList();
        if (fan.stream().filter(extent(id)::overlaps).count() > 1) {
          throw new InputException(
              mesh.describe(id) + " overlaps another at " + vertex + "; correct the links there");
        }
      }
    }
    return mesh;
  }

  private void add(int face, Edge edge) {
    Direction along = edge.side().along();
    if (!edge.from().isBelow(edge.to())
        || edge.from().isBelow(extent(face).low(along))
        || extent(face).high(along).isBelow(edge.to())) {
      throw new InputException(
          "the edge from "
              + edge.from()
              + " to "
              + edge.to()
              + " does not fit on the "
              + edge.side()
              + " side of face "
              + (face + 1));
    }
    edges.get(face).add(edge);
  }

  private Face completed(int id) {
    var given = new Face(extent(id), edges.get(id));
    var all = new ArrayList<>(given.edges());
    for (Side side : Side.ALL) {
      Knot reached = extent(id).low(side.along());
      for (Edge edge : given.edges(side)) {
        if (edge.from().isBelow(reached)) {
          throw new InputException(
              "two edges overlap on the " + side + " side of face " + (id + 1));
        }
        addBorder(all, side, reached, edge.from());
        reached = edge.to();
      }
      addBorder(all, side, reached, extent(id).high(side.along()));
    }
    return new Face(extent(id), all);
  }

  private static void addBorder(List<Edge> edges, Side side, Knot from, Knot to) {
    if (from.isBelow(to)) {
      edges.add(new Edge(side, from, to, Edge.BORDER, Place.ZERO));
    }
  }
}
