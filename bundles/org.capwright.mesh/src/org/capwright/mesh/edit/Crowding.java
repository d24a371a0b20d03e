package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/** Judges by connectivity alone which faces leave room for a GT-spline cap. */
final class Crowding {
  private Crowding() {}

  /**
   * Tells whether a face is a quad, or a T-gon with regular, smooth corners and nothing around it
   * but quads and, in the same row, T1 or T3 faces with as much room.
   */
  static boolean isSound(Topology mesh, int face) {
    return mesh.faceSize(face) == 4
        || hasRoom(mesh, face) && Arrays.stream(row(mesh, face)).allMatch(at -> hasRoom(mesh, at));
  }

  private static int[] row(Topology mesh, int face) {
    IntStream corners = new Region(mesh, face).corners();
    return corners.map(corner -> rowNeighbour(mesh, corner)).filter(at -> at != NONE).toArray();
  }

  private static boolean hasRoom(Topology mesh, int face) {
    if (TGon.of(mesh, face).isEmpty()) {
      return false;
    }
    var gon = new Region(mesh, face);
    int[] row = row(mesh, face);
    return gon.corners().allMatch(corner -> isPlain(mesh, corner))
        && Arrays.stream(gon.grown(1).faces())
            .allMatch(at -> at == face || mesh.faceSize(at) == 4 || Draft.indexOf(row, at) != NONE);
  }

  static long unsoundFaces(Topology mesh) {
    return IntStream.range(0, mesh.faceCount()).filter(face -> !isSound(mesh, face)).count();
  }

  private static boolean isPlain(Topology mesh, int corner) {
    int node = mesh.node(corner);
    return !mesh.isBoundaryNode(node)
        && mesh.nodeSharpness(node) == 0
        && Arrays.stream(mesh.nodeCorners(node)).allMatch(at -> mesh.edgeSharpness(at) == 0)
        && (mesh.valence(node) == 4 || Sides.isJunction(mesh, corner));
  }

  private static int rowNeighbour(Topology mesh, int corner) {
    int twin = mesh.twin(corner);
    return twin != NONE && isFlank(mesh, corner) && isFlank(mesh, twin) ? mesh.face(twin) : NONE;
  }

  /** Tells whether an edge is the left or right side of a T1 or T3. */
  private static boolean isFlank(Topology mesh, int corner) {
    Optional<TGon> gon = TGon.of(mesh, mesh.face(corner));
    return gon.isPresent()
        && gon.get().kind() != TGon.Kind.T2
        && Sides.length(mesh, corner) == 1
        && Sides.length(mesh, Sides.opposite(mesh, corner)) == 1;
  }
}
