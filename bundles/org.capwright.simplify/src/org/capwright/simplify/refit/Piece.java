package org.capwright.simplify.refit;

import java.util.Optional;
import org.capwright.kernel.Seams;

/** One patch of the result: the fit of a cell, or a patch of the original as it is. */
final class Piece {
  final Cell cell;

  /** Is empty for a patch that stays. */
  final Optional<CellFit> fit;

  /** Whether it has been fitted together with its neighbours. */
  boolean isJoined;

  /** How far it is from the cell at most, or NaN if it has changed since that was found. */
  double bound = Double.NaN;

  Piece(Cell cell, Optional<CellFit> fit) {
    this.cell = cell;
    this.fit = fit;
  }

  int firstPatch() {
    return cell.patches[0];
  }

  boolean canSplit() {
    return cell.patches.length > 1;
  }

  /** Returns the parameter on its side at which a use of the outline starts. */
  double start(int use) {
    Seams seams = cell.walls.seams;
    if (fit.isEmpty()) {
      return seams.from(use);
    }
    int side = cell.side(use);
    double along = fit.get().place(fit.get().plan.start(use))[side % 2];
    return side < 2 ? along : 1 - along;
  }
}
