package org.capwright.io.polygon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Imported;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjReaderTest {
  static final ControlMesh ROOF =
      ControlMesh.of(
          new double[] {0, 0, 0, 1.5, 0, 0, 1.5, 1, 0, 0, 1, 0, 3, 0.5, -0.25},
          List.of(new int[] {0, 1, 2, 3}, new int[] {1, 4, 2}));

  private static final String NODES = "v 0 0 0\nv 1.5 0 0\nv 1.5 1 0\nv 0 1 0\nv 3 0.5 -0.25\n";
  private static final String PLAIN = NODES + "f 1 2 3 4\nf 2 5 3\n";
  private static final String APART = NODES + "v 9 9 9\n%s\nf 1 2 3\n%s\nf 4 5 6\n";
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  @TempDir Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        PLAIN,
        PLAIN.strip(),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(" ", "\t ").replace("\n", " \n\n  "),
        PLAIN.replace(' ', (char) 0xA0),
        PLAIN.replace('.', ','),
        PLAIN.replace("1.5", "+15E-1").replace("0.5", ".5"),
        PLAIN.replace("v", "V").replace("f", "F"),
        PLAIN.replace("\n", " # remark\n"),
        PLAIN.replace("f 1 2 ", "f 1 \\\n2\\ \r\n"),
        PLAIN.replace("f 2", "# from C:\\models\\\nf 2"),
        PLAIN.replace("f 2", "usemtl C:\\paint\\\nf 2"),
        PLAIN + (char) 0x1A,
        PLAIN.replace("\n", "\r\n") + "\0",
        PLAIN.strip() + "\0\032\0\r\n",
        NODES.replace("\n", " 0.2 0.4 1\n") + "f 1 2 3 4\nf 2 5 3",
        NODES + "vt 0 0\nvn 0 0 1\nf 1/1 2/1/1 3//1 4//\ng default\ns off\nf -4 -1 -3/1\n",
        "f 1 2 3 4\nf 2 5 3\n" + NODES);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsEverySpellingAsTheSameMesh(String text) throws IOException {
    assertEquals(new Imported<>(ROOF, List.of()), read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsTheByteOrderMark(String encoding) throws IOException {
    assertEquals(ROOF, read((BYTE_ORDER_MARK + PLAIN).getBytes(encoding)).content());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16LE", "UTF-16BE"})
  void readsEncodingsWithoutAMark(String encoding) throws IOException {
    assertEquals(ROOF, read(("# café\ng Gehäuse é\n" + PLAIN).getBytes(encoding)).content());
  }

  @Test
  void keepsUnusedVerticesSoThatNumbersMatchTheFile() throws IOException {
    assertArrayEquals(new double[] {7, 8, 9}, read(PLAIN + "v 7 8 9").content().position(5));
  }

  @Test
  void warnsOfTheZerosThatACrashLeaves() throws IOException {
    assertTrue(read(PLAIN + "\0".repeat(500)).notes().get(0).contains("500 zero bytes"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lid", "Крышка 蓋", "it's \"top\"", "007", "Part #2", "a\\b", "x,  y;"})
  void partsTakeTheNamesOfObjects(String name) throws IOException {
    String text =
        APART.formatted(
            "o " + name + " # remark\ng left", "g right\n" + ObjNames.statement(name + "2"));
    assertEquals(PartNames.ofFaces(List.of(name, name + "2")), read(text).names());
  }

  @Test
  void groupsNameThePartsWhereThereIsNoObject() throws IOException {
    assertEquals(
        Map.of(1, "Lid"), read(APART.formatted("g default", "g unused\ng Lid")).names().runs());
    assertEquals(Map.of(1, "Lid"), read(APART.formatted("g Pot", "o Lid")).names().runs());
    assertEquals(
        List.of("Gehäuse", "€"),
        read(APART.formatted("g Gehäuse", "g €").getBytes("windows-1252")).names().all());
  }

  @Test
  void namesFollowTheFacesThroughMending() throws IOException {
    var read = read(APART.formatted("o a\nf 1 1 2\nf 3 2 1", "o b"));
    assertEquals(PartNames.ofFaces(List.of("a", "b")), read.names());
  }

  @Test
  void saysWhenJoinedObjectsLoseTheirName() throws IOException {
    var read = read(NODES + "o wall\nf 1 2 3 4\no gable\nf 2 5 3\n");
    assertEquals(List.of("wall"), read.names().all());
    assertTrue(read.notes().get(0).endsWith("\"gable\" is dropped"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nf 1 2 4", "a \\", "a\\ # b", "a \\ #b", "# a"})
  void aWrittenNameCannotChangeTheMesh(String name) throws IOException {
    var read = read(APART.formatted(ObjNames.statement(name), "o b"));
    assertEquals(read(APART.formatted("", "")).content(), read.content());
    assertEquals(name.length(), read.names().of(0).length());
  }

  @Test
  void notesWhatItIgnores() throws IOException {
    assertEquals(
        List.of(file() + ":8: \"l\" lines are ignored"), read(PLAIN + "l 1 2\nl 2 3").notes());
  }

  @Test
  void takesTagsAsFullySharpAndSaysSo() throws IOException {
    var imported =
        read(PLAIN + "t crease 2/1/0 2 1 0.5\nt crease 2/1/0 0 1 0\nt corner 2/2/0 3 4 0 2\n");
    Topology mesh = imported.content().topology();
    assertEquals(0.5, mesh.edgeSharpness(mesh.findEdge(1, 2)));
    assertEquals(0, mesh.edgeSharpness(mesh.findEdge(0, 1)));
    assertEquals(0, mesh.nodeSharpness(3));
    assertEquals(2, mesh.nodeSharpness(4));
    assertEquals(List.of(), imported.notes());
  }

  @Test
  void tenIsFullySharpAndALaterTagStands() throws IOException {
    String tags = "t crease 2/1/0 2 1 3\nt crease 2/1/0 1 2 1\nt corner 1/1/0 3 10\n";
    Topology mesh = read(PLAIN + tags).content().topology();
    assertEquals(1, mesh.edgeSharpness(mesh.findEdge(2, 1)));
    assertTrue(mesh.isSharpNode(3));
  }

  @Test
  void aHoleIsCountedAmongTheFacesOfTheFile() throws IOException {
    String twice = NODES + "f 1 2 3 4\nf 1 2 3 4\nf 2 5 3\nt hole 1/0/0 2";
    assertEquals("{1}", read(twice).content().topology().holes().toString());
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", ": the file has no faces"),
        arguments(NODES + "f 1 2 6", ":6: face 1 uses node 6, but the last node is 5"),
        arguments(NODES + "f 0 1 2", ":6: there is no vertex 0"),
        arguments(NODES + "f 1 2 -6", ":6: index -6 goes back"),
        arguments(NODES + "f 1 2 \\\n99999999999", ":6: \"99999999999\" is not a whole number"),
        arguments(NODES + "f 1 2", ":6: face 1 has fewer than three nodes"),
        arguments(NODES + "f 1 2 3 1 4 5", ":6: face 1 passes node 1 twice"),
        arguments("v 1 2\n" + PLAIN, ":1: a vertex needs x, y and z"),
        arguments("v 1 2 nan\n" + PLAIN, ":1: \"nan\" is not a finite number"),
        arguments("v 1 2 1.#QNAN\n" + PLAIN, ":1: \"1.#QNAN\" is not a finite number"),
        arguments("v 1 2 3f\n" + PLAIN, ":1: \"3f\" is not a finite number"),
        arguments("v 1 2 1e999\n" + PLAIN, ":1: \"1e999\" is beyond the limit"),
        arguments("v 1 2 3 v 4 5 6\n" + PLAIN, ":1: \"v\" is not a finite number"),
        arguments("v1 2 3\n" + PLAIN, ":1: \"v1\" needs a plain blank"),
        arguments(PLAIN + "v 1,234 0 0", ":8: \"1,234\" is ambiguous"),
        arguments(PLAIN + "abc\0\n\nf 1 2 3", ":8: this is not a text file"),
        arguments(PLAIN + "t crease 2/1/0 0 2 1", ":8: no edge joins vertices 0 and 2"),
        arguments(PLAIN + "t corner 1/1/0 5 1", ":8: there is no vertex 5"),
        arguments(PLAIN + "t hole 1/0/0 2", ":8: there is no face 2"),
        arguments(PLAIN + "t hole 2/0/0 1", ":8: the tag is incomplete"),
        arguments(PLAIN + "t crease 2/1/0 0", ":8: the tag is incomplete"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesFileLineAndCause(String text, String expected) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(file() + expected), message);
  }

  @Test
  void refusesWhatIsBeyondTheLimits() {
    var fan = new StringBuilder("v 0 0 0\n".repeat(1002));
    for (int node = 2; node < 1002; node++) {
      fan.append("f 1 " + node + " " + (node + 1) + "\n");
    }
    namesFileLineAndCause(fan.toString(), ": node 1 has 1001 edges, beyond the limit");
    namesFileLineAndCause("f" + " 1".repeat(1001), ":1: face 1 has more than 1000 vertices");
    namesFileLineAndCause("#".repeat(10_000_001), ":1: the line is beyond the limit");
  }

  @Test
  void saysWhereItMendsAndKeepsCreasesAlongACut() throws IOException {
    var imported = read(PLAIN + "v 1 1 1\nf 2 3 6\nt crease 2/1/0 1 2 10");
    assertTrue(
        imported.notes().get(0).startsWith(file() + ":6: cut the mesh along 1 non-manifold"));
    assertEquals(3, imported.content().topology().sharpEdges().cardinality());
  }

  @Test
  void aDamagedFileGivesAMeshOrOneLine() throws IOException {
    var random = new Random(1);
    byte[] alphabet = "0123456789-+/.,e\\# \nvft\0é".getBytes(ISO_8859_1);
    for (int trial = 0; trial < 1000; trial++) {
      byte[] bytes = (PLAIN + "t crease 2/1/0 1 2 1\n").getBytes(UTF_8);
      for (int k = random.nextInt(3); k >= 0; k--) {
        bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      try {
        assertTrue(read(bytes).content().topology().faceCount() > 0);
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file().toString()));
        assertEquals(1, e.getMessage().lines().count());
      }
    }
  }

  @Test
  void aWrittenControlMeshReadsBackBitForBit() throws IOException {
    ControlMesh mesh =
        read(PLAIN + "t crease 4/1/0 1 2 0 3 1.1\nt corner 2/2/0 4 0 1e-5 12\nt hole 1/0/0 1")
            .content()
            .withPositions(new Random(2).doubles(15, -1e-3, 1e-3).toArray());
    var out = new ByteArrayOutputStream();
    ExportOptions options = ExportOptions.DEFAULT.withName("x\nv 1 2 3 \\");
    new ObjMeshWriter().write(mesh, options, out, Progress.NONE);
    assertEquals(mesh, read(out.toByteArray()).content());
  }

  @Test
  void aNameKeepsItsScript() throws IOException {
    ControlMesh mesh = read(PLAIN).content();
    var out = new ByteArrayOutputStream();
    ExportOptions options = ExportOptions.DEFAULT.withName("корпус 部品\u2028é#𝄞\\");
    new ObjMeshWriter().write(mesh, options, out, Progress.NONE);
    assertEquals("o корпус_部品_é_𝄞_", out.toString(UTF_8).lines().toList().get(1));
    assertEquals(mesh, read(out.toByteArray()).content());
  }

  private Path file() {
    return folder.resolve("roof.obj");
  }

  private Imported<ControlMesh> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Imported<ControlMesh> read(byte[] bytes) throws IOException {
    return new ObjReader().read(Files.write(file(), bytes), Progress.NONE);
  }
}
