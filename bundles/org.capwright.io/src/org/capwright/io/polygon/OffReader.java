package org.capwright.io.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.capwright.io.FormatReader;
import org.capwright.io.Imported;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;

/** Reads Geomview's OFF, as text. Colours, normals and texture coordinates are left out. */
public final class OffReader implements FormatReader<ControlMesh> {
  /** Some programs put no blank between the keyword and the first count. */
  private static final Pattern KEYWORD = Pattern.compile("(?:ST)?C?N?(4?n?)(?i:OFF)(\\d*)");

  private record Counts(int vertices, int faces) {}

  @Override
  public Imported<ControlMesh> read(Path file, Progress progress) throws IOException {
    try (var in = new WordReader(file, Set.of(), progress)) {
      Counts counts = readHeader(in);
      var mesh = new MeshCollector(file);
      mesh.requireWithinLimit(counts.vertices, "vertices", in.line());
      mesh.requireWithinLimit(counts.faces, "faces", in.line());
      for (int vertex = 0; vertex < counts.vertices; vertex++) {
        advance(in, vertex, counts.vertices, "vertices");
        mesh.addNode(MeshCollector.point(in, 0), in.line());
      }
      for (int face = 0; face < counts.faces; face++) {
        advance(in, face, counts.faces, "faces");
        readFace(in, mesh);
      }
      if (in.next()) {
        mesh.note(in.line(), "lines beyond the header's counts are ignored");
      }
      return mesh.withNotes(mesh.build(MeshCollector.FROM_ONE));
    }
  }

  private static Counts readHeader(WordReader in) throws IOException {
    if (!in.next()) {
      throw in.fileFault("the file is empty; export the mesh again");
    }
    List<String> counts = in.words();
    Matcher keyword = KEYWORD.matcher(in.word(0));
    if (keyword.matches()) {
      if (!keyword.group(1).isEmpty() || counts.contains("BINARY")) {
        throw in.fault("only text OFF in three dimensions is read; export the mesh as that");
      }
      counts.set(0, keyword.group(2));
      counts.remove("");
      if (counts.isEmpty() && in.next()) {
        counts = in.words();
      }
    }
    if (counts.size() < 2 || !(counts.get(0) + counts.get(1)).matches("\\d+")) {
      throw in.fault("an OFF file starts with \"OFF\" and the numbers of vertices and faces");
    }
    return new Counts(in.integer(counts.get(0)), in.integer(counts.get(1)));
  }

  private static void advance(WordReader in, int done, int total, String things)
      throws IOException {
    if (!in.next()) {
      throw in.fault(
          "the file ends after " + done + " of its " + total + " " + things + "; export it again");
    }
  }

  private static void readFace(WordReader in, MeshCollector mesh) {
    int size = in.integer(in.word(0));
    if (size >= in.wordCount()) {
      throw in.fault(
          "the face should have " + size + " vertices, but lists " + (in.wordCount() - 1));
    }
    for (int k = 1; k <= size; k++) {
      int node = in.integer(in.word(k));
      if (node < 0 || node >= mesh.nodeCount()) {
        throw in.fault(
            "there is no vertex " + node + "; OFF counts them from 0 to " + (mesh.nodeCount() - 1));
      }
      mesh.addCorner(node, in.line());
    }
    mesh.endFace(in.line());
  }
}
