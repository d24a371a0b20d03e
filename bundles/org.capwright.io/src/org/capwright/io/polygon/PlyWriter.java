package org.capwright.io.polygon;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.capwright.io.ExportOptions;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.Vectors;

/**
 * Writes a surface as triangles in binary PLY, with coordinates of double precision. A vertex has
 * one normal, so on a crease it gets the mean of those that meet there.
 */
public final class PlyWriter extends TriangleWriter {

  @Override
  public void write(
      Surface surface,
      ExportOptions options,
      OutputStream out,
      Progress progress,
      Consumer<String> notes)
      throws IOException {
    Tessellation mesh = tessellate(surface, chordTolerance(surface.bounds(), options), 0, notes);
    writeHeader(new AsciiWriter(out), mesh, options);
    int[] points = mesh.points();
    double[] normals = new double[3 * mesh.pointCount()];
    for (int at = 0; at < 3 * points.length; at++) {
      normals[3 * points[at / 3] + at % 3] += mesh.normals()[at];
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(3 * (Double.BYTES + Float.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    for (int vertex = 0, written = 0; vertex < points.length; vertex++) {
      progress.report(0.5 * vertex / points.length);
      if (points[vertex] == written) {
        bytes.clear();
        for (int axis = 0; axis < 3; axis++) {
          bytes.putDouble(mesh.positions()[3 * vertex + axis]);
        }
        for (double part :
            Vectors.unit(Arrays.copyOfRange(normals, 3 * written, 3 * written + 3))) {
          bytes.putFloat((float) part);
        }
        written++;
        out.write(bytes.array());
      }
    }
    int[] triangles = mesh.triangles();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      progress.report(0.5 + 0.5 * triangle / mesh.triangleCount());
      bytes.clear().put((byte) 3);
      for (int at = 3 * triangle; at < 3 * triangle + 3; at++) {
        bytes.putInt(points[triangles[at]]);
      }
      out.write(bytes.array(), 0, bytes.position());
    }
  }

  private static void writeHeader(AsciiWriter text, Tessellation mesh, ExportOptions options)
      throws IOException {
    text.line("ply");
    text.line("format binary_little_endian 1.0");
    text.line("comment Capwright surface, unit: " + options.unit().symbol());
    // Some readers look for the header's end anywhere in its text.
    text.line(
        "comment name: "
            + AsciiWriter.printable(options.name()).replace("end_header", "end header"));
    text.line("element vertex " + mesh.pointCount());
    for (String property : new String[] {"double ", "float n"}) {
      for (char axis = 'x'; axis <= 'z'; axis++) {
        text.line("property " + property + axis);
      }
    }
    text.line("element face " + mesh.triangleCount());
    text.line("property list uchar int vertex_indices");
    text.line("end_header");
  }
}
