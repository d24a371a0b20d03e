package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Body;
import org.capwright.model.Document;
import org.capwright.model.OperationInfo;
import org.capwright.model.Workpiece;
import org.capwright.modelling.bodies.AddBodies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddBodiesTest {
  private static final String SQUARE = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nf 1 2 3 4\n";

  @TempDir Path folder;

  @Test
  void aMeshIsNamedAfterItsFileAndTakenInTheDocumentsUnit() throws IOException {
    Path file = Files.writeString(folder.resolve("tab.v2.obj"), SQUARE);
    try (Bench bench = Bench.of("addBox")) {
      bench.document.setUnit(LengthUnit.INCH);
      int first = bench.topology().nodeCount();
      add(bench, file, 100);
      add(bench, file, 200);
      assertEquals(List.of("Box", "tab.v2", "tab.v2 2"), labels(bench));
      assertArrayEquals(new double[] {102, 2, 0}, bench.mesh().position(first + 2));
    }
  }

  @Test
  void aDocumentKeepsItsTrueSizeNamesColoursAndCreases() {
    Path file = folder.resolve("pin.capw");
    try (Bench pin = Bench.of("addCappedCylinder", "radius", 1, "height", 2);
        Bench bench = Bench.of("addBox")) {
      pin.document.setUnit(LengthUnit.INCH);
      pin.run("rename", Bench.ALL, "name", "Pin");
      pin.document.setBodies(
          "Colour", MeshSelection.ofFaces(0), body -> body.withColour(OptionalInt.of(0xd04020)));
      pin.document.file().save(file);
      double before = bench.volume();
      add(bench, file, 100);
      assertEquals(Math.pow(25.4, 3), (bench.volume() - before) / pin.volume(), 1e-6);
      assertEquals(List.of("Box", "Pin"), labels(bench));
      assertEquals(
          OptionalInt.of(0xd04020), bench.document.state().bodies().get(1).settings().colour());
      bench.assertSolid();
    }
  }

  @Test
  void aFaultyFileIsRefusedByName() throws IOException {
    Path file = Files.writeString(folder.resolve("torn.obj"), SQUARE + "f 1 2 9\n");
    try (Bench bench = Bench.of("addBox")) {
      String message = assertThrows(InputException.class, () -> add(bench, file, 0)).getMessage();
      assertTrue(message.contains("torn.obj"), message);
      assertEquals(List.of("Box"), labels(bench));
    }
  }

  private static void add(Bench bench, Path file, double x) {
    Document document = bench.document;
    var bodies = AddBodies.readFrom(file, document.unit(), document.extensions(), Progress.NONE);
    var work = Workpiece.of(document.state(), Bench.ALL, document.extensions(), Progress.NONE);
    document.apply(OperationInfo.of("Add", bodies).prepare(work, Map.of("x", x)));
  }

  private static List<String> labels(Bench bench) {
    return bench.document.state().bodies().stream().map(Body::label).toList();
  }
}
