package org.capwright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.gpt.GptMesh;
import org.capwright.gpt.GptSpline;
import org.capwright.gpt.Simplification;
import org.capwright.gpt.Simplification.Region;
import org.capwright.gpt.Tolerance;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.scheme.Content;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GptDocumentTest {
  private static final Extensions EXTENSIONS = Extensions.installed();
  private static final Path MESH = Path.of("test/org/capwright/model/gpt-mesh.capw");
  private static final Path PINWHEEL = Path.of("test/org/capwright/model/gpt-pinwheel.capw");

  @TempDir Path folder = Path.of("");

  @Test
  void savedDocumentsKeepTheirSurfacesAndTheirText() throws IOException {
    assertArrayEquals(new double[] {0, 0, 0.747360189394}, middle(MESH, 0), 1e-10);
    assertArrayEquals(new double[] {1.5, 1.5, 0.25}, middle(PINWHEEL, 4), 1e-10);
    for (Path file : List.of(MESH, PINWHEEL)) {
      try (Document document = open(file)) {
        document.file().save(folder.resolve("copy.capw"));
      }
      assertEquals(contentLines(file), contentLines(folder.resolve("copy.capw")));
    }
  }

  private static List<String> contentLines(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return lines.subList(lines.indexOf("content"), lines.size());
  }

  @Test
  void simplifiedSplinesReadBackEqual() {
    KnotVector arc = KnotVector.clamped(2, 2, 0, 1);
    KnotVector line = KnotVector.clamped(1, 1, 0, 1);
    double[] points = {1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 0, 1, 0, 0, 1, 1};
    double[] weights = {1, 1, Math.sqrt(0.5), Math.sqrt(0.5), 1, 1};
    var nurbs = new BSplineModel(List.of(new BSplineSurface("arc", arc, line, points, weights)));
    for (Object original : List.of(nurbs, Primitives.box(2, 2, 2, 8, 8, 8))) {
      GptSpline spline =
          Simplification.of(original, new Tolerance(1, true), Region.WHOLE, Progress.NONE).spline();
      try (Document document = Document.of(spline, EXTENSIONS)) {
        document.file().save(folder.resolve("light.capw"));
      }
      try (Document document = open(folder.resolve("light.capw"))) {
        assertEquals(spline, document.state().content());
      }
    }
  }

  @Test
  void aVertexTakesItsControlPointsAlongAndUndoPutsAllBack() throws ExecutionException {
    try (Document document = open(PINWHEEL)) {
      Content before = document.state().content();
      PatchSurface surface = surface(document);
      document.move("Move", new int[] {1}, new double[] {2, 0, 2});
      assertEquals(2, surface.evaluator().evaluate(0, 1, 0).position(2), 1e-12);
      assertEquals(0.5, surface.evaluator().evaluate(4, 0.5, 0.5).position(2), 1e-12);
      double[] shown =
          IntStream.range(0, document.nodeCount())
              .mapToObj(document::position)
              .flatMapToDouble(Arrays::stream)
              .toArray();
      assertArrayEquals(document.state().content().positions(), shown, 1e-12);
      undo(document);
      assertEquals(before, document.state().content());
    }
  }

  @Test
  void intervalsSurviveAMeshEditAndEachStepCanBeUndone() throws ExecutionException {
    try (Document document = open(MESH)) {
      Content before = document.state().content();
      document.edit(MeshOperations.extrude(1), MeshSelection.ofFaces(1));
      var edited = (GptMesh) document.state().content();
      assertEquals(2, edited.knotIntervals()[1]);
      document.setContent("Convert", edited.toSpline(Progress.NONE));
      assertThrows(
          InputException.class,
          () -> document.edit(MeshOperations.extrude(1), MeshSelection.ofFaces(0)));
      undo(document);
      assertEquals(edited, document.state().content());
      undo(document);
      assertEquals(before, document.state().content());
    }
  }

  /** Drops or spoils one word at a time. */
  @Test
  void aDamagedDocumentGivesASurfaceOrAnErrorWithItsLine() throws IOException {
    Path file = folder.resolve("bad.capw");
    var random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      String[] words = Files.readString(trial % 4 == 0 ? MESH : PINWHEEL).split("(?<= )|(?=\n)");
      words[random.nextInt(12, words.length / (1 + trial % 3))] =
          List.of("", "0 ", "2 ", "-1 ", "7 ", "99999999 ", "x ").get(random.nextInt(7));
      Files.writeString(file, String.join("", words));
      try (Document document = open(file)) {
        assertTrue(Double.isFinite(surface(document).hull().diagonal()));
      } catch (InputException e) {
        assertTrue(String.valueOf(e.getMessage()).matches(".*bad.capw:\\d+: .*"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100, "refused: " + refused);
  }

  private static Document open(Path file) {
    return Document.open(file, EXTENSIONS, Progress.NONE);
  }

  private static PatchSurface surface(Document document) {
    return document.surface().get(Progress.NONE).patches().orElseThrow();
  }

  private static void undo(Document document) throws ExecutionException {
    OperationHistoryFactory.getOperationHistory().undo(document.undoContext(), null, null);
  }

  private static double[] middle(Path file, int patch) {
    try (Document document = open(file)) {
      return surface(document).evaluator().evaluate(patch, 0.5, 0.5).position();
    }
  }
}
