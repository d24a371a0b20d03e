package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;

/** Cuts faces into quads around their centres. */
final class Subdivision {
  private final ControlMesh control;
  private final Topology mesh;
  private final Draft draft;

  /** The new node on each edge, at {@link Topology#edge}. */
  private final int[] edgeNodes;

  Subdivision(ControlMesh control, Draft draft) {
    this.control = control;
    mesh = control.topology();
    this.draft = draft;
    edgeNodes = new int[mesh.cornerCount()];
    Arrays.fill(edgeNodes, NONE);
  }

  /** A T-junction serves as the middle of its side, so that a T1 or T2 becomes four quads. */
  static MeshEdit faces(ControlMesh mesh, int[] faces) {
    var draft = new Draft(mesh);
    var subdivision = new Subdivision(mesh, draft);
    int[][] middles = Arrays.stream(faces).mapToObj(subdivision::middles).toArray(int[][]::new);
    for (int k = 0; k < faces.length; k++) {
      subdivision.cut(faces[k], middles[k]);
    }
    return draft.finish();
  }

  /** Cuts a face into a piece for each corner, from the middle of each side to a new centre. */
  void cut(int face, int[] middles) {
    int[] corners =
        Arrays.stream(mesh.faceNodes(face)).filter(n -> Draft.indexOf(middles, n) < 0).toArray();
    int centre = draft.addNode(Points.mean(control, corners));
    int[][] pieces = new int[middles.length][];
    for (int side = 0; side < middles.length; side++) {
      int from = middles[(side + middles.length - 1) % middles.length];
      var piece = new IntList();
      piece.addAll(Draft.run(draft.face(face), from, middles[side]));
      piece.add(centre);
      pieces[side] = piece.toArray();
    }
    replace(face, pieces);
  }

  void replace(int face, int[]... pieces) {
    draft.setFace(face, pieces[0]);
    draft.selectFace(face);
    for (int k = 1; k < pieces.length; k++) {
      draft.selectFace(draft.addPiece(face, pieces[k]));
    }
  }

  /** Returns the node in the middle of each side, and makes those that are missing. */
  private int[] middles(int face) {
    boolean bySides = mesh.faceSize(face) <= 6 && Sides.hasFour(mesh, face);
    var middles = new IntList();
    for (int corner : new Region(mesh, face).corners().toArray()) {
      if (!bySides || Sides.length(mesh, corner) == 1) {
        middles.add(edgeNode(corner));
      } else if (Sides.isJunction(mesh, corner)) {
        middles.add(mesh.node(corner));
      }
    }
    return middles.toArray();
  }

  /** Returns the node in the middle of an edge, which the first call makes. */
  int edgeNode(int corner) {
    int edge = mesh.edge(corner);
    if (edgeNodes[edge] == NONE) {
      edgeNodes[edge] = draft.splitEdge(mesh.node(edge), mesh.endNode(edge), 0.5);
    }
    return edgeNodes[edge];
  }
}
