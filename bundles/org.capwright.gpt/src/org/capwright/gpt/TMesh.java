package org.capwright.gpt;

import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * Rectangular cells with knot intervals, joined in any topology.
 *
 * <p>Each cell has its own axes: its side 0 runs along +u, and sides 1 to 3 follow
 * counter-clockwise. A side consists of one or more <em>edges</em> (half-edges). A vertex inside a
 * side is a <em>junction</em>, and that cell is its host; all others are basis vertices. Each
 * vertex has axes too, in which an edge that leaves it is its <em>spoke</em> 0, 1, 2 and so on. In
 * a planar mesh all those axes agree.
 *
 * <p>Only {@link EdgeEdits} changes a mesh, and only a copy of its own.
 */
final class TMesh {
  static final int NONE = Topology.NONE;
  static final int REGULAR = 4;

  /** The connectivity before any edit. */
  final Topology topology;

  /** Set once, before the mesh is used. */
  Stars stars = Stars.PAPER;

  // For each edge. One that was removed has no cell.
  final IntList next = new IntList();
  final IntList previous = new IntList();
  final IntList twins = new IntList();
  final IntList origins = new IntList();
  final IntList cells = new IntList();
  final IntList sides = new IntList();
  final IntList spokes = new IntList();
  double[] lengths;

  // For each cell: the first edge of each side (none if it was removed), and width and height.
  final IntList corners = new IntList();
  double[] sizes;

  // For each vertex. On the boundary, the first edge is the one along it.
  final IntList firstEdges = new IntList();
  final IntList hosts = new IntList();
  final IntList valences = new IntList();

  /**
   * Takes the side and the knot interval of each corner's edge. Edges keep the corners' numbers.
   */
  TMesh(Topology faces, int[] edgeSides, double[] intervals) {
    topology = faces;
    lengths = intervals.clone();
    sizes = new double[2 * faces.faceCount()];
    sides.addAll(edgeSides);
    spokes.addAll(edgeSides);
    corners.addAll(new int[4 * faces.faceCount()]);
    for (int edge = 0; edge < faces.cornerCount(); edge++) {
      next.add(faces.next(edge));
      previous.add(faces.previous(edge));
      twins.add(faces.twin(edge));
      origins.add(faces.node(edge));
      cells.add(faces.face(edge));
      if (isCorner(edge)) {
        corners.set(4 * cell(edge) + side(edge), edge);
      }
      if (side(edge) < 2) {
        sizes[2 * cell(edge) + side(edge)] += lengths[edge];
      }
    }
    for (int vertex = 0; vertex < faces.nodeCount(); vertex++) {
      addVertex(faces.nodeCorners(vertex), faces.isBoundaryNode(vertex));
    }
  }

  /** Returns a mesh to edit, with the same numbers and axes. */
  TMesh copy() {
    var copy = new TMesh(topology, sides.toArray(), lengths);
    copy.stars = stars;
    return copy;
  }

  /** Tells whether a vertex is an inner extraordinary one that is shaped by {@link Stars#FAIR}. */
  boolean isFairStar(int vertex) {
    return stars == Stars.FAIR && isExtraordinary(vertex) && twin(firstEdge(vertex)) != NONE;
  }

  int vertexCount() {
    return hosts.size();
  }

  int edgeCount() {
    return next.size();
  }

  int cellCount() {
    return corners.size() / 4;
  }

  int next(int edge) {
    return next.get(edge);
  }

  int previous(int edge) {
    return previous.get(edge);
  }

  int twin(int edge) {
    return twins.get(edge);
  }

  int origin(int edge) {
    return origins.get(edge);
  }

  int end(int edge) {
    return origin(next(edge));
  }

  int cell(int edge) {
    return cells.get(edge);
  }

  int side(int edge) {
    return sides.get(edge);
  }

  int spoke(int edge) {
    return spokes.get(edge);
  }

  double length(int edge) {
    return lengths[edge];
  }

  /** Returns the first edge of a side, which is counted modulo 4. */
  int corner(int cell, int side) {
    return corners.get(4 * cell + (side & 3));
  }

