package org.capwright.io.polygon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Imported;
import org.capwright.io.Shapes;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StlTest {
  private static final ControlMesh SQUARE =
      ControlMesh.of(
          new double[] {0, 0, 0, 1.5, 0, 0, 1.5, 1, 0, 0, 1, 0},
          List.of(new int[] {0, 1, 2}, new int[] {0, 2, 3}));
  private static final String FACET =
      "facet normal nan 0 1\n outer loop\nvertex %s\nvertex %s\nvertex %s\n endloop\nendfacet\n";
  private static final String TEXT =
      "solid a square\n"
          + FACET.formatted("0 0 0", "1.5 0 0", "1.5 1 0")
          + FACET.formatted("-0 0 0", "15e-1 1 0", "0 1 0")
          + "endsolid a square\n";

  @TempDir Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        TEXT,
        TEXT.toUpperCase(Locale.ROOT).replace("\n", "\r").strip(),
        TEXT.replace('.', ','),
        TEXT.replaceFirst("endfacet\n", "endfacet\nendsolid\nsolid\n"),
        TEXT.replaceAll("(?s).", "$0\0"),
        TEXT.replace("end", "end "),
        TEXT.replace("outer loop", "outerloop").replace("facet normal", "facetnormal"),
        TEXT + "\0\032",
        binary(2, 0),
        binary(2, 0) + "\r\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsEverySpellingAsTheSameWeldedMesh(String bytes) throws IOException {
    assertEquals(SQUARE, read(bytes).content());
    assertEquals(List.of(), read(bytes).notes());
  }

  @Test
  void partsTakeTheNamesOfSolids() throws IOException {
    String other = "solid 12\n" + FACET.formatted("0 0 1", "1 0 1", "0 1 1") + "end solid 12";
    assertEquals(Map.of(0, "a square", 2, "12"), read(TEXT + other).names().runs());
    assertEquals(List.of(), read(binary(2, 0)).names().all());
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", ": the file is empty"),
        arguments("solid\nendsolid\n", ": the file has no faces"),
        arguments(TEXT.replace("endsolid a square", ""), ":16: the file ends without"),
        arguments(TEXT.replace("vertex 0 1 0", "vertx 0 1 0"), ":13: \"vertx\" is not a word"),
        arguments(binary(-1, 0), ": the header claims 4294967295 triangles, but the file holds 2"),
        arguments(binary(2, Float.NaN), ": vertex 1 has the coordinate NaN"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesFileLineAndCause(String bytes, String expected) {
    String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
    assertTrue(message.startsWith(folder.resolve("a.stl") + expected), message);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.9, Capwright", "0, -0.9, Capwright", "1e6, 0.9, solid"})
  void aClosedSurfaceIsWrittenClosedAndOutwardsEvenFarFromTheOrigin(
      double x, double height, String start) throws IOException {
    ExportOptions options = ExportOptions.DEFAULT.withChordTolerance(1e-3);
    String bytes = Shapes.text(new StlWriter(), new Shapes().cushion(x, height).build(), options);
    assertTrue(bytes.startsWith(start) && bytes.contains("UNITS=mm"));
    ControlMesh mesh = read(bytes).content();
    Topology faces = mesh.topology();
    assertTrue(IntStream.range(0, faces.nodeCount()).noneMatch(faces::isBoundaryNode));
    double volume = 0;
    for (int face = 0; face < faces.faceCount(); face++) {
      double[] a = mesh.position(faces.faceNodes(face)[0]);
      double[] b = mesh.position(faces.faceNodes(face)[1]);
      double[] c = mesh.position(faces.faceNodes(face)[2]);
      double shadow = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
      volume += shadow * (a[2] + b[2] + c[2]) / 6;
    }
    // The area is below 2.5, and no triangle is more than the tolerance away.
    assertEquals(0.2, volume, 2.5e-3);
  }

  /** Its header starts as a text file would. */
  private static String binary(int claimed, float shift) {
    ByteBuffer bytes = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("solid facets".getBytes(ISO_8859_1)).putInt(80, claimed);
    for (int face = 0; face < 2; face++) {
      bytes.position(96 + 50 * face);
      for (int node : SQUARE.topology().faceNodes(face)) {
        for (double coordinate : SQUARE.position(node)) {
          bytes.putFloat((float) coordinate + shift);
        }
      }
    }
    return new String(bytes.array(), ISO_8859_1);
  }

  private Imported<ControlMesh> read(String bytes) throws IOException {
    Path file = Files.writeString(folder.resolve("a.stl"), bytes, ISO_8859_1);
    return new StlReader().read(file, Progress.NONE);
  }
}
