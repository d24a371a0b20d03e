package org.capwright.modelling;

import java.util.stream.IntStream;
import org.capwright.mesh.edit.Draft;

/** Spans faces between rows of nodes. */
public final class Quads {
  private Quads() {}

  /**
   * Adds and selects a face for each cell, counter-clockwise if the rows follow each other to the
   * right and each runs upwards. Where a node repeats, the face is a triangle or left out.
   */
  public static void between(Draft draft, int[][] rows) {
    for (int i = 0; i + 1 < rows.length; i++) {
      for (int j = 0; j + 1 < rows[i].length; j++) {
        int[] nodes =
            IntStream.of(rows[i][j], rows[i + 1][j], rows[i + 1][j + 1], rows[i][j + 1])
                .distinct()
                .toArray();
        if (nodes.length > 2) {
          draft.selectFace(draft.addFace(nodes));
        }
      }
    }
  }

  /** Returns a row with its first node again at its end. */
  public static int[] closed(int[] row) {
    return IntStream.concat(IntStream.of(row), IntStream.of(row[0])).toArray();
  }
}