  /** Returns the first edge of the side so many places after that of {@code edge}. */
  int cornerAfter(int edge, int places) {
    return corner(cell(edge), side(edge) + places);
  }

  double sideLength(int cell, int side) {
    return sizes[2 * cell + (side & 1)];
  }

  boolean isCorner(int edge) {
    return side(edge) != side(previous(edge));
  }

  boolean isWholeSide(int edge) {
    return isCorner(edge) && isCorner(next(edge));
  }

  /** Returns how far along its side an edge starts. */
  double offset(int edge) {
    double offset = 0;
    for (int before = cornerAfter(edge, 0); before != edge; before = next(before)) {
      offset += lengths[before];
    }
    return offset;
  }

  /** Returns the next edge counter-clockwise around the same origin, or none. */
  int turn(int edge) {
    return twin(previous(edge));
  }

  int firstEdge(int vertex) {
    return firstEdges.get(vertex);
  }

  /** Steps through the edges that leave a vertex, from {@link #firstEdge} until there is none. */
  int nextAround(int edge) {
    int turned = turn(edge);
    return turned == firstEdge(origin(edge)) ? NONE : turned;
  }

  /** Returns the edge that leaves a junction along its host's side, or none. */
  int host(int vertex) {
    return hosts.get(vertex);
  }

  boolean isBasis(int vertex) {
    return host(vertex) == NONE && firstEdge(vertex) != NONE;
  }

  /** Returns the number of spokes in a full turn: on the boundary, with their mirror images. */
  int valence(int vertex) {
    return valences.get(vertex);
  }

  boolean isExtraordinary(int vertex) {
    return valence(vertex) != REGULAR;
  }

  /** Tells whether a cell has an extraordinary corner, and so is biquintic. */
  boolean isIrregular(int cell) {
    for (int side = 0; side < 4; side++) {
      if (isExtraordinary(origin(corner(cell, side)))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether an edge lies between two cells and has an extraordinary end. */
  boolean isInnerSpoke(int edge) {
    return twin(edge) != NONE && (isExtraordinary(origin(edge)) || isExtraordinary(end(edge)));
  }

  /** Tells whether a vertex is a junction inside a side that has an extraordinary end. */
  boolean isUnacceptable(int vertex) {
    int host = host(vertex);
    return host != NONE
        && (isExtraordinary(origin(cornerAfter(host, 0)))
            || isExtraordinary(origin(cornerAfter(host, 1))));
  }

  /** Returns the edge that goes straight on from the end of another, or none. */
  int continuation(int edge) {
    int following = next(edge);
    if (!isCorner(following)) {
      return following;
    }
    if (isExtraordinary(end(edge)) || twin(following) == NONE) {
      return NONE;
    }
    int beyond = next(twin(following));
    return isCorner(beyond) ? beyond : NONE;
  }

  private void addVertex(int[] around, boolean onBoundary) {
    int host = NONE;
    int quarters = 0;
    for (int edge : around) {
      host = isCorner(edge) ? host : edge;
      quarters += isCorner(edge) ? 1 : 2;
    }
    int valence = around.length == 0 ? REGULAR : onBoundary ? Math.max(4, 2 * quarters) : quarters;
    firstEdges.add(around.length == 0 ? NONE : around[0]);
    hosts.add(host);
    valences.add(valence);
    numberSpokes(around, valence, onBoundary);
  }

  /** A vertex takes its axes from its first cell; an extraordinary one, from an edge. */
  private void numberSpokes(int[] around, int valence, boolean onBoundary) {
    int first = 0;
    for (int k = 1; k < around.length && (valence == REGULAR || !onBoundary); k++) {
      first = around[k] < around[first] ? k : first;
    }
    int spoke = 0;
    for (int edge : around) {
      spokes.set(edge, spoke);
      spoke += isCorner(edge) ? 1 : 2;
    }
    if (around.length > 0) {
      int shift = (valence == REGULAR ? side(around[first]) : 0) - spoke(around[first]);
      for (int edge : around) {
        spokes.set(edge, Math.floorMod(spoke(edge) + shift, valence));
      }
    }
  }
}
