package org.capwright.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.PartNames;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.surfacing.scheme.Content;

/** Keeps the names of parts right while their faces are numbered anew. */
final class Naming {
  private Naming() {}

  /** Gives each connected part of a mesh one name. Other content has no parts until it is built. */
  static PartNames fitted(PartNames names, Content content) {
    return names.equals(PartNames.NONE)
        ? names
        : content.mesh().map(mesh -> names.byPart(mesh.topology().parts())).orElse(names);
  }

  /** A part takes the name that most of its faces had. */
  static PartNames afterEdit(PartNames names, MeshEdit edit) {
    Topology mesh = edit.mesh().topology();
    return names.equals(PartNames.NONE)
        ? names
        : PartNames.ofFaces(mesh.faceCount(), face -> names.of(edit.sourceFace(face)))
            .byPart(mesh.parts());
  }

  /**
   * Conversions and the schemes' own edits keep the parts in their order, if not the faces. A mesh
   * may have more after those: a GPT-spline's has a face at each vertex.
   */
  static PartNames afterReplacing(PartNames names, Content old, Content next) {
    if (names.runs().keySet().stream().allMatch(face -> face == 0)) {
      return names;
    }
    int[] before = parts(old);
    int[] after = parts(next);
    List<String> byPart = new ArrayList<>();
    for (int face = 0; face < before.length; face++) {
      if (before[face] == byPart.size()) {
        byPart.add(names.of(face));
      }
    }
    return PartNames.ofFaces(
        after.length, face -> after[face] < byPart.size() ? byPart.get(after[face]) : "");
  }

  /** Turns names by surface into names by patch; a surface has a patch for each knot span. */
  static PartNames ofPatches(PartNames names, BSplineModel model) {
    Map<Integer, String> starts = new HashMap<>();
    int[] firsts = firstPatches(model);
    for (int index = 0; index < firsts.length; index++) {
      starts.put(firsts[index], names.of(index));
    }
    return PartNames.ofRuns(starts);
  }

  /**
   * Takes names by patch to content that was made of the model. A mesh has a part for each surface,
   * but may have other faces than the knot spans.
   */
  static PartNames bySurface(PartNames names, BSplineModel model, Content content) {
    int[] firsts = firstPatches(model);
    int[] parts = parts(content);
    return parts.length == 0 || names.runs().keySet().stream().allMatch(face -> face == 0)
        ? names
        : PartNames.ofFaces(
            parts.length, face -> parts[face] < firsts.length ? names.of(firsts[parts[face]]) : "");
  }

  private static int[] firstPatches(BSplineModel model) {
    int[] firsts = new int[model.surfaces().size()];
    for (int index = 1; index < firsts.length; index++) {
      BSplineSurface before = model.surfaces().get(index - 1);
      firsts[index] =
          firsts[index - 1] + (before.u().breaks().length - 1) * (before.v().breaks().length - 1);
    }
    return firsts;
  }

  private static int[] parts(Content content) {
    return content.mesh().map(mesh -> mesh.topology().parts()).orElse(new int[0]);
  }
}
