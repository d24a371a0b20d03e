package org.capwright.viewport;

/**
 * What a {@link Scene} can show besides the surface. All but the nets and the grid are on at first.
 */
public enum Layer {
  /** The control mesh, with selection and hover. */
  CAGE,
  /** The Bézier net of each patch. */
  NETS,
  /** The surface's borders and creases. */
  EDGES,
  TRIAD,
  LEGEND,
  ANTIALIASING,
  /** The ground grid. */
  GRID,
  /** The reference images. */
  IMAGES
}
