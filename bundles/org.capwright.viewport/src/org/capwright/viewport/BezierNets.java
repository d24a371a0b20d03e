package org.capwright.viewport;

import java.util.stream.IntStream;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.support.IntList;
import org.joml.Vector3dc;

/** The coefficients of all patches, and the lines between them. */
final class BezierNets {
  final VertexData vertices;
  final int[] dots;
  final int[] lines;
  final int[] cells;
  private final PatchSurface surface;

  BezierNets(PatchSurface surface, Vector3dc origin, Looks looks) {
    this.surface = surface;
    PatchLayout layout = surface.layout();
    vertices = new VertexData(layout.firstCoefficient(layout.patchCount()), 3, origin);
    vertices.setPositions(surface.coefficients(), 0, vertices.count());
    dots =
        looks.runs.stream()
            .flatMapToInt(
                run ->
                    IntStream.range(
                        layout.firstCoefficient(run.from()), layout.firstCoefficient(run.to())))
            .toArray();
    var corners = new IntList();
    var ends = new IntList();
    for (int patch = 0; patch < layout.patchCount(); patch++) {
      int first = layout.firstCoefficient(patch);
      int end = layout.firstCoefficient(patch + 1);
      int row = layout.degreeV(patch) + 1;
      for (int at = first; at < end && looks.shows(patch); at++) {
        boolean inRow = (at + 1 - first) % row != 0;
        if (inRow && at + row < end) {
          corners.addAll(at, at + row, at + row + 1, at, at + row + 1, at + 1);
        }
        if (inRow) {
          ends.addAll(at, at + 1);
        }
        if (at + row < end) {
          ends.addAll(at, at + row);
        }
      }
    }
    lines = ends.toArray();
    cells = corners.toArray();
  }

  void update(int[] patches) {
    for (int patch : patches) {
      int from = surface.layout().firstCoefficient(patch);
      int to = surface.layout().firstCoefficient(patch + 1);
      vertices.setPositions(surface.coefficients(), from, to);
      vertices.changed(from, to);
    }
  }
}
