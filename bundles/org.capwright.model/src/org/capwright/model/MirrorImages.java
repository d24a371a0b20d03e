package org.capwright.model;

import java.util.Optional;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Symmetry;

/** Adds their partners to nodes and faces, if a document has symmetry. */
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
    return pairs().map(pairs -> selection.with(pairs.image(selection))).orElse(selection);
  }

  /** The partners are found when first needed, and hold until the mesh or the plane changes. */
  void forget() {
    found = Optional.empty();
  }

  private Optional<Symmetry> pairs() {
    if (found.isEmpty() && document.hasSymmetry()) {
      found = document.state().symmetry();
    }
    return found;
  }
}
