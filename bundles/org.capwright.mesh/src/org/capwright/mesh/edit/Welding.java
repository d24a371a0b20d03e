package org.capwright.mesh.edit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;

/** Merges nodes. Edges between them vanish, and so do faces left with fewer than three. */
final class Welding {
  private Welding() {}

  static MeshEdit all(ControlMesh mesh, int[] nodes) {
    if (nodes.length < 2) {
      throw new EditException("Select at least two nodes to weld");
    }
    var groups = new DisjointSets(mesh.topology().nodeCount());
    Arrays.stream(nodes).forEach(node -> groups.join(nodes[0], node));
    return weld(mesh, groups);
  }

  static MeshEdit within(ControlMesh mesh, int[] nodes, double distance) {
    if (!(distance >= 0) || Double.isInfinite(distance)) {
      throw new EditException("The distance must be a finite number from 0 up, not " + distance);
    }
    var groups = new DisjointSets(mesh.topology().nodeCount());
    var index = new NodeIndex(mesh, nodes);
    for (int node : nodes) {
      for (int other : index.near(mesh.position(node), distance)) {
        groups.join(node, other);
      }
    }
    if (Arrays.stream(nodes).allMatch(node -> groups.find(node) == node)) {
      throw new EditException("No two of the nodes lie within " + distance + " of each other");
    }
    return weld(mesh, groups);
  }

  private static MeshEdit weld(ControlMesh control, DisjointSets groups) {
    Topology mesh = control.topology();
    var draft = new Draft(control);
    Map<Integer, IntList> merged = new LinkedHashMap<>();
    var gone = new IntList();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      int heir = groups.find(node);
      if (heir != node) {
        merged.computeIfAbsent(heir, key -> new IntList()).add(node);
        draft.mergeNode(node, heir);
        gone.add(node);
      }
    }
    merged.forEach(
        (heir, members) -> {
          members.add(heir);
          draft.move(heir, Points.mean(control, members.toArray()));
          draft.selectNode(heir);
        });
    for (Edge edge : Edge.sharpIn(mesh).keySet()) {
      draft.inheritSharpness(
          groups.find(edge.from()), groups.find(edge.to()), edge.from(), edge.to());
    }
    for (int face : Region.around(mesh, gone.toArray()).faces()) {
      rewrite(draft, face, Arrays.stream(mesh.faceNodes(face)).map(groups::find).toArray());
    }
    return draft.finish();
  }

  private static void rewrite(Draft draft, int face, int[] all) {
    int[] nodes =
        IntStream.range(0, all.length)
            .filter(k -> all[k] != all[(k + 1) % all.length])
            .map(k -> all[k])
            .toArray();
    long distinct = Arrays.stream(nodes).distinct().count();
    // A quad whose opposite corners have met is folded shut.
    if (distinct < 3 || distinct == 3 && nodes.length == 4) {
      draft.removeFace(face);
    } else if (distinct == nodes.length) {
      draft.setFace(face, nodes);
    } else {
      throw new EditException("Face %d would be pinched in two; split it there first", face);
    }
  }
}
