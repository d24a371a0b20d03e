package org.capwright.io.polygon;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.capwright.io.ExportOptions;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.IntList;

/**
 * Writes a surface as OBJ triangles with exact normals. Patches share the vertices on their seams,
 * but not the normals, so a crease stays crisp.
 */
public final class ObjSurfaceWriter extends TriangleWriter {

  @Override
  public void write(
      Surface surface,
      ExportOptions options,
      OutputStream out,
      Progress progress,
      Consumer<String> notes)
      throws IOException {
    Tessellation mesh = tessellate(surface, chordTolerance(surface.bounds(), options), 0, notes);
    var text = new AsciiWriter(out);
    ObjMeshWriter.writeHeader(out, "surface", options);
    int[] points = mesh.points();
    for (int vertex = 0, written = 0; vertex < mesh.vertexCount(); vertex++) {
      progress.report(0.8 * vertex / mesh.vertexCount());
      if (points[vertex] == written) {
        text.line("v " + AsciiWriter.triple(mesh.positions(), 3 * vertex, " "));
        written++;
      }
      text.line("vn " + AsciiWriter.triple(mesh.normals(), 3 * vertex, " "));
    }
    // The header has started the first face's object.
    var first = new IntList();
    Map<String, IntList> objects = new LinkedHashMap<>(Map.of(options.partName(0), first));
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      objects
          .computeIfAbsent(options.partName(surface.face(patch)), name -> new IntList())
          .add(patch);
    }
    int done = 0;
    for (IntList patches : objects.values()) {
      if (patches != first) {
        ObjNames.write(ObjMeshWriter.objectOf(surface.face(patches.get(0)), options), out);
      }
      for (int patch : patches.toArray()) {
        progress.report(0.8 + 0.2 * done++ / surface.patchCount());
        writeTriangles(mesh, patch, points, text);
      }
    }
  }

  private static void writeTriangles(Tessellation mesh, int patch, int[] points, AsciiWriter text)
      throws IOException {
    int[] triangles = mesh.triangles();
    for (int k = mesh.firstTriangle(patch); k < mesh.firstTriangle(patch + 1); k++) {
      var line = new StringBuilder("f");
      for (int at = 3 * k; at < 3 * k + 3; at++) {
        line.append(' ').append(points[triangles[at]] + 1).append("//").append(triangles[at] + 1);
      }
      text.line(line.toString());
    }
  }
}
