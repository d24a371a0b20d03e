package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.capwright.io.ExportOptions;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.model.Body;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Drag;
import org.capwright.model.Export;
import org.capwright.model.OperationInfo;
import org.capwright.model.ReferenceImage;
import org.capwright.model.Workpiece;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodySettingsTest {
  private static final MeshSelection FIRST = MeshSelection.ofFaces(0);
  private static final MeshSelection SECOND = MeshSelection.ofFaces(24);

  @TempDir Path folder;
  private final Bench bench = new Bench(Primitives.box(40, 30, 20, 2, 2, 2));
  private final Document document = bench.document;

  @BeforeEach
  void makeTwoBoxes() {
    bench.run("duplicate", FIRST, "x", 100);
    bench.run("rename", FIRST, "name", "Base");
    bench.run("rename", SECOND, "name", "Lid");
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void settingsFollowTheirBodyThroughEditsSavingAndUndo() throws Exception {
    DocumentState plain = document.state();
    document.setBodies("Colour", SECOND, body -> body.withColour(OptionalInt.of(0x0080ff)));
    document.isolate(SECOND);
    bench.run("extrude", SECOND);
    bench.run("duplicate", SECOND);
    bench.run("delete", MeshSelection.ofFaces(1, 2));
    assertEquals(
        List.of("Base true -1", "Lid 2 false 33023", "Lid false 33023"),
        document.state().bodies().stream()
            .map(
                body ->
                    body.label()
                        + " "
                        + body.settings().isHidden()
                        + " "
                        + body.settings().colour().orElse(-1))
            .sorted()
            .toList());
    assertTrue(save().contains("body 1 hidden\n"));
    for (int step = 0; step < 5; step++) {
      undo();
    }
    assertEquals(plain, document.state());
    assertFalse(save().contains("body"));
  }

  @Test
  void operationsLeaveALockedBodyAsItIs() {
    document.setBodies("Lock", SECOND, body -> body.withLocked(true));
    List<String> shape = lid();
    int refusals = 0;
    List<String> blocked = new ArrayList<>();
    // Those that fit a surface are slow, and edit the mesh by the same means.
    for (OperationInfo info :
        document.extensions().operations().stream()
            .filter(any -> !any.id().matches("add.*|thicken|fair|setSize|insertLoop"))
            .toList()) {
      for (MeshSelection selection : List.of(SECOND, bench.loop(110, 15, 0), FIRST)) {
        Workpiece work =
            Workpiece.of(document.state(), selection, document.extensions(), Progress.NONE);
        try {
          DocumentState before = document.state();
          document.apply(info.prepare(work, Map.of()));
          assertEquals(shape, lid(), info.id());
          if (!document.state().equals(before)) {
            undo();
          }
        } catch (InputException refused) {
          if (selection == FIRST && refused.getMessage().contains("locked")) {
            blocked.add(info.id());
          }
          refusals += refused.getMessage().startsWith("Lid is locked") ? 1 : 0;
        }
      }
    }
    assertTrue(refusals > 10);
    assertEquals(List.of("creaseByAngle"), blocked, "only this acts on the whole mesh");
  }

  @Test
  void aLockedBodyCannotBeMovedOrReplaced() {
    document.setBodies("Lock", SECOND, body -> body.withLocked(true));
    DocumentState before = document.state();
    double[] positions = before.content().positions();
    positions[positions.length - 1]++;
    for (Executable change :
        List.<Executable>of(
            () -> document.move("Move", new int[] {0, bench.node(120)}, new double[6]),
            () -> document.chooseConstruction(SECOND, Optional.of("regular")),
            () -> document.setContent("Replace", before.content().withPositions(positions)))) {
      assertTrue(
          assertThrows(InputException.class, change).getMessage().startsWith("Lid is locked"));
      assertEquals(before, document.state());
    }
  }

  @Test
  void aReflectedBodyFacesOutwards() {
    DocumentState before = document.state();
    double volume = bench.volume();
    int[] nodes = MeshSelection.ofFaces(before.bodies().get(1).faces()).allNodes(bench.topology());
    Drag drag = document.beginDrag("Scale");
    drag.update(
        nodes,
        SoftSelection.hard(nodes)
            .moved(drag::origin, (at, share) -> new double[] {-at[0], at[1], at[2]}));
    assertTrue(drag.commitReflection().isPresent());
    assertEquals(volume, bench.volume(), 1e-9 * volume);
    assertEquals(-120, bench.mesh().coordinate(bench.node(-200), 0));
    undo();
    assertEquals(before, document.state());
  }

  @Test
  void exportsTheSelectedBodyWithItsCavityNameAndColour() throws IOException {
    document.setBodies("Colour", SECOND, body -> body.withColour(OptionalInt.of(0xff3300)));
    bench.run("duplicate", FIRST, "x", 0);
    int[] copy = bench.last.edit().selection().allNodes(bench.topology());
    document.move(
        "Shrink",
        copy,
        SoftSelection.hard(copy)
            .moved(
                document::position,
                (at, share) -> new double[] {100 + at[0] / 2, at[1] / 2, at[2] / 2}));
    bench.run("flip", MeshSelection.ofNodes(copy));
    Path file = folder.resolve("lid.step");
    new Export(document)
        .ofBodies(SECOND, Progress.NONE)
        .write(
            List.of(new Export.Target(file, Optional.empty())),
            ExportOptions.DEFAULT,
            Progress.NONE);
    String text = Files.readString(file);
    assertFalse(text.contains("'Base"));
    assertTrue(text.contains("=PRODUCT('Lid'"));
    Matcher solid = Pattern.compile("(#\\d+)=BREP_WITH_VOIDS\\('Lid'").matcher(text);
    assertTrue(solid.find());
    assertTrue(Pattern.compile("STYLED_ITEM\\(.*," + solid.group(1) + "\\)").matcher(text).find());
    assertTrue(Pattern.compile("COLOUR_RGB\\('',1\\.0?,0\\.2,0\\.0?\\)").matcher(text).find());
    assertThrows(
        InputException.class, () -> new Export(document).ofBodies(Bench.ALL, Progress.NONE));
  }

  @Test
  void namedBodiesAreProductsOfTheirOwnAndReadBack() throws IOException {
    Path file = folder.resolve("both.step");
    new Export(document)
        .write(
            List.of(new Export.Target(file, Optional.empty())),
            ExportOptions.DEFAULT,
            Progress.NONE);
    assertEquals(
        List.of("part", "Base", "Lid"),
        Pattern.compile("=PRODUCT\\('(\\w+)'")
            .matcher(Files.readString(file))
            .results()
            .map(found -> found.group(1))
            .toList());
    assertEquals(
        List.of("Base", "Lid"),
        document.extensions().formats().forReading(file).read(file, Progress.NONE).names().all());
  }

  @Test
  void anImageIsScaledByTwoPointsAndMovesWithItsDocument() throws IOException {
    Path file = Files.writeString(folder.resolve("side view.png"), "");
    var image =
        new ReferenceImage(file, ReferenceImage.Plane.XZ, 0, 0, 100)
            .scaled(new double[] {10, 0, 20}, new double[] {13, 0, 24}, 15);
    assertEquals(new ReferenceImage(file, ReferenceImage.Plane.XZ, -20, -40, 300), image);
    assertThrows(InputException.class, () -> image.scaled(new double[3], new double[3], 1));
    document.setImages("Add Image", List.of(image));
    save();
    assertEquals(List.of(), document.notes());
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    try (Document moved =
        open(Files.copy(folder.resolve("saved.capw"), elsewhere.resolve("a.capw")))) {
      assertEquals(elsewhere.resolve("side view.png"), moved.state().images().get(0).file());
      assertTrue(moved.notes().get(0).contains("side view.png is missing"));
    }
    undo();
    assertEquals(List.of(), document.state().images());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "body 0",
        "body 1 red",
        "body 1 radial-z-999",
        "body 1 radial-z-1",
        "image xx 0 0 1 a",
        "image xy 0 0 0 a",
        "image xy 0 0 1 a%00",
        "image xy"
      })
  void refusesAFaultyRecordWithItsLine(String record) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.capw"), save().replace("unit mm", record));
    assertTrue(
        assertThrows(InputException.class, () -> open(file)).getMessage().contains("bad.capw:3: "));
  }

  private List<String> lid() {
    Body lid =
        document.state().bodies().stream()
            .filter(body -> body.settings().isLocked())
            .findFirst()
            .orElseThrow();
    return IntStream.of(lid.faces())
        .mapToObj(
            face ->
                Arrays.deepToString(
                    IntStream.of(bench.topology().faceNodes(face))
                        .mapToObj(document::position)
                        .toArray()))
        .sorted()
        .toList();
  }

  private String save() throws IOException {
    Path file = folder.resolve("saved.capw");
    document.file().save(file);
    try (Document read = open(file)) {
      assertEquals(document.state(), read.state());
    }
    return Files.readString(file);
  }

  private Document open(Path file) {
    return Document.open(file, document.extensions(), Progress.NONE);
  }

  private void undo() {
    assertDoesNotThrow(
        () ->
            OperationHistoryFactory.getOperationHistory().undo(document.undoContext(), null, null));
  }
}
