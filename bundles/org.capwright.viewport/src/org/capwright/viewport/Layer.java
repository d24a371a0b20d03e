package org.capwright.viewport;

/**
 * What a {@link Scene} can show besides the surface. The cage, edges, triad, legend, anti-aliasing,
 * images and references are on at first.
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
  IMAGES,
  /** The scans and surfaces to model against. */
  REFERENCES,
  /** Curvature combs on the section and on the selected edges. */
  COMBS,
  /** The frame and the arrow by which a section plane is dragged. */
  PLANE,
  /** The view cube. */
  CUBE
}
