package org.capwright.model;

import static org.capwright.mesh.edit.MeshOperations.setSharpness;
import static org.capwright.model.Documents.redo;
import static org.capwright.model.Documents.steps;
import static org.capwright.model.Documents.undo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdjustmentTest {
  private static final MeshSelection EDGE = MeshSelection.ofEdges(1);

  private final Document document =
      Document.of(Primitives.plane(4, 4, 4, 4), Extensions.installed());
  private final DocumentState first = document.state();
  private final Adjustment slider = new Adjustment(document);

  @AfterEach
  void close() {
    document.close();
  }

  @Test
  void manyValuesAreOneStep() throws Exception {
    IntStream.of(1, 3, 3, 2).forEach(value -> slider.set(setSharpness(value), EDGE));
    assertThrows(InputException.class, () -> slider.set(setSharpness(5), MeshSelection.EMPTY));
    assertEquals(1, steps(document));
    undo(document);
    assertEquals(first, document.state());
    assertFalse(document.file().isDirty());
    redo(document);
    assertEquals(2, mesh().edgeSharpness(1));
  }

  @Test
  void goingBackToTheStartIsNoStep() {
    IntStream.of(1, 0).forEach(value -> slider.set(setSharpness(value), EDGE));
    assertEquals(first, document.state());
    assertEquals(0, steps(document));
    assertFalse(document.file().isDirty());
  }

  @Test
  void anotherChangeEndsTheStepAndIsKept() throws Exception {
    document.setMirror(Optional.of(Mirror.X));
    slider.set(setSharpness(1), EDGE);
    document.move("Move", new int[] {12}, new double[] {0, 0, 5});
    slider.set(setSharpness(2), EDGE);
    assertEquals(4, steps(document));
    assertEquals(5, document.position(12)[2]);
    assertEquals(4, IntStream.range(0, 64).filter(at -> mesh().edgeSharpness(at) == 2).count());
    undo(document);
    assertEquals(1, mesh().edgeSharpness(1));
  }

  @Test
  void aValueAfterASaveIsUnsaved(@TempDir Path folder) throws Exception {
    slider.set(setSharpness(1), EDGE);
    document.file().save(folder.resolve("a.capw"));
    slider.set(setSharpness(2), EDGE);
    assertTrue(document.file().isDirty());
    undo(document);
    assertTrue(document.file().isDirty());
  }

  private Topology mesh() {
    return document.topology().orElseThrow();
  }
}
