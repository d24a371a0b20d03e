package org.capwright.io.polygon;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.capwright.io.ExportOptions;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.Box;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;

/**
 * Writes a surface as STL triangles, each solid facing outwards and each void inwards. The file is
 * binary, unless single precision would use up the chord tolerance; then it is text with every
 * digit.
 */
public final class StlWriter extends TriangleWriter {
  static final int HEADER_SIZE = 80;
  static final int FACET_SIZE = 50;

  private static final double MOST_ROUNDING_OF_TOLERANCE = 0.1;

  @Override
  public void write(
      Surface surface,
      ExportOptions options,
      OutputStream out,
      Progress progress,
      Consumer<String> notes)
      throws IOException {
    Box bounds = surface.bounds();
    double tolerance = chordTolerance(bounds, options);
    double rounding = Math.ulp((float) bounds.largestCoordinate());
    String title =
        "Capwright UNITS=" + options.unit().symbol() + " " + AsciiWriter.printable(options.name());
    boolean isBinary =
        rounding <= MOST_ROUNDING_OF_TOLERANCE * Math.min(tolerance, bounds.diagonal());
    Tessellation mesh = tessellate(surface, tolerance, isBinary ? rounding : 0, notes);
    var facets = new Facets(surface, mesh, progress.part(0, 0.2));
    if (isBinary) {
      writeBinary(facets, title, out, progress.part(0.2, 1));
    } else {
      writeText(facets, title, out, progress.part(0.2, 1));
    }
  }

  private static void writeBinary(Facets facets, String title, OutputStream out, Progress progress)
      throws IOException {
    out.write(Arrays.copyOf(title.getBytes(StandardCharsets.US_ASCII), HEADER_SIZE));
    ByteBuffer bytes = ByteBuffer.allocate(FACET_SIZE).order(ByteOrder.LITTLE_ENDIAN);
    out.write(bytes.putInt(facets.count()).array(), 0, Integer.BYTES);
    for (int facet = 0; facet < facets.count(); facet++) {
      progress.report((double) facet / facets.count());
      bytes.clear();
      for (double value : facets.normalAndCorners(facet)) {
        bytes.putFloat((float) value);
      }
      out.write(bytes.array());
    }
  }

  private static void writeText(Facets facets, String title, OutputStream out, Progress progress)
      throws IOException {
    var text = new AsciiWriter(out);
    text.line("solid " + title);
    for (int facet = 0; facet < facets.count(); facet++) {
      progress.report((double) facet / facets.count());
      double[] values = facets.normalAndCorners(facet);
      text.line("facet normal " + AsciiWriter.triple(values, 0, " "));
      text.line("outer loop");
      for (int at = 3; at < values.length; at += 3) {
        text.line("vertex " + AsciiWriter.triple(values, at, " "));
      }
      text.line("endloop");
      text.line("endfacet");
    }
    text.line("endsolid " + title);
  }
}
