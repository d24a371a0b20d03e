package org.capwright.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Remedy;

/**
 * A fold or a degenerate point, with what is found to cause it.
 *
 * @param elements the node at fault, or else the face
 * @param description a clause that names the cause and the place
 */
public record Diagnosis(
    Defect defect,
    Cause cause,
    MeshSelection elements,
    String description,
    Optional<Remedy> remedy) {
  /** Why a surface is not regular. */
  public enum Cause {
    /** It turns back on itself. */
    FOLD,
    /** An inner node has only two edges. */
    TWO_EDGES,
    /** The ends of an edge lie at the same place. */
    SAME_PLACE,
    /** It has no normal, and the mesh shows no reason. */
    NO_NORMAL
  }

  /**
   * Looks for a surface's defects and their causes.
   *
   * @param mesh the mesh whose faces the surface covers, if edits of that could mend it
   */
  public static List<Diagnosis> of(Surface surface, Optional<ControlMesh> mesh, Progress progress) {
    List<Diagnosis> found = new ArrayList<>();
    for (Defect defect : surface.defects(progress)) {
      int face = surface.face(defect.patch());
      boolean isFold = defect.kind() == Defect.Kind.FOLD;
      var plain =
          new Diagnosis(
              defect,
              isFold ? Cause.FOLD : Cause.NO_NORMAL,
              MeshSelection.ofFaces(face),
              (isFold ? "the surface folds" : "the surface degenerates") + " at face " + (face + 1),
              Optional.empty());
      found.add(
          mesh.filter(any -> !isFold)
              .flatMap(control -> inMesh(defect, control, face))
              .orElse(plain));
    }
    return found;
  }

  /** Returns a clause for each cause, with its first place and what to do. */
  public static List<String> warnings(List<Diagnosis> all) {
    Map<Cause, List<Diagnosis>> byCause =
        all.stream()
            .collect(
                Collectors.groupingBy(Diagnosis::cause, LinkedHashMap::new, Collectors.toList()));
    return byCause.values().stream().map(Diagnosis::warning).toList();
  }

  private static String warning(List<Diagnosis> alike) {
    Diagnosis first = alike.get(0);
    boolean several = alike.stream().anyMatch(other -> !other.elements.equals(first.elements));
    return first.description
        + (several ? ", and likewise elsewhere" : "")
        + first
            .remedy
            .map(
                help ->
                    " (to "
                        + help.advice().toLowerCase(Locale.ROOT)
                        + ", use the workbench's Surface Quality view)")
            .orElse("");
  }

  private static Optional<Diagnosis> inMesh(Defect defect, ControlMesh control, int face) {
    Topology mesh = control.topology();
    for (int k = 0; k < mesh.faceSize(face); k++) {
      int corner = mesh.faceCorner(face) + k;
      int node = mesh.node(corner);
      int end = mesh.endNode(corner);
      if (mesh.valence(node) == 2 && !mesh.isBoundaryNode(node)) {
        var remedy =
            new Remedy(
                MeshOperations.dissolve(),
                MeshSelection.ofNodes(node),
                "Dissolve node " + (node + 1));
        String text =
            "node " + (node + 1) + " has only two edges, so the surface has no normal there";
        return Optional.of(
            new Diagnosis(defect, Cause.TWO_EDGES, remedy.selection(), text, Optional.of(remedy)));
      }
      if (IntStream.range(0, 3)
          .allMatch(axis -> control.coordinate(node, axis) == control.coordinate(end, axis))) {
        String nodes = "nodes " + (Math.min(node, end) + 1) + " and " + (Math.max(node, end) + 1);
        var remedy =
            new Remedy(MeshOperations.weld(), MeshSelection.ofEdges(corner), "Weld " + nodes);
        String text = nodes + " lie at the same place, so the surface has a point with no normal";
        return Optional.of(
            new Diagnosis(
                defect,
                Cause.SAME_PLACE,
                MeshSelection.ofNodes(Math.min(node, end)),
                text,
                Optional.of(remedy)));
      }
    }
    return Optional.empty();
  }
}
