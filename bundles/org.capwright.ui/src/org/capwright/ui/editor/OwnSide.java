package org.capwright.ui.editor;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.mesh.support.Points;
import org.capwright.model.DocumentState;

/**
 * Under symmetry an operation selects its faces on all sides, which would put the gizmo between
 * them. A user who has picked one side goes on with that.
 */
final class OwnSide {
  private OwnSide() {}

  static MeshSelection of(
      DocumentState before, MeshSelection picked, DocumentState after, MeshSelection result) {
    if (picked.isEmpty() || result.faces().length == 0) {
      return result;
    }
    ControlMesh old = before.content().mesh().orElseThrow();
    return before
        .symmetry()
        .filter(symmetry -> isApartFromImages(picked, symmetry, old.topology()))
        .flatMap(any -> after.symmetry())
        .map(
            symmetry ->
                nearest(
                    result,
                    Points.mean(old, picked.allNodes(old.topology())),
                    symmetry,
                    after.content().mesh().orElseThrow()))
        .orElse(result);
  }

  /** Faces that run on into their images, as those that fill a hole may, stay together. */
  private static MeshSelection nearest(
      MeshSelection all, double[] place, Symmetry symmetry, ControlMesh mesh) {
    Comparator<Integer> byDistance =
        Comparator.comparingDouble(
            face -> Vectors.distance(place, Points.mean(mesh, mesh.topology().faceNodes(face))));
    var own =
        MeshSelection.ofFaces(
            IntStream.of(all.faces())
                .filter(
                    face ->
                        IntStream.iterate(
                                symmetry.faceImage(face),
                                image -> image != face && image != Topology.NONE,
                                symmetry::faceImage)
                            .allMatch(image -> byDistance.compare(face, image) <= 0))
                .toArray());
    return !own.isEmpty() && isApartFromImages(own, symmetry, mesh.topology()) ? own : all;
  }

  private static boolean isApartFromImages(
      MeshSelection selection, Symmetry symmetry, Topology mesh) {
    Set<Integer> nodes = IntStream.of(selection.allNodes(mesh)).boxed().collect(Collectors.toSet());
    return nodes.stream()
        .noneMatch(
            node ->
                IntStream.of(symmetry.orbit(node))
                    .anyMatch(image -> image != node && nodes.contains(image)));
  }
}
