package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;

/**
 * Moves a T-junction along its strip, by lengthening or shortening the line that ends there. The
 * result selects the junction's new node; at a border the junction runs out, and there is none.
 */
final class Sliding {
  private Sliding() {}

  static MeshEdit slide(ControlMesh control, MeshSelection selection, boolean forward) {
    Topology mesh = control.topology();
    int[] junctions =
        selection.nodes().length > 0
            ? Arrays.stream(selection.nodes())
                .flatMap(node -> Arrays.stream(mesh.nodeCorners(node)))
                .toArray()
            : new Region(mesh, selection.faces()).corners().toArray();
    junctions = Arrays.stream(junctions).filter(corner -> Sides.isJunction(mesh, corner)).toArray();
    if (junctions.length != 1) {
      throw new EditException("Select one T-junction, or one T1 face");
    }
    return forward ? forward(control, junctions[0]) : back(control, junctions[0]);
  }

  private static MeshEdit forward(ControlMesh control, int junction) {
    Topology mesh = control.topology();
    int face = mesh.face(junction);
    int across = Sides.opposite(mesh, junction);
    if (Sides.length(mesh, across) > 1) {
      throw new EditException("Face %d is a T3; separate it into T1 faces first", face);
    }
    int beyond = mesh.twin(across);
    if (beyond != NONE) {
      requireQuad(mesh, mesh.face(beyond));
    }
    int node = mesh.node(junction);
    double fraction =
        Points.fractionAlong(
            control.position(mesh.endNode(junction)),
            control.position(mesh.node(mesh.previous(junction))),
            control.position(node));
    var draft = new Draft(control);
    int next = draft.splitEdge(mesh.node(across), mesh.endNode(across), fraction);
    draft.splitFace(face, node, next);
    if (beyond != NONE) {
      draft.selectNode(next);
    }
    return draft.finish();
  }

  private static MeshEdit back(ControlMesh control, int junction) {
    Topology mesh = control.topology();
    int stem = mesh.turnBack(junction);
    requireQuad(mesh, mesh.face(stem));
    requireQuad(mesh, mesh.face(mesh.twin(stem)));
    int next = mesh.endNode(stem);
    boolean runsOut = mesh.isBoundaryNode(next);
    if (mesh.valence(next) != (runsOut ? 3 : 4)) {
      throw new EditException("The T-junction cannot slide onto the irregular node %d", next);
    }
    MeshEdit edit = Dissolution.edges(control, stem);
    return edit.selecting(runsOut ? MeshSelection.EMPTY : edit.carry(MeshSelection.ofNodes(next)));
  }

  private static void requireQuad(Topology mesh, int face) {
    if (mesh.faceSize(face) != 4) {
      throw new EditException("The T-junction cannot slide into face %d, which is no quad", face);
    }
  }
}
