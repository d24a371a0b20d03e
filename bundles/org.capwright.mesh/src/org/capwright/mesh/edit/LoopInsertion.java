package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;

/** Cuts a strip of faces lengthwise. */
final class LoopInsertion {
  private final Topology mesh;
  private final Draft draft;
  private final Region ends;
  private final Map<Integer, Integer> nodeOnEdge = new HashMap<>();

  /** For each face, the new edges across it: two where the loop crosses itself. */
  private final Map<Integer, List<Edge>> cuts = new LinkedHashMap<>();

  private boolean ended;

  private LoopInsertion(ControlMesh control, int[] endFaces) {
    mesh = control.topology();
    draft = new Draft(control);
    ends = new Region(mesh, endFaces);
  }

  static MeshEdit insert(ControlMesh mesh, int corner, double fraction, int[] endFaces) {
    if (!(fraction > 0 && fraction < 1)) {
      throw new EditException("The loop must cross the edge between 0 and 1, not at " + fraction);
    }
    return new LoopInsertion(mesh, endFaces).insert(corner, fraction, endFaces);
  }

  private MeshEdit insert(int corner, double fraction, int[] endFaces) {
    cross(corner, fraction);
    if (!walk(corner, fraction)) {
      walk(mesh.twin(corner), 1 - fraction);
    }
    if (endFaces.length > 0 && !ended) {
      throw new EditException(
          "The loop does not reach face %d; choose a face in the strip across the edge",
          endFaces[0]);
    }
    if (cuts.isEmpty()) {
      throw new EditException(
          "The loop would cross no face; choose an edge of a quad, away from where it is to end");
    }
    cuts.forEach(this::cut);
    return draft.finish();
  }

  /** Follows the strip into a corner's face and on, and tells whether it comes back round. */
  private boolean walk(int first, double fraction) {
    for (int entry = first; entry != NONE; ) {
      int face = mesh.face(entry);
      ended |= ends.hasCorner(entry);
      if (ends.hasCorner(entry) || !Sides.hasFour(mesh, face) || Sides.length(mesh, entry) > 1) {
        return false;
      }
      int exit = Sides.opposite(mesh, entry);
      int from = nodeOn(entry);
      if (Sides.length(mesh, exit) > 1) {
        addCut(face, from, mesh.endNode(exit));
        return false;
      }
      boolean closed = nodeOnEdge.containsKey(mesh.edge(exit));
      if (!closed) {
        cross(exit, 1 - fraction);
      }
      addCut(face, from, nodeOn(exit));
      if (closed) {
        return true;
      }
      entry = mesh.twin(exit);
    }
    return false;
  }

  private void cross(int corner, double fraction) {
    int node = draft.splitEdge(mesh.node(corner), mesh.endNode(corner), fraction);
    nodeOnEdge.put(mesh.edge(corner), node);
  }

  private int nodeOn(int corner) {
    return nodeOnEdge.getOrDefault(mesh.edge(corner), NONE);
  }

  private void addCut(int face, int from, int to) {
    cuts.computeIfAbsent(face, key -> new ArrayList<>()).add(new Edge(from, to));
  }

  private void cut(int face, List<Edge> edges) {
    Edge first = edges.get(0);
    int piece = draft.splitFace(face, first.from(), first.to());
    if (edges.size() == 1) {
      draft.selectEdge(first.from(), first.to());
      return;
    }
    Edge second = edges.get(1);
    int centre = draft.splitEdge(first.from(), first.to(), crossing(first, second));
    for (int end : new int[] {second.from(), second.to()}) {
      draft.splitFace(Draft.indexOf(draft.face(face), end) == NONE ? piece : face, centre, end);
    }
    for (int end : new int[] {first.from(), first.to(), second.from(), second.to()}) {
      draft.selectEdge(centre, end);
    }
  }

  private double crossing(Edge first, Edge second) {
    double[] middle =
        Vectors.between(draft.position(second.from()), draft.position(second.to()), 0.5);
    return Points.fractionAlong(draft.position(first.from()), draft.position(first.to()), middle);
  }
}
