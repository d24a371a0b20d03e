package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuityTest {
  @TempDir Path folder;
  private Path cube;

  @BeforeEach
  void writeCube() throws IOException {
    cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
  }

  @ParameterizedTest
  @CsvSource({
    "--unit mm, --continuity g2, g2, 9",
    "--max-degree 4, --continuity G2, g2, 9",
    "--unit mm, --continuity g2 --max-degree 7, g2, 7",
    "--max-degree 9, --continuity g1, g1, 9",
    "--continuity g2 --max-degree 7, --continuity g2, g2, 7",
    "--continuity g2, --continuity g1, g1, 5",
    "--continuity g2, --continuity g1 --max-degree 3, g1, 3"
  })
  void flagsOverrideADocument(String stored, String given, String continuity, int degree)
      throws IOException {
    String text = Files.readString(save(save(cube, "first.capw", stored), "second.capw", given));
    assertTrue(text.contains("continuity " + continuity + "\nmax-degree " + degree), text);
  }

  @Test
  void tooLowADegreeIsWrongUsageThatSaysWhy() {
    assertWrongUsage(
        "cannot agree in curvature",
        Run.of("inspect", "absent.obj", "--continuity", "g2", "--max-degree", 5));
    assertWrongUsage(
        "add --continuity g1",
        Run.of("inspect", save(cube, "g2.capw", "--continuity g2"), "--max-degree", 5));
    assertWrongUsage("one of g1, g2, not g0", Run.of("inspect", cube, "--continuity", "g0"));
    assertWrongUsage("from 3 to 9", Run.of("inspect", cube, "--max-degree", 10));
  }

  @Test
  void aSchemeWithoutCapsSaysThatItIgnoresG2() {
    Run run = Run.of("inspect", cube, "--scheme", "gpt", "--continuity", "g2", "--json");
    assertTrue(run.text("warnings").contains("gpt has a degree and a continuity of its own"));
  }

  @Test
  void aCornerIsListedAsShortOfG2WithItsSeams() throws IOException {
    // On a true cube, symmetry would give both sides of each seam the same curvature.
    Files.writeString(cube, Run.CUBE.replace("v 2 0 2", "v 3 0 2") + "t corner 1/1/0 6 10\n");
    Run run = Run.of("inspect", cube, "--continuity", "g2", "--json");
    assertEquals("G2", run.text("cover.continuity"));
    assertTrue(run.text("cover.shortfalls").contains("{\"node\":7,\"construction\":\"corner-"));
    assertTrue(run.number("quality.maxRelativeCurvatureJump") > 1e-3);
    assertTrue(run.text("quality.faultySeams.0.patch").startsWith("f"));
    assertTrue(
        Run.of("inspect", cube, "--continuity", "g2")
            .out()
            .contains("node 7; construction: corner-"));
    assertTrue(
        Run.of("surface", cube, "-o", folder.resolve("a.bv"), "--continuity", "g2")
            .err()
            .contains("short of G2"));

    Run g1 = Run.of("inspect", cube, "--json");
    assertEquals("[]", g1.text("cover.shortfalls"));
    assertEquals("[]", g1.text("quality.faultySeams"));
  }

  private Path save(Path input, String name, String flags) {
    Path out = folder.resolve(name);
    Run run =
        Run.of(
            Stream.concat(Stream.of("surface", input, "-o", out), Stream.of(flags.split(" ")))
                .toArray());
    assertEquals(0, run.exit(), run.err());
    return out;
  }

  private static void assertWrongUsage(String expected, Run run) {
    assertEquals(2, run.exit(), run.err());
    assertTrue(run.err().contains(expected), run.err());
  }
}
