package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.capwright.mesh.Topology;

/** Finds runs of edges that continue each other. */
public final class EdgeLoops {
  private EdgeLoops() {}

  /**
   * Returns the loop through an edge, in order, as corners that all point the same way. It goes
   * straight through nodes with four edges and along the side of a T-gon, and ends at any other
   * node. The loop of a border edge is that whole border.
   */
  public static int[] through(Topology mesh, int corner) {
    Deque<Integer> loop = new ArrayDeque<>();
    Set<Integer> seen = new HashSet<>();
    for (int at = corner; at != NONE && seen.add(mesh.edge(at)); at = following(mesh, at)) {
      loop.addLast(at);
    }
    if (mesh.twin(corner) != NONE) {
      int at = following(mesh, mesh.twin(corner));
      for (; at != NONE && seen.add(mesh.edge(at)); at = following(mesh, at)) {
        loop.addFirst(mesh.twin(at));
      }
    }
    return loop.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the edges that face each other along the strip of quads across an edge. */
  public static int[] ring(Topology mesh, int corner) {
    Set<Integer> ring = new LinkedHashSet<>(List.of(mesh.edge(corner)));
    for (int entry : new int[] {corner, mesh.twin(corner)}) {
      while (entry != NONE && mesh.faceSize(mesh.face(entry)) == 4) {
        int exit = mesh.next(mesh.next(entry));
        entry = ring.add(mesh.edge(exit)) ? mesh.twin(exit) : NONE;
      }
    }
    return ring.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int following(Topology mesh, int corner) {
    int node = mesh.endNode(corner);
    if (mesh.twin(corner) == NONE) {
      return mesh.nodeCorner(node);
    }
    if (mesh.isBoundaryNode(node)) {
      return NONE;
    }
    int left = mesh.next(corner);
    int right = mesh.twin(corner);
    if (mesh.valence(node) == 4) {
      return mesh.turnBack(left);
    }
    if (Sides.isJunction(mesh, left)) {
      return left;
    }
    return Sides.isJunction(mesh, right) ? mesh.turn(right) : NONE;
  }
}
