package org.capwright.gpt;

import java.util.Arrays;
import java.util.Optional;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/** Inserts and removes edges of a {@link TMesh}, in place. It leaves the data to the caller. */
record EdgeEdits(TMesh mesh) {
  /** A cut that passes a vertex by less than this share of the side goes through it. */
  private static final double SNAP = 1e-11;

  private static final int NONE = TMesh.NONE;

  /** Hears of a new vertex at {@code share} of the way between two others. */
  interface SplitListener {
    void added(int vertex, int from, int to, double share);
  }

  /** The mesh without what was removed, and the former number of each of its edges. */
  record Compacted(TMesh mesh, int[] oldEdges) {}

  /**
   * Cuts a cell from a point of one side straight across. The part before the cut keeps the cell's
   * number, and both keep its axes.
   *
   * @return the new edge that starts at that point
   */
  int cut(int cell, int side, double offset, SplitListener listener) {
    double length = mesh.sideLength(cell, side);
    int near = edgeAt(cell, side, offset, listener);
    int far = edgeAt(cell, side + 2, length - offset, listener);
    int beforeNear = mesh.previous(near);
    int beforeFar = mesh.previous(far);
    int added = mesh.cellCount();
    double across = mesh.sideLength(cell, side + 1);
    int forth = addEdge(mesh.origin(near), cell, side + 1, mesh.spoke(near) + 1, across);
    int back = addEdge(mesh.origin(far), added, side + 3, mesh.spoke(far) + 1, across);
    pair(forth, back);
    link(beforeNear, forth);
    link(forth, far);
    link(beforeFar, back);
    link(back, near);
    mesh.corners.addAll(new int[4]);
    if (mesh.sizes.length < 2 * mesh.cellCount()) {
      mesh.sizes = Arrays.copyOf(mesh.sizes, 4 * mesh.cellCount());
    }
    claim(cell, forth, 0);
    claim(added, back, 0);
    findHost(mesh.origin(near));
    findHost(mesh.origin(far));
    return forth;
  }

  /** Tells why an edge cannot be removed, as far as connectivity goes. */
  Optional<String> whyNotRemove(int edge) {
    int twin = mesh.twin(edge);
    if (twin == NONE) {
      return Optional.of("it lies on the boundary");
    }
    if (!mesh.isWholeSide(edge) || !mesh.isWholeSide(twin)) {
      return Optional.of("it is not a whole side of both its faces");
    }
    if (mesh.isIrregular(mesh.cell(edge)) || mesh.isIrregular(mesh.cell(twin))) {
      return Optional.of("it borders a face with an extraordinary vertex");
    }
    return touchesElsewhere(edge) || doublesEdge(edge) || doublesEdge(twin)
        ? Optional.of("the surface would close up with too few faces")
        : Optional.empty();
  }

  /**
   * Merges the twin's cell into the edge's, whose axes remain. Both ends become junctions of that
   * cell, until {@link #restore} or {@link #tidy}.
   */
  void merge(int edge) {
    int twin = mesh.twin(edge);
    for (int half : new int[] {edge, twin}) {
      int onward = mesh.next(mesh.twin(half));
      link(mesh.previous(half), onward);
      mesh.hosts.set(mesh.origin(half), onward);
      if (mesh.firstEdge(mesh.origin(half)) == half) {
        mesh.firstEdges.set(mesh.origin(half), onward);
      }
    }
    int turns = mesh.side(edge) + 2 - mesh.side(twin);
    for (int other = mesh.next(twin); other != mesh.next(edge); other = mesh.next(other)) {
      mesh.sides.set(other, (mesh.side(other) + turns) & 3);
    }
    for (int side = 0; side < 4; side++) {
      mesh.corners.set(4 * mesh.cell(twin) + side, NONE);
    }
    claim(mesh.cell(edge), mesh.next(edge), 0);
  }

  /** Takes back the latest {@link #merge}. */
  void restore(int edge) {
    int twin = mesh.twin(edge);
    for (int half : new int[] {edge, twin}) {
      link(mesh.previous(half), half);
      link(half, mesh.next(half));
    }
    int turns = mesh.side(twin) - 2 - mesh.side(edge);
    mesh.sides.set(twin, (mesh.side(edge) + 2) & 3);
    claim(mesh.cell(edge), edge, 0);
    claim(mesh.cell(twin), twin, turns);
    findHost(mesh.origin(edge));
    findHost(mesh.origin(twin));
  }

  /** Completes a {@link #merge}: drops the edge, and each end that no other edge holds up. */
  void tidy(int edge) {
    for (int half : new int[] {edge, mesh.twin(edge)}) {
      int onward = mesh.next(mesh.twin(half));
      int mate = mesh.twin(onward);
      if (mate == NONE || !mesh.isCorner(mesh.next(mate))) {
        int before = mesh.previous(onward);
        absorb(before);
        if (mate != NONE) {
          absorb(mate);
          pair(before, mate);
        }
        mesh.hosts.set(mesh.origin(half), NONE);
        mesh.firstEdges.set(mesh.origin(half), NONE);
      }
      mesh.cells.set(half, NONE);
    }
  }

