package org.capwright.tspline;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capwright.kernel.InputException;

/** The rectangle that a knot mesh fills, once it is cut open where it closes on itself. */
final class RectangularDomain {
  private final KnotMesh mesh;
  private final Map<Direction, Knot> periods = new EnumMap<>(Direction.class);

  /**
   * Measures a mesh.
   *
   * @throws InputException unless it fills a rectangle
   */
  RectangularDomain(KnotMesh mesh) {
    this.mesh = mesh;
    for (Face face : mesh.faces()) {
      face.edges().forEach(edge -> notePeriod(edge.shift()));
    }
    for (Face face : mesh.faces()) {
      for (Edge edge : face.edges()) {
        if (!isWholeTurns(edge.shift(), Direction.S) || !isWholeTurns(edge.shift(), Direction.T)) {
          throw refusal("closes with a twist at " + face.segment(edge).low());
        }
      }
    }
    BigDecimal area =
        mesh.faces().stream()
            .map(Face::extent)
            .map(face -> face.size(Direction.S).exact().multiply(face.size(Direction.T).exact()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (area.compareTo(length(Direction.S).exact().multiply(length(Direction.T).exact())) != 0) {
      throw refusal(describeGap());
    }
  }

  boolean isClosed(Direction direction) {
    return periods.containsKey(direction);
  }

  Knot length(Direction direction) {
    return periods.getOrDefault(direction, mesh.index().bounds().size(direction).withoutRank());
  }

  private void notePeriod(Place shift) {
    for (Direction direction : Direction.values()) {
      if (shift.get(direction).value() > 0 && shift.get(direction.other()).value() == 0) {
        periods.merge(direction, shift.get(direction).withoutRank(), Knot::min);
      }
    }
  }

  private boolean isWholeTurns(Place shift, Direction direction) {
    BigDecimal step = shift.get(direction).exact();
    return step.signum() == 0
        || isClosed(direction) && step.remainder(length(direction).exact()).signum() == 0;
  }

  private String describeGap() {
    var reached = new BitSet();
    var pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int face = pending.remove();
      if (face != Edge.BORDER && !reached.get(face)) {
        reached.set(face);
        mesh.face(face).edges().forEach(edge -> pending.add(edge.neighbour()));
      }
    }
    int apart = reached.nextClearBit(0);
    return apart < mesh.size()
        ? "has a separate part at " + mesh.face(apart).extent().low()
        : "does not fill the rectangle from "
            + mesh.index().bounds().low()
            + " to "
            + mesh.index().bounds().high();
  }

  /** A concave corner is named before any other fault, as a hole can look like a twist. */
  private InputException refusal(String otherFault) {
    String fault =
        concaveCorner()
            .map(corner -> "has a hole or a concave corner at " + corner)
            .orElse(otherFault);
    return new InputException(
        "the knot mesh "
            + fault
            + ", so it is no rectangle: it can be written as several faces, but not as one NURBS"
            + " face (--one-face)");
  }

  private Optional<Place> concaveCorner() {
    for (int id = 0; id < mesh.size(); id++) {
      Face face = mesh.face(id);
      for (Edge edge : face.edges()) {
        for (Place vertex : List.of(face.segment(edge).low(), face.segment(edge).high())) {
          if (edge.isBorder() && quadrants(id, vertex) == 3) {
            return Optional.of(vertex);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Counts the quarter turns that the mesh covers around a vertex. */
  private int quadrants(int face, Place vertex) {
    return mesh.around(Placed.itself(face), vertex).stream()
        .map(mesh::extent)
        .mapToInt(extent -> isCorner(extent, vertex) ? 1 : 2)
        .sum();
  }

  private static boolean isCorner(Rectangle extent, Place vertex) {
    return !vertex.s().isBetween(extent.low().s(), extent.high().s())
        && !vertex.t().isBetween(extent.low().t(), extent.high().t());
  }
}
