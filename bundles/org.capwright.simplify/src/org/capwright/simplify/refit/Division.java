package org.capwright.simplify.refit;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;

/**
 * Divides the original into {@link Piece}s that each fit by themselves. Pieces are only ever split,
 * along seams of the original, so at worst that is what is left.
 */
final class Division {
  /** A fit whose normals stray by more degrees hides a rim or a groove, and ripples beside it. */
  private static final double TILT = 25;

  private final PatchSurface original;
  private final Walls walls;
  private final Seams seams;
  private final double aim;
  private final Runnable checkpoint;
  private final BitSet kept = new BitSet();
  private final Piece[] pieceOf;
  private final Deque<Cell> waiting = new ArrayDeque<>();

  /**
   * Starts from the largest rectangles.
   *
   * @param aim how far a piece may miss when it is fitted by itself
   */
  Division(PatchSurface original, IntPredicate isFixed, double aim, Runnable checkpoint) {
    this.original = original;
    this.aim = aim;
    this.checkpoint = checkpoint;
    seams = original.seams();
    pieceOf = new Piece[original.patchCount()];
    IntStream.range(0, pieceOf.length).filter(isFixed).forEach(kept::set);
    walls = new Walls(original, kept::get, fraction -> checkpoint.run());
    collect(IntStream.range(0, pieceOf.length));
  }

  /** Works off what has been split, and returns the pieces in the order of their first patches. */
  List<Piece> settle() {
    do {
      while (!waiting.isEmpty()) {
        checkpoint.run();
        examine(waiting.remove());
      }
      nest();
    } while (!waiting.isEmpty());
    return pieces();
  }

  Piece pieceOf(int patch) {
    return pieceOf[patch];
  }

  /** Halves a fitted piece; or, if it is a single patch, leaves that as it is. */
  void split(Piece piece) {
    if (piece.canSplit()) {
      CellFit fit = piece.fit.orElseThrow();
      cut(piece.cell, fit.plan.cut(fit.roughAxis()));
    } else {
      keep(piece.cell);
    }
  }

  /** Leaves the patches of a cell as they are. */
  void keep(Cell cell) {
    IntStream.of(cell.patches).forEach(kept::set);
    IntStream.of(cell.patches).flatMap(walls::uses).forEach(walls::cutAlong);
    collect(IntStream.of(cell.patches));
  }

  private List<Piece> pieces() {
    return IntStream.range(0, pieceOf.length)
        .filter(patch -> pieceOf[patch].firstPatch() == patch)
        .mapToObj(this::pieceOf)
        .toList();
  }

  private void cut(Cell cell, int use) {
    walls.cutAlong(use);
    collect(IntStream.of(cell.patches));
  }

  private void collect(IntStream patches) {
    var taken = new BitSet();
    for (int patch : patches.sorted().toArray()) {
      if (!taken.get(patch)) {
        var cell = new Cell(walls, patch);
        IntStream.of(cell.patches).forEach(taken::set);
        waiting.add(cell);
      }
    }
  }

  private void examine(Cell cell) {
    if (!cell.isRectangle()) {
      cut(cell, cell.crossing());
      return;
    }
    int[] touch = cell.touch();
    if (kept.get(cell.patches[0]) || touch.length > 0 && cell.patches.length == 1) {
      pieceOf[cell.patches[0]] = new Piece(cell, Optional.empty());
      return;
    }
    var plan = new Floorplan(cell, original);
    if (touch.length > 0) {
      double[] here = plan.start(touch[0]);
      double[] there = plan.start(touch[1]);
      cut(cell, plan.cut(Math.abs(here[0] - there[0]) > Math.abs(here[1] - there[1]) ? 0 : 1));
      return;
    }
    var fit = new CellFit(plan, original);
    var piece = new Piece(cell, Optional.of(fit));
    if (fit.worstMiss() <= aim && (fit.worstTilt() < TILT || !piece.canSplit())) {
      IntStream.of(cell.patches).forEach(patch -> pieceOf[patch] = piece);
    } else {
      split(piece);
    }
  }

  /** Splits pieces until each seam is a whole side of a fitted one, which can follow the other. */
  private void nest() {
    Map<Integer, Stretch> byLast = new LinkedHashMap<>();
    for (Piece piece : pieces()) {
      Stretch.around(piece, this::pieceOf).forEach(stretch -> byLast.put(stretch.last(), stretch));
    }
    Set<Piece> changed = new HashSet<>();
    for (Stretch own : byLast.values()) {
      Stretch mate = byLast.getOrDefault(own.first() ^ 1, own);
      if (own.piece().fit.isPresent()
          && !changed.contains(own.piece())
          && !changed.contains(mate.piece())
          && mend(own, mate)) {
        changed.add(own.piece());
      }
    }
  }

  /** Splits the piece of a stretch if that is the way to nest it, and tells whether it did. */
  private boolean mend(Stretch own, Stretch mate) {
    boolean mateFollows = mate.isWhole() && mate.piece().fit.isPresent();
    if (own.isWhole() || mateFollows || seams.isBorder(own.first() / 2)) {
      return false;
    }
    if (inward(own).isPresent()) {
      cut(own.piece().cell, inward(own).getAsInt());
    } else if (mate.piece() != own.piece() && inward(mate).isPresent()) {
      return false;
    } else {
      split(own.piece());
    }
    return true;
  }

  /** Returns a use that leads from an end of a stretch into its piece. */
  private OptionalInt inward(Stretch stretch) {
    IntStream.Builder ends = IntStream.builder();
    if (!stretch.endsSide()) {
      ends.add(stretch.last());
    }
    if (!stretch.startsSide()) {
      IntStream.of(stretch.piece().cell.outline)
          .filter(use -> walls.nextWall(use) == stretch.first())
          .forEach(ends);
    }
    return ends.build().map(walls::next).filter(use -> !walls.isWall(use)).findFirst();
  }
}
