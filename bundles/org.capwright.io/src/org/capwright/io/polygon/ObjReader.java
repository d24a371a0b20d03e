package org.capwright.io.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.capwright.io.FormatReader;
import org.capwright.io.Imported;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.MendedMesh;

/**
 * Reads the polygons of a Wavefront OBJ file, with OpenSubdiv's crease, corner and hole tags. Parts
 * are named after objects or, if there are none, groups.
 */
public final class ObjReader implements FormatReader<ControlMesh> {
  private static final Set<String> NAMES = Set.of("g", "o", "usemtl", "mtllib", "usemap", "maplib");

  /** Statements that have no bearing on the shape, and so need no note. */
  private static final Set<String> APPEARANCE = Set.of("vt", "vn", "s", "mg");

  /** What programs write for faces that are in no group. */
  private static final Set<String> NO_GROUP = Set.of("default", "(null)", "off");

  private static final int MOST_NOTES = 8;
  private static final int LONGEST_PADDING = 16;

  @Override
  public Imported<ControlMesh> read(Path file, Progress progress) throws IOException {
    try (var in = new WordReader(file, NAMES, progress)) {
      var mesh = new MeshCollector(file);
      var tags = new SharpTags(in);
      Map<String, Integer> skipped = new LinkedHashMap<>();
      Map<Integer, String> objects = new HashMap<>();
      Map<Integer, String> groups = new HashMap<>();
      while (in.next()) {
        String keyword = keyword(in);
        switch (keyword) {
          case "v" -> readVertex(in, mesh);
          case "f", "fo" -> readFace(in, mesh);
          case "o" -> objects.put(mesh.faceCount(), in.name());
          case "g" -> groups.put(mesh.faceCount(), NO_GROUP.contains(in.name()) ? "" : in.name());
          case "t crease" -> tags.read(2);
          case "t corner" -> tags.read(1);
          case "t hole" -> tags.readHoles();
          default -> skip(keyword, in, skipped);
        }
      }
      MendedMesh mended = tags.applyTo(mesh.build(""), mesh.faceCount());
      skipped.forEach(
          (keyword, line) -> mesh.note(line, WordReader.quote(keyword) + " lines are ignored"));
      if (in.nulCount() > LONGEST_PADDING) {
        mesh.note(
            MeshCollector.NO_LINE,
            "the file ends in "
                + in.nulCount()
                + " zero bytes, as a crash leaves it; faces may be missing");
      }
      return objects.values().stream().allMatch(String::isEmpty)
          ? mesh.withNotes(mended).withNames(mended.names(PartNames.ofRuns(groups)))
          : mesh.withObjects(mended, objects);
    }
  }

  private static String keyword(WordReader in) {
    String first = in.word(0).toLowerCase(Locale.ROOT);
    boolean isTag = first.equals("t") && in.wordCount() > 1;
    return isTag ? "t " + in.word(1).toLowerCase(Locale.ROOT) : first;
  }

  private static void readVertex(WordReader in, MeshCollector mesh) {
    mesh.addNode(MeshCollector.point(in, 1), in.line());
    // A weight or a colour may follow. Anything else is a sign of lines that have run together.
    for (int k = 4; k < in.wordCount(); k++) {
      in.number(k);
    }
  }

  private static void readFace(WordReader in, MeshCollector mesh) {
    for (int k = 1; k < in.wordCount(); k++) {
      String word = in.word(k);
      int slash = word.indexOf('/');
      int index = in.integer(slash < 0 ? word : word.substring(0, slash));
      if (index == 0) {
        throw in.fault("there is no vertex 0; OBJ counts vertices from 1");
      }
      if (index < -mesh.nodeCount()) {
        throw in.fault(
            "index " + index + " goes back past the first vertex; correct it or add the vertices");
      }
      mesh.addCorner(index > 0 ? index - 1 : mesh.nodeCount() + index, in.line());
    }
    mesh.endFace(in.line());
  }

  private static void skip(String keyword, WordReader in, Map<String, Integer> skipped) {
    if (NAMES.contains(keyword) || APPEARANCE.contains(keyword)) {
      return;
    }
    // To skip a damaged vertex would renumber all those after it.
    if (keyword.matches("[vf][-+.,;\\d\\P{ASCII}].*")) {
      throw in.fault(WordReader.quote(in.word(0)) + " needs a plain blank after its first letter");
    }
    if (skipped.size() < MOST_NOTES) {
      skipped.putIfAbsent(keyword, in.line());
    }
  }
}
