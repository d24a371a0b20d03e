package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifyCommandTest {
  private static final Path BONNET = Run.sample("bonnet");

  @TempDir Path folder = Path.of("");

  @Test
  void reportsAndWritesADocumentThatReadsBack() {
    Path document = folder.resolve("light.capw");
    Run run =
        Run.of("simplify", BONNET, "--tolerance", "1%", "--max-degree=4", "-o", document, "--json");
    assertFalse(run.text("warnings").contains("--max-degree"), "it has shaped the original");
    double after = run.number("simplification.patchesAfter");
    assertTrue(after < run.number("simplification.patchesBefore"));
    assertTrue(run.number("simplification.errorBoundPercent") <= 1);
    Run inspection = Run.of("inspect", document, "--json");
    assertEquals("bezier", inspection.text("scheme"));
    assertEquals(after, inspection.number("surface.patches"));
    assertEquals(0, inspection.number("quality.maxNormalJumpDegrees"), 0.1);
    Run.of("inspect", document, "--scheme", "gt").assertBadInput("cannot hold this model");
  }

  @Test
  void aGptSplineStaysEditableOnRequest() throws IOException {
    Path document = folder.resolve("light.capw");
    Run run =
        Run.of(
            "simplify",
            BONNET,
            "--scheme=gpt",
            "--stars=fair",
            "--editable",
            "--tolerance=1%",
            "-o",
            document);
    assertTrue(run.err().contains("against the GPT surface of the control mesh"), run.err());
    assertTrue(run.err().contains("larger than the original"), run.err());
    assertTrue(Files.readString(document).contains("stars fair"));
    Run inspection = Run.of("inspect", document, "--json");
    assertEquals("gpt", inspection.text("scheme"));
    assertTrue(inspection.number("surface.patches") < 100);
    assertEquals(0, inspection.number("quality.maxNormalJumpDegrees"), 1e-6);
  }

  @Test
  void anIgaFileGetsControlPointsUnlessAStepFileBesideItWouldGrow() throws IOException {
    Path iga = folder.resolve("a.iga");
    Run run = Run.of("simplify", BONNET, "--tolerance=1%", "-o", iga, "--json");
    int after = (int) run.number("simplification.patchesAfter");
    assertTrue(after < run.number("simplification.patchesBefore"));
    assertTrue(Files.readAllLines(iga).contains("elemN " + after));
    run = Run.of("simplify", BONNET, "--tolerance=0.1%", "-o", iga, "-o", folder.resolve("a.stp"));
    assertTrue(run.err().matches("(?s).*Nothing can go.*editable result.*"), run.err());
  }

  @ParameterizedTest
  @CsvSource({"bottle, 1", "bracelet, 1", "dryer, 1", "handle, 1", "mug, 2", "pebble, 1"})
  void aSolidStaysASolidInAFileThatIsNoLarger(String sample, int solids) throws IOException {
    Path step = folder.resolve("heavy.step");
    Path light = folder.resolve("light.step");
    assertEquals(0, Run.of("surface", Run.sample(sample), "-o", step).exit());
    Run run = Run.of("simplify", step, "--tolerance", "0.5%", "-o", light, "--json");
    assertEquals(solids, run.number("surface.closedParts"));
    assertEquals(solids, Files.readString(light).split("MANIFOLD_SOLID_BREP").length - 1);
    assertTrue(Files.size(light) <= Files.size(step));
    assertTrue(run.number("simplification.errorBoundPercent") <= 0.5);
  }

  @Test
  void takesTheSurfacesOfAStepFile() {
    Path step = folder.resolve("bonnet.step");
    assertEquals(0, Run.of("surface", BONNET, "--scheme", "gpt", "-o", step).exit());
    Run run =
        Run.of("simplify", step, "--tolerance", "0.5", "-o", folder.resolve("a.bv"), "--json");
    assertTrue(run.number("simplification.errorBound") <= 0.5);
  }

  @Test
  void writesTheInputIfNothingCanGo() throws IOException {
    Path jug = BONNET.resolveSibling("jug.capw");
    Run run = Run.of("simplify", jug, "--tolerance=0.001%", "-o", folder.resolve("a.bv"));
    assertTrue(run.err().contains("Nothing can go"), run.err());
    Run.of("surface", jug, "-o", folder.resolve("b.bv"));
    assertEquals(-1, Files.mismatch(folder.resolve("a.bv"), folder.resolve("b.bv")));
  }

  @Test
  void refusesWrongTolerancesAndRegions() {
    Path out = folder.resolve("a.step");
    assertEquals(2, Run.of("simplify", BONNET, "--tolerance", "0%", "-o", out).exit());
    assertEquals(2, Run.of("simplify", BONNET, "--tolerance=1", "--region=1,2", "-o", out).exit());
    Run.of("simplify", BONNET, "--tolerance=1", "--region=0,0,0,0,0,0", "-o", out)
        .assertBadInput("The region holds no patch");
    assertFalse(Files.exists(out));
  }
}
