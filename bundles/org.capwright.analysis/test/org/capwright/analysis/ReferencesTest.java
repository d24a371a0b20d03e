package org.capwright.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capwright.analysis.reference.References;
import org.capwright.io.ExportOptions;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Export;
import org.capwright.model.Extensions;
import org.capwright.model.PreparedEdit;
import org.capwright.model.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencesTest {
  @TempDir Path folder;

  @Test
  void aBallDeviatesFromAStepBallInAnotherUnitByTheDifferenceOfTheirRadii() {
    Document inCentimetres = Exact.document(Exact.ball(1, 0));
    inCentimetres.setUnit(LengthUnit.CENTIMETRE);
    Path step = folder.resolve("ball.step");
    new Export(inCentimetres)
        .write(
            List.of(new Export.Target(step, Optional.empty())),
            ExportOptions.DEFAULT,
            Progress.NONE);
    Document model = Exact.document(Exact.ball(10.5, 0));
    model.setReferences("Add", List.of(new Reference(step)));
    assertDeviation(0.5, 0.5, model, 1e-9);
    model.setReferences("Scale", List.of(new Reference(step, 1.1)));
    assertDeviation(-0.5, -0.5, model, 1e-9);
    assertArrayEquals(
        new double[] {0, 0, 11},
        references(model).hit(new double[] {0, 0, 50}, new double[] {0, 0, -2}, 0).orElseThrow(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"slope.obj", "slope.xyz"})
  void aSheetIsPulledOntoAScanOrBetweenThePointsOfACloud(String name) throws IOException {
    Document sheet = sheet(scan(name, 0));
    assertDeviation(-2, -2, sheet, 1e-9);
    sheet.run("pullToReference", MeshSelection.EMPTY, Map.of());
    assertDeviation(0, 0, sheet, 1e-9);
  }

  @Test
  void pullingPutsJustTheSelectedPointsOfTheSurfaceOnTheScanOrElseTheNodes() throws IOException {
    Document sheet = sheet(scan("slope.obj", 0));
    sheet.run("pullToReference", MeshSelection.ofNodes(12), Map.of());
    // A regular node has the weight 4/9 in its point.
    assertEquals(4.5, sheet.position(12)[2], 1e-6);
    assertEquals(0, sheet.position(11)[2]);
    sheet.run("pullToReference", MeshSelection.ofNodes(12), Map.of("what", "nodes"));
    assertArrayEquals(new double[] {0, 0, 2}, sheet.position(12), 1e-9);
  }

  @Test
  void aPullKeepsSymmetryAndWarnsIfTheScanLacksIt() throws IOException {
    Document sheet = sheet(scan("slope.obj", 0.2));
    sheet.setMirror(Optional.of(Mirror.X));
    PreparedEdit pull = sheet.run("pullToReference", MeshSelection.ofNodes(13), Map.of());
    assertEquals(sheet.position(13)[2], sheet.position(11)[2]);
    assertTrue(pull.notes().get(0).isWarning(), pull.notes().toString());
  }

  @Test
  void aRayMeetsAScanAndBeyondItsBorderThereIsNoDeviation() throws IOException {
    Document sheet = sheet(scan("slope.obj", 0.2));
    References scan = references(sheet);
    double[] down = {0, 0, -1};
    assertArrayEquals(
        new double[] {5, 1, 3}, scan.hit(new double[] {5, 1, 900}, down, 1e-4).orElseThrow(), 1e-4);
    assertEquals(Optional.empty(), scan.hit(new double[] {11, 1, 900}, down, 1e-4));
    Surface wide = Exact.surface(Exact.torus(40, 1));
    assertEquals(Optional.empty(), Extremes.of(wide, scan.deviation(), Progress.NONE));
  }

  @Test
  void theLinkMovesWithItsDocumentAndOutlivesItsFile() throws IOException {
    sheet(scan("slope.obj", 0)).file().save(folder.resolve("part.capw"));
    Path other = Files.createDirectory(folder.resolve("other"));
    Path moved = Files.move(folder.resolve("part.capw"), other.resolve("part.capw"));
    Document orphan = Document.open(moved, Extensions.installed(), Progress.NONE);
    assertEquals(
        List.of(
            "The reference "
                + other.resolve("slope.obj")
                + " is missing. The document keeps the link."),
        orphan.notes());
    assertTrue(
        assertThrows(InputException.class, () -> references(orphan))
            .getMessage()
            .contains("slope.obj"));
    orphan.file().save(moved);
    Files.move(folder.resolve("slope.obj"), other.resolve("slope.obj"));
    Document whole = Document.open(moved, Extensions.installed(), Progress.NONE);
    assertEquals(List.of(), whole.notes());
    whole.setReferences(
        "Add",
        List.of(new Reference(other.resolve("gone.stl")), whole.state().references().get(0)));
    assertDeviation(-2, -2, whole, 1e-9);
  }

  @Test
  void aFileThatHasChangedIsReadAgain() throws IOException {
    Document sheet = sheet(scan("slope.obj", 0));
    assertEquals(2, references(sheet).nearest(new double[] {10, 0, 9})[2]);
    scan("slope.obj", 0.25);
    assertEquals(4.5, references(sheet).nearest(new double[] {10, 0, 9})[2]);
  }

  /** Writes the square of 20 by 20 on z = 2 + slope · x, as one face or as a cloud. */
  private Path scan(String name, double slope) throws IOException {
    boolean isCloud = name.endsWith(".xyz");
    int side = isCloud ? 30 : 2;
    var text = new StringBuilder();
    for (int k = 0; k < side * side; k++) {
      double x = 20.0 * (k % side) / (side - 1) - 10;
      text.append(
          (isCloud ? "" : "v ")
              + x
              + " "
              + (20.0 * (k / side) / (side - 1) - 10)
              + " "
              + (2 + slope * x)
              + "\n");
    }
    return Files.writeString(folder.resolve(name), text + (isCloud ? "" : "f 1 2 4 3\n"));
  }

  private static Document sheet(Path scan) {
    Document sheet = Document.of(Primitives.plane(8, 8, 4, 4), Extensions.installed());
    sheet.setReferences("Add", List.of(new Reference(scan)));
    return sheet;
  }

  private static References references(Document document) {
    return References.of(document.state(), document.extensions(), Progress.NONE);
  }

  private static void assertDeviation(
      double least, double greatest, Document document, double tolerance) {
    var map = (ValueMap) KnownAnswersTest.colouring(document, "deviation", Map.of());
    Extremes found =
        Extremes.of(document.surface().get(Progress.NONE).surface(), map.gauge(), Progress.NONE)
            .orElseThrow();
    assertEquals(least, found.least().value(), tolerance);
    assertEquals(greatest, found.greatest().value(), tolerance);
  }
}
