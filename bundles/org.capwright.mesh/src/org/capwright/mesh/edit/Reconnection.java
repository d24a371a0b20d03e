package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.Optional;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/**
 * Trades one way of losing a strip for another, after Karčiauskas, Panozzo and Peters, "Spline
 * surfaces with T-junctions", sections 6 and 7.3.
 *
 * <pre>
 *   o-----A-----o      o-----o-----o      o-----*-----o
 *   |    / \    |      |      \    |      |           |
 *   o---o---o---o      o---*---o---o      o---*---*---o
 *     triangle               T1                 T3
 * </pre>
 */
final class Reconnection {
  /** Steps that leave one row of quads between the two T1 faces that come of a T2. */
  private static final int STEPS_APART = 2;

  private Reconnection() {}

  static MeshEdit makeT1(ControlMesh control, int triangle) {
    Topology mesh = control.topology();
    int apex = apex(mesh, triangle, false);
    return Dissolution.edges(control, isRemovable(mesh, apex) ? apex : mesh.previous(apex));
  }

  static MeshEdit makeT3(ControlMesh control, int triangle) {
    int apex = apex(control.topology(), triangle, true);
    return Dissolution.edges(control, apex, control.topology().previous(apex));
  }

  static MeshEdit separate(ControlMesh control, int face) {
    Topology mesh = control.topology();
    TGon gon =
        TGon.of(mesh, face)
            .filter(found -> found.kind() != TGon.Kind.T1)
            .orElseThrow(() -> new EditException("Face %d is neither a T2 nor a T3", face));
    int[] nodes = Arrays.stream(gon.corners(mesh)).map(mesh::node).toArray();
    if (gon.kind() == TGon.Kind.T3) {
      var draft = new Draft(control);
      draft.splitFace(face, nodes[1], nodes[5]);
      draft.selectFace(face);
      return draft.finish();
    }
    for (boolean forward : new boolean[] {true, false}) {
      for (int junction : new int[] {nodes[1], nodes[5]}) {
        Optional<MeshEdit> edit = slideAway(control, junction, forward);
        if (edit.isPresent()) {
          return edit.get();
        }
      }
    }
    throw new EditException(
        "Neither T-junction of face %d has two rows of regular quads to slide along", face);
  }

  private static Optional<MeshEdit> slideAway(ControlMesh mesh, int junction, boolean forward) {
    MeshEdit edit = MeshEdit.inPlace(mesh, mesh, MeshSelection.ofNodes(junction));
    try {
      for (int step = 0; step < STEPS_APART && !edit.selection().isEmpty(); step++) {
        MeshEdit next = Sliding.slide(edit.mesh(), edit.selection(), forward);
        edit = edit.then(next).selecting(next.selection());
      }
    } catch (EditException blocked) {
      return Optional.empty();
    }
    Topology after = edit.mesh().topology();
    boolean clear =
        Arrays.stream(Region.around(after, edit.selection().nodes()).faces())
            .allMatch(face -> Crowding.isSound(after, face));
    return clear ? Optional.of(edit) : Optional.empty();
  }

  /** Finds the triangle's corner at a node with five edges, from which one or both can go. */
  private static int apex(Topology mesh, int face, boolean both) {
    if (mesh.faceSize(face) != 3) {
      throw new EditException("Face %d is not a triangle", face);
    }
    for (int corner : new Region(mesh, face).corners().toArray()) {
      boolean left = isRemovable(mesh, corner);
      boolean right = isRemovable(mesh, mesh.previous(corner));
      if (hasInnerValence(mesh, mesh.node(corner), 5) && (both ? left && right : left || right)) {
        return corner;
      }
    }
    throw new EditException(
        "Triangle %d needs a node with five edges, and from there "
            + (both ? "two smooth edges that each have" : "a smooth edge that has")
            + " a quad beside it and four edges at its other end",
        face);
  }

  /** Tells whether an edge has a quad beyond it, and an end that would become a T-junction. */
  private static boolean isRemovable(Topology mesh, int corner) {
    int from = mesh.node(corner);
    int to = mesh.endNode(corner);
    return mesh.twin(corner) != NONE
        && mesh.edgeSharpness(corner) == 0
        && mesh.faceSize(mesh.face(mesh.twin(corner))) == 4
        && (hasInnerValence(mesh, from, 4) || hasInnerValence(mesh, to, 4));
  }

  private static boolean hasInnerValence(Topology mesh, int node, int valence) {
    return !mesh.isBoundaryNode(node) && mesh.valence(node) == valence;
  }
}
