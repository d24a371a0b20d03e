package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Excerpt;
import org.capwright.mesh.support.Poles;
import org.capwright.mesh.support.Region;

/**
 * An edit that would let a face have a cap, or turn it into quads, where it now falls back to plain
 * refinement.
 *
 * @param selection what to apply the operation to: the face itself or a neighbour
 * @param advice the same in words, such as "Make T1 on face 12"
 */
public record Remedy(MeshOperation operation, MeshSelection selection, String advice) {
  /** Two slides reach two layers from a neighbour, and are judged by two layers more. */
  private static final int LAYERS = 5;

  /**
   * Joins two triangles if it can; otherwise tries the re-connections on a copy of the face's
   * surroundings, so that the cost does not depend on the size of the mesh. It returns the first
   * that frees the face and leaves fewer faces without a cap than before. A pole's fan is left
   * alone, since its shape depends on its spokes being alike.
   */
  public static Optional<Remedy> forFace(ControlMesh control, int face) {
    Topology mesh = control.topology();
    if (Crowding.isSound(mesh, face) || Poles.isInFan(mesh, face)) {
      return Optional.empty();
    }
    Optional<Remedy> joining = joinTriangles(control, face);
    List<Remedy> candidates = joining.isPresent() ? List.of() : candidates(mesh, face);
    if (candidates.isEmpty()) {
      return joining;
    }
    var excerpt = new Excerpt(control, new Region(control.topology(), face).grown(LAYERS));
    return candidates.stream().filter(remedy -> remedy.helps(excerpt, face)).findFirst();
  }

  /** Needs no trial, which matters for a mesh of nothing but triangles. */
  private static Optional<Remedy> joinTriangles(ControlMesh control, int face) {
    Topology mesh = control.topology();
    return new Region(mesh, face)
        .corners()
        .filter(corner -> isDiagonal(mesh, corner))
        .boxed()
        .max(Comparator.comparingDouble(corner -> length(control, corner)))
        .map(corner -> mesh.face(mesh.twin(corner)))
        .map(
            other ->
                new Remedy(
                    MeshOperations.dissolve(),
                    MeshSelection.ofFaces(face, other),
                    "Dissolve on faces " + (face + 1) + " and " + (other + 1)));
  }

  private static boolean isDiagonal(Topology mesh, int corner) {
    int twin = mesh.twin(corner);
    return twin != NONE
        && mesh.edgeSharpness(corner) == 0
        && mesh.faceSize(mesh.face(corner)) == 3
        && mesh.faceSize(mesh.face(twin)) == 3
        && !Poles.isInFan(mesh, mesh.face(twin))
        && (mesh.valence(mesh.node(corner)) > 3 || mesh.isBoundaryNode(mesh.node(corner)))
        && (mesh.valence(mesh.node(twin)) > 3 || mesh.isBoundaryNode(mesh.node(twin)));
  }

  private static double length(ControlMesh control, int corner) {
    Topology mesh = control.topology();
    return Vectors.distance(
        control.position(mesh.node(corner)), control.position(mesh.endNode(corner)));
  }

  private static List<Remedy> candidates(Topology mesh, int face) {
    var candidates = new ArrayList<Remedy>();
    int[] around = new Region(mesh, face).grown(1).faces();
    for (int at : IntStream.concat(IntStream.of(face), IntStream.of(around)).distinct().toArray()) {
      for (MeshOperation operation : reconnections(mesh, at)) {
        String advice = operation.label() + " on face " + (at + 1);
        candidates.add(new Remedy(operation, MeshSelection.ofFaces(at), advice));
      }
    }
    return candidates;
  }

  private static List<MeshOperation> reconnections(Topology mesh, int face) {
    int size = mesh.faceSize(face);
    if (size == 3) {
      boolean hasApex = Arrays.stream(mesh.faceNodes(face)).anyMatch(n -> mesh.valence(n) == 5);
      return hasApex && !Poles.isInFan(mesh, face)
          ? List.of(MeshOperations.makeT1(), MeshOperations.makeT3())
          : List.of();
    }
    if (size == 4 || !Sides.hasFour(mesh, face)) {
      return List.of();
    }
    return size == 5
        ? List.of(MeshOperations.slideJunction(true), MeshOperations.slideJunction(false))
        : List.of(MeshOperations.separateTGon());
  }

  private boolean helps(Excerpt excerpt, int face) {
    try {
      int[] faces = Arrays.stream(selection.faces()).map(excerpt::face).toArray();
      MeshEdit edit = operation.apply(excerpt.mesh(), MeshSelection.ofFaces(faces));
      Topology after = edit.mesh().topology();
      return Crowding.isSound(after, edit.newFace(excerpt.face(face)))
          && Crowding.unsoundFaces(after) < Crowding.unsoundFaces(excerpt.mesh().topology());
    } catch (EditException doesNotApply) {
      return false;
    }
  }
}
