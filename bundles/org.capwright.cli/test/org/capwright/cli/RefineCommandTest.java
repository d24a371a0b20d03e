package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfacePoint;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Place;
import org.capwright.tspline.Shape;
import org.capwright.tspline.TSpline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefineCommandTest {
  @TempDir Path folder;

  @Test
  void addsPointsAndKeepsTheShape() {
    Path jug = Path.of("../../samples/jug.capw");
    Path finer = folder.resolve("finer.capw");
    Run run =
        Run.of(
            "refine",
            jug,
            "--at",
            "0.5,1.5",
            "--at",
            "1.5,2.5",
            "--direction",
            "t",
            "-o",
            finer,
            "--json");
    assertEquals(0, run.exit(), run.err());
    assertTrue(run.number("refinement.pointsAfter") > run.number("refinement.pointsBefore"));
    Run after = Run.of("inspect", finer, "--json");
    assertEquals(run.number("refinement.pointsAfter"), after.number("tspline.controlPoints"));
    assertEquals(
        Run.of("inspect", jug, "--json").number("measures.area"),
        after.number("measures.area"),
        1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CYLINDER", "SPHERE", "TORUS"})
  void aRoundShapeStaysExactThroughStep(Shape shape) {
    Path document = folder.resolve("round.capw");
    try (Document made = Document.of(shape.make(2, 3, 2, 8), Extensions.installed())) {
      made.file().save(document);
    }
    Path step = folder.resolve("round.step");
    assertEquals(
        0,
        Run.of(
                "refine",
                document,
                "--at",
                "0.3,0.4",
                "--at",
                "2.5,1.7",
                "--direction",
                "s",
                "-o",
                step)
            .exit());
    try (Document read = Document.open(step, Extensions.installed(), Progress.NONE)) {
      Surface surface = read.surface().get(Progress.NONE).surface();
      for (int patch = 0; patch < surface.patchCount(); patch++) {
        SurfacePoint at = surface.evaluator().evaluate(patch, 0.23, 0.61);
        double fromAxis = Math.hypot(at.position(0), at.position(1));
        double radius =
            switch (shape) {
              case SPHERE -> Math.hypot(fromAxis, at.position(2));
              case TORUS -> 4 * Math.hypot(fromAxis - 8, at.position(2));
              default -> fromAxis;
            };
        assertEquals(8, radius, 1e-12);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PLANE, step, --json",
    "CYLINDER, iges, --one-face",
    "SPHERE, step, --one-face",
    "TORUS, step, --one-face"
  })
  void oneFaceReadsBackAsTheSameTSpline(Shape shape, String ending, String flag) {
    TSpline start = shape.make(2, 3, 3, 8);
    Path document = folder.resolve("shape.capw");
    try (Document made = Document.of(start, Extensions.installed())) {
      made.file().save(document);
    }
    Path face = folder.resolve("face." + ending);
    Run run =
        Run.of(
            "refine",
            document,
            "--elevate",
            "3,4",
            "--at",
            "0.3,0.4",
            "--direction",
            "s",
            flag,
            "-o",
            face);
    assertEquals(0, run.exit(), run.err());
    try (Document read = Document.open(face, Extensions.installed(), Progress.NONE)) {
      var back = (TSpline) read.state().content();
      assertEquals(4, back.degree(Direction.T));
      Place size = start.domain().high();
      for (double share = 0; share < 1; share += 0.09) {
        assertArrayEquals(
            start.position(share * size.s().value(), (1 - share) * size.t().value()),
            back.position(share, 1 - share),
            1e-11);
      }
    }
  }

  @Test
  void aClosedFaceStaysOneAndSeveralAreRefusedWithTheRemedy() throws IOException {
    Path jug = Path.of("../../samples/jug.capw");
    Path step = folder.resolve("jug.step");
    Path raised = folder.resolve("raised.step");
    Run.of("surface", jug, "-o", step);
    Run.of("refine", step, "--elevate=4", "-o", raised).assertBadInput("--one-face");
    Run.of("surface", jug, "--one-face", "-o", step);
    assertEquals(0, Run.of("refine", step, "--elevate=4", "-o", raised).exit());
    assertEquals(1, Files.readString(raised).split("ADVANCED_FACE").length - 1);
  }

  @Test
  void raisesAMeshWithAConcaveCornerButWritesNoSingleFace() throws IOException {
    Path corner =
        Files.writeString(
            folder.resolve("corner.obj"),
            """
            v 0 0 0
            v 1 0 1
            v 2 0 0
            v 0 1 1
            v 1 1 0
            v 2 1 1
            v 0 2 0
            v 1 2 1
            f 1 2 5 4
            f 2 3 6 5
            f 4 5 8 7
            """);
    Path raised = folder.resolve("raised.capw");
    Path step = folder.resolve("raised.step");
    Run run = Run.of("refine", corner, "--elevate=4,5", "-o", raised, "-o", step);
    assertEquals(0, run.exit(), run.err());
    double area = Run.of("inspect", corner, "--scheme=tspline", "--json").number("measures.area");
    assertEquals(area, Run.of("inspect", raised, "--json").number("measures.area"), 1e-9);
    Run.of("surface", raised, "--one-face", "-o", step)
        .assertBadInput("concave corner at s = 1, t = 1");
  }

  @Test
  void saysWhatIsWrong() {
    Path out = folder.resolve("out.step");
    Path jug = Path.of("../../samples/jug.capw");
    Run.of("refine", jug, "--at", "9,9", "--direction", "s", "-o", out)
        .assertBadInput("off the knot mesh");
    Run.of("refine", "../../samples/bracelet.obj", "--at", "1,1", "--direction", "s", "-o", out)
        .assertBadInput("forced to zero");
    assertEquals(2, Run.of("refine", jug, "--at", "1", "--direction", "s", "-o", out).exit());
    assertEquals(2, Run.of("refine", jug, "--at", "1,1", "--direction", "u", "-o", out).exit());
    assertEquals(2, Run.of("refine", jug, "--at", "1,1", "-o", out).exit());
    assertEquals(2, Run.of("refine", jug, "--elevate", "x", "-o", out).exit());
    Run.of("refine", jug, "--elevate", "1", "-o", out).assertBadInput("can only rise");
    Run.of("surface", "../../samples/pebble.obj", "--one-face", "-o", out)
        .assertBadInput("only a T-spline");
    assertFalse(Files.exists(out));
  }
}
