package org.capwright.model;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Symmetry;

/** Adds their partners to nodes and faces, if a document has mirror symmetry. */
final class MirrorImages {
  private final Document document;
  private Optional<Symmetry> found = Optional.empty();

  MirrorImages(Document document) {
    this.document = document;
  }

  Placement addedTo(Placement wanted) {
    return pairs()
        .map(pairs -> Placement.of(pairs.mirrorMove(wanted.nodes(), wanted.positions())))
        .orElse(wanted);
  }

  MeshSelection addedTo(MeshSelection selection) {
    return pairs()
        .map(
            pairs ->
                selection.with(
                    new MeshSelection(
                        images(selection.nodes(), pairs::nodeImage),
                        new int[0],
                        images(selection.faces(), pairs::faceImage))))
        .orElse(selection);
  }

  /** The partners are found when first needed, and hold until the mesh or the plane changes. */
  void forget() {
    found = Optional.empty();
  }

  private Optional<Symmetry> pairs() {
    if (found.isEmpty()) {
      found =
          document.mirror().flatMap(plane -> document.mesh().map(mesh -> Symmetry.of(mesh, plane)));
    }
    return found;
  }

  private static int[] images(int[] places, IntUnaryOperator image) {
    return IntStream.of(places).map(image).filter(at -> at != Topology.NONE).toArray();
  }
}
