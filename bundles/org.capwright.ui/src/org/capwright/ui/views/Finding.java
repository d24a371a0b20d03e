package org.capwright.ui.views;

import java.util.Optional;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Remedy;
import org.capwright.ui.support.Texts;

/**
 * A line of the Surface Quality view.
 *
 * @param elements one node or face, or nothing for the surface as a whole
 * @param point x, y and z of the spot on the surface, if there is one
 */
record Finding(
    String problem,
    MeshSelection elements,
    String detail,
    Optional<double[]> point,
    Optional<Remedy> remedy) {
  Finding(String problem, MeshSelection elements, String detail) {
    this(problem, elements, detail, Optional.empty(), Optional.empty());
  }

  static Finding general(String problem, String detail) {
    return new Finding(problem, MeshSelection.EMPTY, detail);
  }

  String place() {
    if (elements.isEmpty()) {
      return "";
    }
    return elements.nodes().length > 0
        ? Texts.get("Finding.node", elements.nodes()[0] + 1)
        : Texts.get("Finding.face", elements.faces()[0] + 1);
  }
}
