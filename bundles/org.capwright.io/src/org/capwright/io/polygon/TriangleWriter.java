package org.capwright.io.polygon;

import org.capwright.io.ExportOptions;
import org.capwright.io.FormatWriter;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Surface;

/** Writes a surface as triangles. */
abstract class TriangleWriter implements FormatWriter<Surface> {
  /** The tolerance if none is given, as a share of the bounding box's diagonal. */
  private static final double DEFAULT_SHARE = 2e-4;

  @Override
  public final Class<Surface> contentType() {
    return Surface.class;
  }

  /** Returns how far the triangles may lie from the surface. */
  static double chordTolerance(Box bounds, ExportOptions options) {
    if (bounds.diagonal() == 0) {
      throw new InputException("the surface has no extent, so there is nothing to write");
    }
    return options.chordTolerance().orElse(DEFAULT_SHARE * bounds.diagonal());
  }
}
