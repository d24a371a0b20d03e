package org.capwright.io.polygon;

import static org.capwright.io.polygon.MeshCollector.NO_LINE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.capwright.io.FormatReader;
import org.capwright.io.Imported;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.PointMerger;
import org.capwright.mesh.ControlMesh;

/** Reads STL, text or binary. Corners at the same place become one node; normals are left out. */
public final class StlReader implements FormatReader<ControlMesh> {
  private static final int FIRST_FACET = StlWriter.HEADER_SIZE + Integer.BYTES;
  private static final int HEAD_SIZE = 4096;

  /** A binary file's header may start with "solid" too, so that word proves nothing. */
  private static final Pattern TEXT =
      Pattern.compile("[\r\n]\\s*(?:facet|end\\s*solid)", Pattern.CASE_INSENSITIVE);

  private static final Pattern OTHER_KEYWORD =
      Pattern.compile("(end)?(solid.*|facet|loop)|facetnormal|outer(loop)?|color");

  @Override
  public Imported<ControlMesh> read(Path file, Progress progress) throws IOException {
    var mesh = new MeshCollector(file);
    Map<Integer, String> solids = new HashMap<>();
    long size = Files.size(file);
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
      bytes.mark(HEAD_SIZE);
      byte[] head = bytes.readNBytes(HEAD_SIZE);
      bytes.reset();
      long count =
          head.length < FIRST_FACET
              ? -1
              : Integer.toUnsignedLong(littleEndian(head).getInt(StlWriter.HEADER_SIZE));
      long spare = size - FIRST_FACET - count * StlWriter.FACET_SIZE;
      String start = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
      if ((count < 0 || spare != 0) && TEXT.matcher(start).find()) {
        readText(file, mesh, solids, progress);
      } else {
        requireWhole(mesh, size, count, spare);
        readBinary(bytes, count, mesh, progress);
      }
    }
    return mesh.withObjects(mesh.build(""), solids);
  }

  private static void requireWhole(MeshCollector mesh, long size, long count, long spare) {
    if (count < 0) {
      String cause = size == 0 ? "the file is empty" : "the file is too short to be STL";
      throw mesh.fault(NO_LINE, cause + "; export the mesh again");
    }
    if (spare < 0) {
      throw mesh.fault(
          NO_LINE,
          "the header claims "
              + count
              + " triangles, but the file holds "
              + (size - FIRST_FACET) / StlWriter.FACET_SIZE
              + "; it is cut short or is not STL");
    }
    mesh.requireWithinLimit(count, "faces", NO_LINE);
    if (spare >= StlWriter.FACET_SIZE) {
      mesh.note(NO_LINE, spare + " bytes beyond the header's count of triangles are ignored");
    }
  }

  private static void readBinary(
      InputStream bytes, long count, MeshCollector mesh, Progress progress) throws IOException {
    var merger = new PointMerger(0);
    bytes.skipNBytes(FIRST_FACET);
    for (long facet = 0; facet < count; facet++) {
      progress.report((double) facet / count);
      ByteBuffer values = littleEndian(bytes.readNBytes(StlWriter.FACET_SIZE));
      values.position(3 * Float.BYTES);
      for (int corner = 0; corner < 3; corner++) {
        double[] point = {values.getFloat(), values.getFloat(), values.getFloat()};
        addCorner(mesh, merger, point, NO_LINE);
      }
      mesh.endFace(NO_LINE);
    }
  }

  private static void readText(
      Path file, MeshCollector mesh, Map<Integer, String> solids, Progress progress)
      throws IOException {
    var merger = new PointMerger(0);
    try (var in = new WordReader(file, Set.of("solid", "endsolid", "end"), progress)) {
      String keyword = "";
      boolean inLoop = false;
      while (in.next()) {
        keyword = keyword(in);
        if (keyword.equals("vertex")) {
          addCorner(mesh, merger, MeshCollector.point(in, 1), in.line());
        } else if (!OTHER_KEYWORD.matcher(keyword).matches()) {
          throw in.fault(WordReader.quote(in.word(0)) + " is not a word of STL; correct the line");
        } else if (inLoop) {
          mesh.endFace(in.line());
        }
        if (keyword.equals("solid")) {
          solids.put(mesh.faceCount(), in.name());
        }
        inLoop = keyword.equals("vertex");
      }
      if (!keyword.startsWith("endsolid")) {
        throw in.fault("the file ends without \"endsolid\", so it is cut short; export it again");
      }
    }
  }

  /** Some programs write "end loop", "end facet" and "end solid". */
  private static String keyword(WordReader in) {
    boolean isSplit = in.wordCount() > 1 && in.word(0).equalsIgnoreCase("end");
    return (isSplit ? in.word(0) + in.word(1) : in.word(0)).toLowerCase(Locale.ROOT);
  }

  private static void addCorner(MeshCollector mesh, PointMerger merger, double[] point, int line) {
    int node = merger.add(point[0], point[1], point[2]);
    if (node == mesh.nodeCount()) {
      mesh.addNode(point, line);
    }
    mesh.addCorner(node, line);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
