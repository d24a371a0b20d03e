package org.capwright.model;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshSelection;

/** Cuts a state down to some of its bodies. */
final class SelectedBodies {
  private SelectedBodies() {}

  /** Keeps the bodies that a selection touches, and their cavities. */
  static DocumentState of(
      DocumentState state, MeshSelection selection, Surface surface, Progress progress) {
    var kept = new BitSet();
    state.bodies(selection).forEach(body -> IntStream.of(body.faces()).forEach(kept::set));
    if (kept.isEmpty()) {
      throw new InputException("No body is selected");
    }
    Bodies solids = Bodies.of(surface, progress);
    int[] cavities =
        IntStream.range(0, solids.partCount())
            .filter(part -> kept.get(solids.firstFace(part)))
            .flatMap(part -> solids.voidsOf(part).stream().mapToInt(solids::firstFace))
            .toArray();
    state
        .bodies(MeshSelection.ofFaces(cavities))
        .forEach(body -> IntStream.of(body.faces()).forEach(kept::set));
    ControlMesh mesh = PreparedEdit.mesh(state);
    var draft = new Draft(mesh);
    IntStream.range(0, mesh.topology().faceCount())
        .filter(face -> !kept.get(face))
        .forEach(draft::removeFace);
    return PreparedEdit.carried(state, draft.finish()).withMirror(Optional.empty());
  }
}
