package org.capwright.surfacing.construction;

/**
 * Covers an irregular place of a mesh with Bézier patches.
 *
 * <p>Each place is offered to the constructions in turn until one makes a claim. To pass, return
 * without one. One instance serves all meshes, possibly on several threads at once.
 */
public interface Construction {
  /** Offers a control face that is not a quad. Faces are offered before nodes. */
  default void coverFace(Neighbourhood mesh, int face, Claim claim) {}

  /**
   * Offers the faces around a control node where some are triangles and any others quads, such as a
   * pole. These come after the single faces, and before the fans of quads.
   */
  default void coverTriangleFan(Neighbourhood mesh, Fan fan, Claim claim) {}

  /**
   * Offers the quads around an irregular node. If nobody takes them, they are refined by a
   * Catmull–Clark step and offered again; after two steps the fan is isolated.
   */
  default void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {}
}
