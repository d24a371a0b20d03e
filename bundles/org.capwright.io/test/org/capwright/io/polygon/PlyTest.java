package org.capwright.io.polygon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.capwright.io.polygon.ObjReaderTest.ROOF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Imported;
import org.capwright.io.Shapes;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyTest {
  private static final String HEADER =
      """
      ply
      format ascii 1.0
      comment from C:\\café\\
      element vertex 5
      property uchar red
      property float x
      property float32 y
      property double z
      element face 2
      property list uint8 int vertex_indices
      property list uchar short marks
      end_header
      """;
  private static final String TEXT =
      HEADER
          + "9 0 0 0\n9 1.5 0 0\n9 1.5 1 0\n9 0 1 0\n9 3 0.5 -0.25\n4 0 1 2 3 1 7\n3 1 4 2 1 7\n";

  @TempDir Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        TEXT,
        TEXT.replace("\n", "\r\n").strip(),
        TEXT + "\0",
        TEXT.replace('.', ',').replace("vertex_indices", "vertex_index"),
        binary(ByteOrder.LITTLE_ENDIAN, "\n"),
        binary(ByteOrder.BIG_ENDIAN, "\r\n"),
        binary(ByteOrder.BIG_ENDIAN, "\n"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsEverySpellingAsTheSameMesh(String bytes) throws IOException {
    assertEquals(new Imported<>(ROOF, List.of()), read(bytes));
  }

  static Stream<Arguments> faults() {
    String binary = binary(ByteOrder.BIG_ENDIAN, "\n");
    return Stream.of(
        arguments("", ": the file is empty"),
        arguments("OFF\n", ":1: a PLY file starts with"),
        arguments(HEADER.replace("end_header\n", ""), ":11: the file ends before"),
        arguments(TEXT.replace("vertex 5", "vertex 9999999"), ":4: the header claims 9999999"),
        arguments(TEXT.replace("face 2", "face 3"), ": the file holds less than its header"),
        arguments(TEXT.replace("double z", "double w"), ":4: vertices need x, y and z"),
        arguments(TEXT.replace("9 3 0.5", "9 nan 0.5"), ":17: \"nan\" is not a finite number"),
        arguments(TEXT.replace("9 0 1 0", "9 0 1"), ":16: the line has fewer values"),
        arguments(TEXT.replace("3 1 4", "3 1 5"), ":19: face 2 uses node 6"),
        arguments(binary.substring(0, binary.length() - 1), ": the file holds less"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesFileLineAndCause(String bytes, String expected) {
    String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
    assertTrue(message.startsWith(folder.resolve("roof.ply") + expected), message);
  }

  @Test
  void aWrittenSurfaceHasTheTrianglesOfItsObjFile() throws IOException {
    PatchSurface cushion = new Shapes().cushion(0, 1).build();
    ExportOptions options = ExportOptions.DEFAULT.withName("a\nend_header\né");
    String obj = Shapes.text(new ObjSurfaceWriter(), cushion, options);
    assertEquals(
        new ObjReader()
            .read(Files.writeString(folder.resolve("a.obj"), obj), Progress.NONE)
            .content(),
        read(Shapes.text(new PlyWriter(), cushion, options)).content());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 3 0 2 1 4",
        "10 3 0 2 1 -1 2 1 4 -1 -1",
        "8 3 0 2 1 1 1 2 4",
        "8 3 0 2 1 4294967295 2 1 4"
      })
  void readsStripsAsTrianglesThatFaceOneWay(String strips) throws IOException {
    String text =
        TEXT.replace("face 2", "tristrips 1")
            .replace("uint8 int", "int int")
            .replace("4 0 1 2 3 1 7\n3 1 4 2", strips);
    Imported<ControlMesh> read = read(text);
    assertEquals(List.of(), read.notes());
    Topology mesh = read.content().topology();
    assertEquals(3, mesh.faceCount());
    for (int[] border : new int[][] {{0, 1}, {1, 4}, {4, 2}, {2, 3}, {3, 0}}) {
      assertEquals(border[0], mesh.node(mesh.findEdge(border[0], border[1])));
    }
  }

  /** Its first byte after the header is a line feed. */
  private static String binary(ByteOrder order, String lineEnding) {
    ByteBuffer bytes = ByteBuffer.allocate(200).order(order);
    for (int node = 0; node < 5; node++) {
      double[] point = ROOF.position(node);
      bytes.put((byte) '\n').putFloat((float) point[0]).putFloat((float) point[1]);
      bytes.putDouble(point[2]);
    }
    for (int face = 0; face < 2; face++) {
      bytes.put((byte) ROOF.topology().faceSize(face));
      for (int node : ROOF.topology().faceNodes(face)) {
        bytes.putInt(node);
      }
      bytes.put((byte) 1).putShort((short) 7);
    }
    String format = order == ByteOrder.BIG_ENDIAN ? "binary_big_endian" : "binary_little_endian";
    return HEADER.replace("ascii", format).replace("\n", lineEnding)
        + new String(bytes.array(), 0, bytes.position(), ISO_8859_1);
  }

  private Imported<ControlMesh> read(String bytes) throws IOException {
    Path file = Files.writeString(folder.resolve("roof.ply"), bytes, ISO_8859_1);
    return new PlyReader().read(file, Progress.NONE);
  }
}
