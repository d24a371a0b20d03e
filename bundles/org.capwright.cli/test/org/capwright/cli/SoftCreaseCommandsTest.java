package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.capwright.io.Formats;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftCreaseCommandsTest {
  private static final ControlMesh TORUS = Primitives.torus(3, 1, 8, 6);

  @TempDir Path folder;

  /** The corners 0 and 2 start rings side by side, and 1 and 3 those across them. */
  @ParameterizedTest
  @CsvSource({"0, 3, 2, 3", "1, 3, 3, 3", "0, 3, 1, 3", "0, 2.5, 1, 2.25", "0, 5.9, 1, 0.3"})
  void ringsAddNoFacesToASolid(int first, double ofFirst, int second, double ofSecond)
      throws IOException {
    String smooth = step(TORUS);
    String creased = step(withRing(withRing(TORUS, first, ofFirst), second, ofSecond));
    assertEquals(count(smooth, "ADVANCED_FACE"), count(creased, "ADVANCED_FACE"));
    assertEquals(count(smooth, "EDGE_CURVE"), count(creased, "EDGE_CURVE"));
    assertEquals(1, count(creased, "MANIFOLD_SOLID_BREP"));
    assertTrue(count(creased, "CARTESIAN_POINT") > count(smooth, "CARTESIAN_POINT"));
  }

  @Test
  void theThresholdIsSavedAndTheValuesStay() {
    Path obj = write(withRing(TORUS, 1, 2));
    Path saved = folder.resolve("saved.capw");
    assertEquals(0, Run.of("inspect", obj, "--json").number("quality.creaseSeams"));
    assertEquals(0, Run.of("surface", obj, "--sharp-from", 2, "-o", saved).exit());
    Run sharp = Run.of("inspect", saved, "--json");
    assertTrue(sharp.number("mesh.softEdges") > 0);
    assertEquals(sharp.number("mesh.softEdges"), sharp.number("quality.creaseSeams"));
    assertEquals(
        0, Run.of("inspect", saved, "--sharp-from", 3, "--json").number("quality.creaseSeams"));
    assertEquals(2, Run.of("inspect", obj, "--sharp-from", 11).exit());
  }

  @ParameterizedTest
  @CsvSource({
    "gpt, t crease 2/1/0 0 1 2, takes soft creases as smooth",
    "triangle, t crease 2/1/0 0 1 2, takes soft creases as smooth",
    "gpt, t hole 1/0/0 1, covers faces marked as holes",
    "triangle, t hole 1/0/0 1, covers faces marked as holes"
  })
  void otherSchemesSayWhatTheyDo(String scheme, String tag, String line) throws IOException {
    Path obj = Files.writeString(folder.resolve("cube.obj"), Run.CUBE + tag);
    Run run = Run.of("surface", obj, "--scheme", scheme, "-o", folder.resolve("out.capw"));
    assertEquals(0, run.exit());
    assertTrue(run.err().contains(line), run.err());
  }

  @Test
  void aTSplineRefusesThem() {
    ControlMesh plane = Primitives.plane(3, 3, 3, 3);
    Run.of("inspect", write(withRing(plane, 1, 2)), "--scheme", "tspline")
        .assertBadInput("has a soft crease");
    ControlMesh holed = MeshOperations.markHole(true).apply(plane, MeshSelection.ofFaces(4)).mesh();
    Run.of("inspect", write(holed), "--scheme", "tspline")
        .assertBadInput("face 5 is marked as a hole");
  }

  private static ControlMesh withRing(ControlMesh mesh, int corner, double sharpness) {
    Topology topology = mesh.topology();
    int[] ring =
        IntStream.iterate(
                corner, at -> at != Topology.NONE, at -> topology.turnBack(topology.next(at)))
            .limit(8)
            .toArray();
    return MeshOperations.setSharpness(sharpness).apply(mesh, MeshSelection.ofEdges(ring)).mesh();
  }

  private Path write(ControlMesh mesh) {
    Formats.fromClassPath().write(mesh, folder.resolve("mesh.obj"));
    return folder.resolve("mesh.obj");
  }

  private String step(ControlMesh mesh) throws IOException {
    Path step = folder.resolve("out.step");
    assertEquals(new Run(0, "", ""), Run.of("surface", write(mesh), "-o", step));
    return Files.readString(step);
  }

  private static int count(String text, String entity) {
    return text.split(entity + "\\(").length - 1;
  }
}
