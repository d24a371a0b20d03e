package org.capwright.surfacing.refine;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a corner of any level lies, in terms that outlive an edit elsewhere in the mesh.
 *
 * @param face the control face
 * @param part the part of it, if it was split
 */
public record Site(int face, BaseMesh.@Nullable Part part, Descent descent) {
  /** Names the corner's face: f12 is control face 12, f12b a split part, f12.3 a third quarter. */
  public String name() {
    BaseMesh.Part split = part;
    return "f" + (face + 1) + (split == null ? "" : split.letters()) + descent.name();
  }
}
