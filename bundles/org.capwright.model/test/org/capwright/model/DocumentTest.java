package org.capwright.model;

import static org.capwright.model.Documents.assertRefused;
import static org.capwright.model.Documents.assertSurfaceIsFresh;
import static org.capwright.model.Documents.lift;
import static org.capwright.model.Documents.plane;
import static org.capwright.model.Documents.redo;
import static org.capwright.model.Documents.steps;
import static org.capwright.model.Documents.undo;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.DocumentEvent.Kind;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.scheme.LiveSurface;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DocumentTest {
  private static final Optional<String> LOCALIZED = Optional.of("t1-localized");

  private final Document document = plane(8);
  private final List<DocumentEvent> events = new ArrayList<>();

  @BeforeEach
  void listen() {
    document.addListener(events::add);
  }

  @AfterEach
  void close() {
    document.close();
  }

  @Test
  void aListenerThatRunsOutOfMemoryCostsNoStep() throws Exception {
    try (Document document = plane(3)) {
      DocumentState before = document.state();
      document.addListener(
          event -> {
            throw new OutOfMemoryError();
          });
      document.edit(MeshOperations.subdivide(), MeshSelection.EMPTY);
      undo(document);
      assertEquals(before, document.state());
    }
  }

  @Test
  void dragIsOneStep() throws Exception {
    DocumentState before = document.state();
    Drag drag = document.beginDrag("Move");
    drag.update(new int[] {40}, new double[] {0, 0, 1});
    drag.update(new int[] {40, 41}, new double[] {0, 0, 2, 1, 0, 2});
    assertArrayEquals(new double[3], drag.origin(40));
    drag.commit();
    assertEquals(1, steps(document));
    undo(document);
    assertEquals(before, document.state());
    redo(document);
    assertArrayEquals(new double[] {1, 0, 2}, document.position(41));
  }

  @Test
  void dragUpdatesOnlyThePatchesInReach() {
    LiveSurface surface = document.surface().get(Progress.NONE);
    events.clear();
    lift(document, 40, 1);
    assertEquals(List.of(Kind.POSITIONS, Kind.FILE), kinds());
    assertArrayEquals(new int[] {40}, events.get(0).nodes());
    assertEquals(16, events.get(0).patches().length);
    assertSame(surface, document.surface().get(Progress.NONE));
    assertSurfaceIsFresh(document, surface);
  }

  @Test
  void whatChangesNothingLeavesNoStep() {
    Drag drag = document.beginDrag("Move");
    drag.update(new int[] {40}, new double[] {0, 0, 1});
    drag.cancel();
    lift(document, 40, 0);
    document.setUnit(document.unit());
    document.edit(MeshOperations.creaseByAngle(10), MeshSelection.EMPTY);
    assertRefused("finite", () -> lift(document, 40, Double.NaN));
    assertRefused("Select", () -> document.edit(MeshOperations.weld(), MeshSelection.EMPTY));
    assertEquals(0, steps(document));
    assertFalse(document.file().isDirty());
    assertArrayEquals(new double[3], document.position(40));
  }

  @Test
  void undoInTheMiddleOfADragCancelsIt() throws Exception {
    DocumentState before = document.state();
    document.edit(MeshOperations.subdivide(), MeshSelection.EMPTY);
    Drag drag = document.beginDrag("Move");
    drag.update(new int[] {200}, new double[] {0, 0, 1});
    undo(document);
    drag.update(new int[] {200}, new double[] {0, 0, 2});
    drag.commit();
    assertFalse(drag.isActive());
    assertEquals(before, document.state());
  }

  @Test
  void eachDocumentHasItsOwnHistory() throws Exception {
    try (Document other = plane(2)) {
      lift(document, 0, 1);
      lift(other, 0, 2);
      undo(document);
      assertEquals(0, document.position(0)[2]);
      assertEquals(2, other.position(0)[2]);
    }
  }

  @Test
  void eventsSayWhatChanged() {
    document.setUnit(LengthUnit.INCH);
    document.edit(MeshOperations.delete(), MeshSelection.ofFaces(0));
    document.close();
    assertEquals(List.of(Kind.SETTINGS, Kind.FILE, Kind.CONTENT, Kind.FILE, Kind.CLOSED), kinds());
    assertEquals(0, steps(document));
  }

  @Test
  void choiceFollowsItsFaceThroughEditsAndUndo() throws Exception {
    MeshSelection loop = MeshSelection.ofEdges(16).with(MeshSelection.ofFaces(36));
    document.edit(MeshOperations.insertLoop(0.5), loop);
    document.chooseConstruction(MeshSelection.ofFaces(36), LOCALIZED);
    document.edit(MeshOperations.insertLoop(0.5), MeshSelection.ofEdges(edge(36, 45)));
    document.edit(
        MeshOperations.delete(), MeshSelection.ofFaces(IntStream.range(56, 64).toArray()));
    Map<Integer, String> choices = document.options().faceChoices();
    assertEquals(1, choices.size());
    int face = choices.keySet().iterator().next();
    assertEquals(5, document.topology().orElseThrow().faceSize(face));
    SurfaceReport report = document.surface().get(Progress.NONE).report().orElseThrow();
    assertTrue(report.caps().contains(new SurfaceReport.Cap("t1-localized", face, -1, 0)));
    document.edit(MeshOperations.slideJunction(true), MeshSelection.ofFaces(face));
    undo(document);
    assertEquals(choices, document.options().faceChoices());
  }

  @Test
  void choiceFollowsItsNodeOrGoesWithIt() {
    document.chooseConstruction(MeshSelection.ofNodes(0, 80), Optional.of("star-bi5"));
    document.edit(MeshOperations.delete(), MeshSelection.ofFaces(0));
    assertEquals(Map.of(0, "star-bi5"), document.options().nodeChoices());
    assertArrayEquals(new double[] {4, 4, 0}, document.position(0));
    assertRefused(
        "no face 100", () -> document.chooseConstruction(MeshSelection.ofFaces(99), LOCALIZED));
  }

  @Test
  void mirrorAppliesToMovesEditsAndChoices() {
    document.setMirror(Optional.of(Mirror.X));
    lift(document, 38, 1);
    assertArrayEquals(new double[] {2, 0, 1}, document.position(42));
    document.chooseConstruction(MeshSelection.ofFaces(8), LOCALIZED);
    assertEquals(Set.of(8, 15), document.options().faceChoices().keySet());
    document.edit(MeshOperations.delete(), MeshSelection.ofFaces(0));
    assertEquals(62, document.topology().orElseThrow().faceCount());
    assertRefused("not symmetric", () -> document.setMirror(Optional.of(Mirror.Y)));
    assertEquals(Optional.of(Mirror.X), document.mirror());
  }

  @Test
  void editPreparedForAnEarlierStateIsRefused() {
    PreparedEdit edit =
        PreparedEdit.of(document.state(), MeshOperations.delete(), MeshSelection.ofFaces(0));
    lift(document, 40, 1);
    assertRefused("has changed", () -> document.apply(edit));
  }

  private int edge(int from, int to) {
    return document.topology().orElseThrow().findEdge(from, to);
  }

  private List<Kind> kinds() {
    return events.stream().map(DocumentEvent::kind).toList();
  }
}
