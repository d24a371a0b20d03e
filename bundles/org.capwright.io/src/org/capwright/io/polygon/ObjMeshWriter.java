package org.capwright.io.polygon;

import java.io.IOException;
import java.io.OutputStream;
import org.capwright.io.ExportOptions;
import org.capwright.io.FormatWriter;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Writes a control mesh as OBJ, with its sharpness and holes as OpenSubdiv's tags. */
public final class ObjMeshWriter implements FormatWriter<ControlMesh> {
  @Override
  public Class<ControlMesh> contentType() {
    return ControlMesh.class;
  }

  @Override
  public void write(ControlMesh mesh, ExportOptions options, OutputStream out, Progress progress)
      throws IOException {
    var text = new AsciiWriter(out);
    Topology topology = mesh.topology();
    writeHeader(out, "control mesh", options);
    for (int node = 0; node < topology.nodeCount(); node++) {
      text.line("v " + AsciiWriter.triple(mesh.position(node), 0, " "));
    }
    for (int face = 0; face < topology.faceCount(); face++) {
      progress.report((double) face / topology.faceCount());
      if (face > 0 && !options.partName(face).equals(options.partName(face - 1))) {
        ObjNames.write(objectOf(face, options), out);
      }
      var line = new StringBuilder("f");
      for (int node : topology.faceNodes(face)) {
        line.append(' ').append(node + 1);
      }
      text.line(line.toString());
    }
    SharpTags.write(topology, text);
  }

  /** OBJ has no statement for the unit, so a comment gives it. */
  static void writeHeader(OutputStream out, String content, ExportOptions options)
      throws IOException {
    new AsciiWriter(out).line("# Capwright " + content + ", unit: " + options.unit().symbol());
    ObjNames.write(objectOf(0, options), out);
  }

  /** Returns the name of a face's part or, without one, the model's as one word. */
  static String objectOf(int face, ExportOptions options) {
    String name = options.partName(face);
    return name.isEmpty() ? options.name().replaceAll("[\\p{Z}\\p{C}#\\\\]", "_") : name;
  }
}