  /** Numbers cells and vertices afresh, in their old order. Cells keep their axes. */
  Compacted compact() {
    int[] numbers = new int[mesh.vertexCount()];
    int count = 0;
    for (int vertex = 0; vertex < numbers.length; vertex++) {
      numbers[vertex] = mesh.firstEdge(vertex) == NONE ? NONE : count++;
    }
    var starts = new IntList();
    var kept = new IntList();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int first = mesh.corner(cell, 0);
      if (first != NONE) {
        starts.add(kept.size());
        kept.add(first);
        for (int edge = mesh.next(first); edge != first; edge = mesh.next(edge)) {
          kept.add(edge);
        }
      }
    }
    starts.add(kept.size());
    int[] edges = kept.toArray();
    int[] nodes = Arrays.stream(edges).map(edge -> numbers[mesh.origin(edge)]).toArray();
    return new Compacted(
        new TMesh(
            Topology.of(count, starts.toArray(), nodes),
            Arrays.stream(edges).map(mesh::side).toArray(),
            Arrays.stream(edges).mapToDouble(mesh::length).toArray()),
        edges);
  }

  private boolean touchesElsewhere(int edge) {
    int other = mesh.cell(mesh.twin(edge));
    for (int own = mesh.next(mesh.next(edge)); own != edge; own = mesh.next(own)) {
      for (int out = mesh.firstEdge(mesh.origin(own)); out != NONE; out = mesh.nextAround(out)) {
        if (mesh.cell(out) == other) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether the origin's two neighbours, which become adjacent if it goes, already are. */
  private boolean doublesEdge(int edge) {
    int before = mesh.origin(mesh.previous(edge));
    int after = mesh.end(mesh.next(mesh.twin(edge)));
    return leadsTo(before, after) || leadsTo(after, before);
  }

  private boolean leadsTo(int from, int to) {
    for (int out = mesh.firstEdge(from); out != NONE; out = mesh.nextAround(out)) {
      if (mesh.end(out) == to) {
        return true;
      }
    }
    return false;
  }

  private void absorb(int edge) {
    int gone = mesh.next(edge);
    mesh.lengths[edge] += mesh.lengths[gone];
    link(edge, mesh.next(gone));
    mesh.cells.set(gone, NONE);
  }

  /** Gives a cell the loop of edges through {@code start}, with their sides turned. */
  private void claim(int cell, int start, int turns) {
    int edge = start;
    do {
      mesh.cells.set(edge, cell);
      mesh.sides.set(edge, (mesh.side(edge) + turns) & 3);
      edge = mesh.next(edge);
    } while (edge != start);
    do {
      if (mesh.isCorner(edge)) {
        mesh.corners.set(4 * cell + mesh.side(edge), edge);
      }
      edge = mesh.next(edge);
    } while (edge != start);
    for (int side = 0; side < 2; side++) {
      double length = 0;
      for (edge = mesh.corner(cell, side); mesh.side(edge) == side; edge = mesh.next(edge)) {
        length += mesh.length(edge);
      }
      mesh.sizes[2 * cell + side] = length;
    }
  }

  private void findHost(int vertex) {
    mesh.hosts.set(vertex, NONE);
    for (int out = mesh.firstEdge(vertex); out != NONE; out = mesh.nextAround(out)) {
      if (!mesh.isCorner(out)) {
        mesh.hosts.set(vertex, out);
      }
    }
  }

  /** Returns the edge that starts at a point inside a side, splitting one if need be. */
  private int edgeAt(int cell, int side, double offset, SplitListener listener) {
    double snap = SNAP * mesh.sideLength(cell, side);
    int edge = mesh.corner(cell, side);
    double rest = offset;
    while (!mesh.isCorner(mesh.next(edge)) && rest > mesh.length(edge) - snap) {
      rest -= mesh.length(edge);
      edge = mesh.next(edge);
    }
    if (rest < snap && !mesh.isCorner(edge)) {
      return edge;
    }
    int vertex = mesh.vertexCount();
    listener.added(vertex, mesh.origin(edge), mesh.end(edge), rest / mesh.length(edge));
    int twin = mesh.twin(edge);
    double beyond = mesh.length(edge) - rest;
    int onward = split(edge, vertex, 0, rest, beyond);
    if (twin != NONE) {
      pair(edge, split(twin, vertex, 2, beyond, rest));
      pair(onward, twin);
    }
    mesh.firstEdges.add(onward);
    mesh.hosts.add(NONE);
    mesh.valences.add(TMesh.REGULAR);
    return onward;
  }

  private int split(int edge, int vertex, int spoke, double first, double second) {
    int onward = addEdge(vertex, mesh.cell(edge), mesh.side(edge), spoke, second);
    mesh.lengths[edge] = first;
    link(onward, mesh.next(edge));
    link(edge, onward);
    return onward;
  }

  private int addEdge(int origin, int cell, int side, int spoke, double length) {
    int edge = mesh.edgeCount();
    mesh.next.add(NONE);
    mesh.previous.add(NONE);
    mesh.twins.add(NONE);
    mesh.origins.add(origin);
    mesh.cells.add(cell);
    mesh.sides.add(side & 3);
    mesh.spokes.add(spoke & 3);
    if (edge == mesh.lengths.length) {
      mesh.lengths = Arrays.copyOf(mesh.lengths, 2 * edge);
    }
    mesh.lengths[edge] = length;
    return edge;
  }

  private void link(int edge, int following) {
    mesh.next.set(edge, following);
    mesh.previous.set(following, edge);
  }

  private void pair(int edge, int twin) {
    mesh.twins.set(edge, twin);
    mesh.twins.set(twin, edge);
  }
}
