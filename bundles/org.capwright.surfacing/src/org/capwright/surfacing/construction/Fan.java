package org.capwright.surfacing.construction;

/**
 * The faces around an irregular node: quads, but in {@link Construction#coverTriangleFan}.
 *
 * @param corners their corners at the node, counter-clockwise; at a boundary or dart, the first
 *     corner's edge is the boundary or sharp edge. Do not write to them.
 * @param isolated whether they are quads whose other nodes are all regular
 */
public record Fan(Kind kind, int[] corners, boolean isolated) {
  /** What the surface does at the node. */
  public enum Kind {
    /** The quads close up around the node, with no sharp edge. */
    SMOOTH,
    /** A boundary or a crease runs through the node; the fan is one side of it. */
    BOUNDARY,
    /** A crease ends at the node, and the quads close up around it. */
    DART,
    /** The surface has a sharp corner at the node; the fan holds all its quads. */
    CORNER
  }

  /** Returns the number of faces. */
  public int size() {
    return corners.length;
  }
}
