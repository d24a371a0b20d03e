package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurfaceCommandTest {
  private static final String IGNORED = "l 1 2\n";

  @TempDir Path folder;
  private Path cube;
  private Path step;

  @BeforeEach
  void writeCube() throws IOException {
    cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
    step = folder.resolve("out.STEP");
  }

  @Test
  void writesEveryOutputInTheFormatOfItsEnding() throws IOException {
    Path iges = folder.resolve("out.igs");
    Path bv = folder.resolve("out.bv");
    Run run = Run.of("surface", cube, "-o", step, "-o", iges, "-o", bv, "--unit", "cm", "--json");
    double patches = run.number("surface.patches");
    assertEquals(patches, countLines(step, ".*=ADVANCED_FACE.*"));
    assertEquals(patches, countLines(iges, "406,1,.*"));
    assertEquals(patches, countLines(bv, "5"));
    assertEquals(1, countLines(step, ".*=MANIFOLD_SOLID_BREP\\('cube'.*"));
    assertEquals(1, countLines(step, ".*CENTI.*"));
    assertEquals(bv.toString(), run.text("outputs.2"));
  }

  @Test
  void aFinerChordToleranceGivesMoreTriangles() throws IOException {
    Path obj = folder.resolve("out.obj");
    assertEquals(new Run(0, "", ""), Run.of("surface", cube, "-o", obj, "--chord-tolerance", 0.02));
    long coarse = countLines(obj, "f .*");
    Run.of("surface", cube, "-o", obj, "--chord-tolerance", 0.0002);
    assertTrue(countLines(obj, "f .*") > 20 * coarse);
  }

  @Test
  void warningsGoToStandardErrorAndIntoTheJson() throws IOException {
    Files.writeString(cube, Run.CUBE + IGNORED);
    Run run = Run.of("surface", cube, "-o", step, "--json");
    assertTrue(run.text("warnings.0").contains("lines are ignored"));
    assertEquals("capwright: warning: " + run.text("warnings.0"), run.err().strip());
  }

  @Test
  void warnsOfAFold() throws IOException {
    Files.writeString(cube, "v 0 0 0\nv 2 0 0\nv 0 1 0\nv 3 1 0\nf 1 2 3 4\n");
    Run run = Run.of("surface", cube, "-o", step, "--json");
    assertTrue(run.text("warnings.0").contains("folds at face 1"));
  }

  @Test
  void ifOneOutputFailsNoneIsWrittenAndTheErrorStandsAlone() throws IOException {
    Files.writeString(cube, Run.CUBE + IGNORED);
    Files.writeString(step, "old");
    Run.of("surface", cube, "-o", step, "-o", folder.resolve("missing/out.bv"))
        .assertBadInput("out.bv: cannot write it: its folder does not exist");
    Run.of("surface", cube, "-o", step, "-o", folder.resolve("out.dwg"))
        .assertBadInput(
            "out.dwg: cannot write a file with this ending; use one of .bv, .iga, .iges");
    assertEquals("old", Files.readString(step));
    try (var files = Files.list(folder)) {
      assertEquals(List.of(cube, step), files.sorted().toList());
    }
  }

  @Test
  void theGregoryCapGoesIntoBezierViewButNotIntoCadFiles() throws IOException {
    Path mesh = Run.sample("bracelet");
    for (Path file : List.of(step, folder.resolve("out.iges"))) {
      Run.of("surface", mesh, "--use", "t1-gregory", "-o", file)
          .assertBadInput("made by t1-gregory, has weights that vanish");
      assertTrue(Files.notExists(file));
    }
    Path bv = folder.resolve("out.bv");
    assertEquals(new Run(0, "", ""), Run.of("surface", mesh, "--use", "t1-gregory", "-o", bv));
    assertEquals(4, countLines(bv, "8"));
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Run.of("surface", cube, "-o", folder.resolve("./cube.obj")).assertBadInput("the input file");
    assertEquals(Run.CUBE, Files.readString(cube));
  }

  @Test
  void badInputGetsOneLineThatSaysWhere() throws IOException {
    Files.writeString(cube, Run.CUBE + "v 9 9 9\nf 1 2 10\n");
    Run.of("surface", cube, "-o", step)
        .assertBadInput(cube + ":16: face 7 uses node 10, but the last node is 9");
    Run.of("surface", folder.resolve("none.off"), "-o", step).assertBadInput("no such file");
    assertTrue(Files.notExists(step));
  }

  private static long countLines(Path file, String pattern) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> line.matches(pattern)).count();
  }
}
