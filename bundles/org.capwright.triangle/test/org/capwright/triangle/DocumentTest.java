package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Location;
import org.capwright.kernel.Measures;
import org.capwright.kernel.Progress;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
  private static final Path SAVED = Path.of("test/documents/gem.capw");

  @TempDir Path folder;

  @Test
  void aSavedDocumentKeepsItsTextAndItsSurface() throws IOException {
    try (Document document = open(SAVED)) {
      TriangleSpline spline = spline(document);
      assertEquals(2, spline.degree());
      assertEquals(OptionalInt.of(2), spline.openFace());
      var surface = (TriangleSurface) document.surface().get(Progress.NONE).surface();
      Location at = new FaceFinder(surface.basis.mesh).find(0.52, 0.47);
      assertArrayEquals(
          Reference.point(surface.basis.mesh, 2, spline.mesh().orElseThrow(), 0.52, 0.47),
          surface.evaluator().evaluate(at.patch(), at.u(), at.v()).position(),
          1e-12);
      assertEquals(2.2245065553, Measures.of(surface, Progress.NONE).area(), 1e-9);
      document.file().save(folder.resolve("again.capw"));
      assertEquals(Files.readAllLines(SAVED), Files.readAllLines(folder.resolve("again.capw")));
    }
  }

  @Test
  void everyChangeIsSavedAndCanBeUndone() throws ExecutionException {
    try (Document document = Document.of(Meshes.octahedron(), Extensions.installed())) {
      List<Runnable> changes =
          List.of(
              () -> document.setScheme(TriangleScheme.ID),
              () -> document.move("Move", new int[] {4}, new double[] {0.1, 0.2, 2}),
              () -> document.setContent("Degree", spline(document).withDegree(2)),
              () -> document.edit(MeshOperations.markSharp(true), MeshSelection.ofEdges(1)),
              () ->
                  document.setContent(
                      "Open", spline(document).flattened(Outline.CIRCLE, OptionalInt.of(1))),
              () -> document.edit(MeshOperations.extrude(0.5), MeshSelection.ofFaces(5)),
              () -> document.edit(MeshOperations.delete(), MeshSelection.ofFaces(3)),
              () -> document.setContent("Creases", spline(document).withCreases(Creases.PAPER)));
      var history = OperationHistoryFactory.getOperationHistory();
      for (Runnable change : changes) {
        DocumentState before = document.state();
        change.run();
        DocumentState after = document.state();
        assertNotEquals(before, after);
        history.undo(document.undoContext(), null, null);
        assertEquals(before, document.state());
        history.redo(document.undoContext(), null, null);
        document.file().save(folder.resolve("step.capw"));
        try (Document reopened = open(folder.resolve("step.capw"))) {
          assertEquals(after, reopened.state());
          assertTrue(reopened.surface().get(Progress.NONE).surface().bounds().diagonal() > 1);
        }
      }
      assertEquals(OptionalInt.empty(), spline(document).openFace());
    }
  }

  @Test
  void movesAndSharpMarksKeepTheKnotsAndAHoleIsRefused() {
    try (Document document = Document.of(Meshes.irregular(6, 1), Extensions.installed())) {
      document.setScheme(TriangleScheme.ID);
      double[] knots = spline(document).knots();
      document.move("Move", new int[] {14}, new double[] {0.4, 0.4, 1});
      document.edit(MeshOperations.creaseByAngle(30), MeshSelection.EMPTY);
      assertArrayEquals(knots, spline(document).knots());
      Topology mesh = document.topology().orElseThrow();
      var middle = MeshSelection.ofFaces(mesh.face(mesh.findEdge(14, 15)));
      DocumentState before = document.state();
      assertThrows(InputException.class, () -> document.edit(MeshOperations.delete(), middle));
      assertEquals(before, document.state());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "degree 2, degree 4, 4 is not from 1 to 3",
    "outline circle, outline star, circle or square",
    "outline circle, creases soft, curves or paper",
    "outline circle, corner 7, no node 7",
    "open-face 3, open-face 30, no face 30",
    "open-face 3, '', the mesh is closed",
    "open-face 3, open-face 4, counter-clockwise",
    "knot .*, '', 5 knots for 6 nodes",
    "knot .*, knot 7 0, unit square"
  })
  void aFaultyDocumentIsRefusedWithItsLine(String line, String replacement, String words)
      throws IOException {
    Path file = folder.resolve("bad.capw");
    Files.writeString(file, Files.readString(SAVED).replaceFirst(line, replacement));
    String message = assertThrows(InputException.class, () -> open(file)).getMessage();
    assertTrue(message.matches(".*bad.capw:\\d+: .*" + words + ".*"), message);
  }

  private static Document open(Path file) {
    return Document.open(file, Extensions.installed(), Progress.NONE);
  }

  private static TriangleSpline spline(Document document) {
    return (TriangleSpline) document.state().content();
  }
}
