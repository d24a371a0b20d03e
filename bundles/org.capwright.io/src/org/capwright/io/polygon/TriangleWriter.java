package org.capwright.io.polygon;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.capwright.io.ExportOptions;
import org.capwright.io.FormatWriter;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;

/** Writes a surface as triangles. */
abstract class TriangleWriter implements FormatWriter<Surface> {
  /** The tolerance if none is given, as a share of the bounding box's diagonal. */
  private static final double DEFAULT_SHARE = 2e-4;

  @Override
  public final Class<Surface> contentType() {
    return Surface.class;
  }

  @Override
  public void write(Surface surface, ExportOptions options, OutputStream out, Progress progress)
      throws IOException {
    write(surface, options, out, progress, note -> {});
  }

  @Override
  public abstract void write(
      Surface surface,
      ExportOptions options,
      OutputStream out,
      Progress progress,
      Consumer<String> notes)
      throws IOException;

  /**
   * Returns the triangles, and tells the user if they miss their tolerance.
   *
   * @param rounding how much of the tolerance the file's numbers will use up
   */
  static Tessellation tessellate(
      Surface surface, double tolerance, double rounding, Consumer<String> notes) {
    Tessellation mesh = surface.tessellateWithin(tolerance - rounding);
    double deviation = mesh.deviationBeyondTolerance().orElse(0);
    if (deviation > tolerance) {
      notes.accept(
          String.format(
              Locale.ROOT,
              "the triangles may lie up to %.3g from the surface where it bends most tightly, which is more than the chord tolerance of %.3g",
              deviation,
              tolerance));
    }
    return mesh;
  }

  /** Returns how far the triangles may lie from the surface. */
  static double chordTolerance(Box bounds, ExportOptions options) {
    if (bounds.diagonal() == 0) {
      throw new InputException("the surface has no extent, so there is nothing to write");
    }
    return options.chordTolerance().orElse(DEFAULT_SHARE * bounds.diagonal());
  }
}
