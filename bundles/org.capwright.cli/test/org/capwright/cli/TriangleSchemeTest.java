package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TriangleSchemeTest {
  @TempDir Path folder;
  private Path cube;

  @BeforeEach
  void writeCube() throws IOException {
    cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
  }

  @Test
  void degreeOneIsTheMeshLessTheOpenFace() {
    Run run =
        Run.of("inspect", cube, "--scheme", "triangle", "--degree", 1, "--open-face", 2, "--json");
    assertEquals(10, run.number("surface.patches"));
    assertEquals(2, run.number("surface.openFace"));
    assertEquals(20, run.number("measures.area"), 1e-9);
    assertEquals(0.8, run.number("measures.centroid.2"), 1e-9);
    assertTrue(run.err().contains("face 2 is left out"), run.err());
  }

  @Test
  void writesTrianglesAndFittedPatchesAndADocument() throws IOException {
    Path document = folder.resolve("out.capw");
    Run run =
        Run.of(
            "surface",
            cube,
            "--scheme",
            "triangle",
            "--outline",
            "square",
            "--chord-tolerance",
            0.01,
            "--json",
            "-o",
            folder.resolve("out.stl"),
            "-o",
            folder.resolve("out.step"),
            "-o",
            document);
    assertEquals(0.005, run.number("fit.deviation"), 0.005);
    assertTrue(
        run.err().contains("fitted with " + run.text("fit.patches") + " patches"), run.err());
    assertTrue(Files.readString(folder.resolve("out.step")).contains("B_SPLINE_SURFACE"));
    assertTrue(Files.size(folder.resolve("out.stl")) > 84 + 50 * 10);
    Run reopened = Run.of("inspect", document, "--degree", 2, "--json");
    assertEquals("square", reopened.text("surface.outline"));
    assertEquals(2, reopened.number("surface.degree"));
  }

  @Test
  void degreeOneIsWrittenExactlyWithNoWarningOfAFit() {
    Path step = folder.resolve("out.step");
    Run run = Run.of("surface", cube, "--scheme", "triangle", "--degree", 1, "--json", "-o", step);
    assertEquals(10, run.number("fit.patches"), "two for each face but the open one");
    assertFalse(run.err().contains("fitted"), run.err());
  }

  @Test
  void refusesOtherMeshesAndOptionsThatDoNotApply() {
    Run.of("inspect", Run.sample("bracelet"), "--scheme", "triangle").assertBadInput("--scheme gt");
    Run.of("inspect", cube, "--scheme", "triangle", "--open-face", 7).assertBadInput("no face 7");
    assertEquals(2, Run.of("inspect", cube, "--scheme", "triangle", "--degree", 4).exit());
    assertEquals(2, Run.of("inspect", cube, "--degree", 2).exit());
  }
}
