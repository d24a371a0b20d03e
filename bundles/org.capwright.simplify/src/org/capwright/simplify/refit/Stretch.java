package org.capwright.simplify.refit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.capwright.kernel.Seams;

/** A run of a piece's outline along one side of one neighbour: a use of a seam of the result. */
record Stretch(Piece piece, int first, int last, boolean startsSide, boolean endsSide) {
  /** Cuts an outline where it turns, or where what lies beyond it changes. */
  static List<Stretch> around(Piece piece, IntFunction<Piece> pieceOf) {
    Cell cell = piece.cell;
    int[] outline = cell.outline;
    List<Stretch> stretches = new ArrayList<>();
    int start = 0;
    for (int k = 0; k < outline.length; k++) {
      int side = cell.side(outline[k]);
      boolean turns = k + 1 == outline.length || cell.side(outline[k + 1]) != side;
      if (turns || !continues(cell.walls, outline[k], outline[k + 1], pieceOf)) {
        boolean startsSide = start == 0 || cell.side(outline[start - 1]) != side;
        stretches.add(new Stretch(piece, outline[start], outline[k], startsSide, turns));
        start = k + 1;
      }
    }
    return stretches;
  }

  boolean isWhole() {
    return startsSide && endsSide;
  }

  int side() {
    return piece.cell.side(first);
  }

  double from() {
    return startsSide ? 0 : piece.start(first);
  }

  double to() {
    return endsSide ? 1 : piece.start(piece.cell.walls.nextWall(last));
  }

  private static boolean continues(Walls walls, int use, int next, IntFunction<Piece> pieceOf) {
    Seams seams = walls.seams;
    if (!walls.hasMate(use) || !walls.hasMate(next)) {
      return walls.hasMate(use) == walls.hasMate(next)
          && seams.isPole(use / 2) == seams.isPole(next / 2);
    }
    Cell beyond = pieceOf.apply(seams.patch(use ^ 1)).cell;
    return walls.nextWall(next ^ 1) == (use ^ 1) && beyond.side(next ^ 1) == beyond.side(use ^ 1);
  }
}
