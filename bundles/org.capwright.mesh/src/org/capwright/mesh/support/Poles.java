package org.capwright.mesh.support;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;

/** Tells the fans of triangles in a mesh of quads. */
public final class Poles {
  private Poles() {}

  /** In a mesh of triangles each node has a fan, but that is surrounded by triangles too. */
  public static boolean isPole(Topology mesh, int node) {
    int[] spokes = mesh.nodeCorners(node);
    IntPredicate inTriangle = at -> at != NONE && mesh.faceSize(mesh.face(at)) == 3;
    IntStream beyondRim = Arrays.stream(spokes).map(spoke -> mesh.twin(mesh.next(spoke)));
    return spokes.length >= 3
        && Arrays.stream(spokes).allMatch(inTriangle)
        && 2 * beyondRim.filter(inTriangle).count() < spokes.length;
  }

  public static boolean isInFan(Topology mesh, int face) {
    return Arrays.stream(mesh.faceNodes(face)).anyMatch(node -> isPole(mesh, node));
  }
}
