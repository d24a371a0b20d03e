package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Workpiece;
import org.junit.jupiter.api.Test;

/** Long edits tell how far they are, and stop when they are told to. */
class CancelTest {
  @Test
  void subdividingReportsAllAlongTheWay() {
    List<Double> reports = new ArrayList<>();
    subdivide(reports::add);
    assertEquals(reports.stream().sorted().toList(), reports);
    for (int fifth = 0; fifth < 5; fifth++) {
      int wanted = fifth;
      assertTrue(reports.stream().anyMatch(done -> (int) (5 * done) == wanted), "fifth " + fifth);
    }
  }

  @Test
  void subdividingStopsAtItsFirstReport() {
    List<Double> reports = new ArrayList<>();
    assertThrows(
        CancellationException.class,
        () ->
            subdivide(
                done -> {
                  reports.add(done);
                  throw new CancellationException();
                }));
    assertEquals(1, reports.size());
    assertTrue(reports.get(0) < 0.2);
  }

  private static void subdivide(Progress progress) {
    Extensions extensions = Extensions.installed();
    try (Document sheet = Document.of(Primitives.plane(1, 1, 60, 60), extensions)) {
      extensions
          .operation("subdivide")
          .prepare(
              Workpiece.of(sheet.state(), MeshSelection.EMPTY, extensions, progress), Map.of());
    }
  }
}
