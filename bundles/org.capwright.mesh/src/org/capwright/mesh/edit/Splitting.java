package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.LinkedHashMap;
import java.util.Map;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/** Cuts single edges and faces in two. */
final class Splitting {
  private Splitting() {}

  static MeshEdit edges(ControlMesh control, int[] corners) {
    Topology mesh = control.topology();
    var draft = new Draft(control);
    Map<Integer, IntList> newNodes = new LinkedHashMap<>();
    for (int corner : corners) {
      int node = draft.splitEdge(mesh.node(corner), mesh.endNode(corner), 0.5);
      draft.selectNode(node);
      for (int half : new int[] {corner, mesh.twin(corner)}) {
        if (half != NONE) {
          newNodes.computeIfAbsent(mesh.face(half), face -> new IntList()).add(node);
        }
      }
    }
    newNodes.forEach(
        (face, nodes) -> {
          if (nodes.size() == 2) {
            draft.splitFace(face, nodes.get(0), nodes.get(1));
          }
        });
    return draft.finish();
  }

  static MeshEdit between(ControlMesh control, int[] nodes) {
    if (nodes.length != 2) {
      throw new EditException("Select the edges to split, or two nodes of the face to split");
    }
    Topology mesh = control.topology();
    for (int face : Region.around(mesh, nodes[0]).faces()) {
      if (Draft.indexOf(mesh.faceNodes(face), nodes[1]) != NONE) {
        var draft = new Draft(control);
        draft.splitFace(face, nodes[0], nodes[1]);
        draft.selectEdge(nodes[0], nodes[1]);
        return draft.finish();
      }
    }
    throw new EditException("Nodes %d and %d share no face", nodes[0], nodes[1]);
  }
}
