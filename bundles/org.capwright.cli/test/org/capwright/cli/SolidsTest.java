package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.kernel.Box;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Export;
import org.capwright.model.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cavities, crossings and names, from a mesh to the files and back. */
class SolidsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.step, true", "a.igs, true", "a.igs, false", "a.bv, false", "a.capw, false"})
  void cavitiesAtAnyDepthAreSubtractedAndComeBack(String name, boolean igesSolids)
      throws IOException {
    Path nested = obj(cube("A", 0, -4), cube("B", 0, 3), cube("C", 0, -2), cube("D", 0, 1));
    double volume = inspect(obj(cube("A", 0, 1))).number("measures.volume") * (64 - 27 + 8 - 1);
    Path file = folder.resolve(name);
    Run written = Run.of("surface", nested, "-o", file, igesSolids ? "--iges-solids" : "--no-pack");
    assertEquals("", written.err());
    for (Run report : List.of(inspect(nested), inspect(file))) {
      assertEquals(volume, report.number("measures.volume"), 1e-9);
      assertEquals(
          List.of("2", "2", "[]", "[]"),
          Stream.of("measures.solids", "measures.voids", "quality.selfIntersections", "warnings")
              .map(report::text)
              .toList());
    }
  }

  @Test
  void stlFacesOutOfTheMaterial() throws IOException {
    Path stl = folder.resolve("a.stl");
    Path hollow = obj(cube("A", 0, -2), cube("B", 0, 1));
    Run.of("surface", hollow, "-o", stl);
    ControlMesh mesh = Extensions.installed().formats().read(stl, ControlMesh.class);
    double volume = 0;
    for (int face = 0; face < mesh.topology().faceCount(); face++) {
      int[] nodes = mesh.topology().faceNodes(face);
      volume +=
          Vectors.det(mesh.position(nodes[0]), mesh.position(nodes[1]), mesh.position(nodes[2]))
              / 6;
    }
    assertEquals(1, volume / inspect(hollow).number("measures.volume"), 2e-3);
  }

  @Test
  void partThatFacesTheSameWayStaysABodyWithANote() throws IOException {
    Path nested = obj(cube("A", 0, 2), cube("B", 0, 1));
    Run run = Run.of("surface", nested, "-o", folder.resolve("a.step"));
    assertTrue(
        run.err().contains("face 7 lies inside the part with face 1 and faces the same way"),
        run.err());
    assertEquals("[{\"face\":7,\"insideFace\":1}]", inspect(nested).text("quality.embeddedSolids"));
    assertEquals(2, inspect(nested).number("measures.solids"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gt", "gpt"})
  void crossingPartsAreListedWithFacesAndPlaces(String scheme) throws IOException {
    Path crossing = obj(cube("A", 0, 1), cube("B", 1, 1));
    Run report = Run.of("inspect", crossing, "--scheme", scheme, "--json");
    assertFalse(report.get("quality.selfIntersections").getAsJsonArray().isEmpty());
    for (int k = 0; k < report.get("quality.selfIntersections").getAsJsonArray().size(); k++) {
      String item = "quality.selfIntersections." + k;
      assertEquals(0.5, report.number(item + ".position.0"), 1e-9);
      assertTrue(report.number(item + ".faces.0") < report.number(item + ".faces.1"));
    }
    Run run = Run.of("surface", crossing, "--scheme", scheme, "-o", folder.resolve("a.step"));
    assertEquals(0, run.exit());
    assertTrue(run.err().contains("the surface crosses itself"), run.err());
  }

  /** The tutorial's box with its creased base, and one face of the top pushed down. */
  @ParameterizedTest
  @CsvSource({"30, false", "42, false", "46, true", "70, true"})
  void facePushedThroughTheBaseIsCaught(double push, boolean crosses) {
    ControlMesh box = Primitives.box(60, 100, 40, 5, 6, 2);
    Box bounds = Box.around(box.positions(), 0, box.topology().nodeCount());
    try (Document document = Document.of(box, Extensions.installed())) {
      int[] base =
          IntStream.range(0, box.topology().faceCount())
              .filter(
                  face ->
                      IntStream.of(box.topology().faceNodes(face))
                          .allMatch(node -> box.coordinate(node, 2) == bounds.minZ()))
              .toArray();
      document.edit(MeshOperations.markSharp(true), MeshSelection.ofFaces(base));
      double[] positions = box.positions();
      for (int at = 0; at < positions.length; at += 3) {
        boolean isPushed =
            positions[at + 2] == bounds.maxZ()
                && Math.abs(positions[at] - bounds.centre(0)) < 7
                && Math.abs(positions[at + 1] - bounds.centre(1) - 8) < 9;
        positions[at + 2] -= isPushed ? push : 0;
      }
      document.setContent("Push", document.state().content().withPositions(positions));
      var target = new Export.Target(folder.resolve("a.step"), Optional.empty());
      List<String> warnings =
          new Export(document)
              .write(List.of(target), ExportOptions.DEFAULT, Progress.NONE)
              .warnings();
      // The four nodes have (23/24)² of the face's middle, which reaches the base at a push of
      // 43.6.
      assertEquals(crosses, warnings.toString().contains("crosses itself"), warnings.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"a.step, --no-pack", "a.igs, --no-pack", "a.igs, --iges-solids", "a.obj, --no-pack"})
  void namesGoOutAndComeBackAsText(String name, String option) throws IOException {
    List<String> names =
        List.of("it's #7, (a);", "007", name.endsWith("igs") ? "3HLid" : "Крышка 𝄞");
    Path file = folder.resolve(name);
    Run.of(
        "surface",
        obj(cube(names.get(0), 0, 1), cube(names.get(1), 3, 1), cube(names.get(2), 6, 1)),
        "-o",
        file,
        option,
        "--chord-tolerance",
        0.1);
    try (Document read = Document.open(file, Extensions.installed(), Progress.NONE)) {
      Surface surface = read.surface().get(Progress.NONE).surface();
      for (int patch = 0; patch < surface.patchCount(); patch++) {
        int part = (int) Math.round(surface.hull(patch).centre(0) / 3);
        assertEquals(names.get(part), read.state().partNames().of(surface.face(patch)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.step", "a.igs", "a.bv"})
  void solidsThatTouchComeBackApart(String name) throws IOException {
    Path file = folder.resolve(name);
    Run.of(
        "surface",
        obj(cube("A", 0, 1), cube("B", 2, 1)),
        "--crease-angle",
        30,
        "-o",
        file,
        "--iges-solids");
    Run report = inspect(file);
    assertEquals(2, report.number("measures.solids"));
    assertEquals(16, report.number("measures.volume"), 1e-12);
    assertEquals("[]", report.text("quality.selfIntersections"));
  }

  private static Run inspect(Path file) {
    return Run.of("inspect", file, "--json");
  }

  private Path obj(String... objects) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "mesh", ".obj"), String.join("", objects));
  }

  /** A negative radius mirrors the cube, which turns it inside out. */
  private static String cube(String name, double x, double radius) {
    var text = new StringBuilder("o " + name + "\n");
    for (String line : Run.CUBE.split("\n")) {
      String[] words = line.split(" ");
      text.append(words[0]);
      for (int k = 1; k < words.length; k++) {
        int value = Integer.parseInt(words[k]);
        text.append(' ')
            .append(
                words[0].equals("f")
                    ? "" + (value - 9)
                    : "" + ((k == 1 ? x : 0) + radius * (value - 1)));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
