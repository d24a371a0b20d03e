package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Lazy;

/**
 * Notes on a level's faces and corners. Those of the base mesh serve one section after another, so
 * whoever makes a note there clears it again.
 */
public final class Marks {
  /** What a {@link Refinement} has made of the corners and faces so far; none for the others. */
  record Offspring(int[] quads, int[] facePoints) {}

  /** The faces that wait to be covered. */
  final boolean[] free;

  /** The corners whose fans have been offered. */
  final boolean[] offered;

  /** The corners that are regular thanks to a diagonal. */
  private final boolean[] mended;

  /** The points that count as opposite some corners of polygons. It is empty until one does. */
  private int[] diagonals = {};

  private final IntList notedCorners = new IntList();
  final Lazy<Offspring> offspring;

  public Marks(Corners corners) {
    free = new boolean[corners.faceCount()];
    offered = new boolean[corners.count()];
    mended = new boolean[corners.count()];
    offspring = new Lazy<>(() -> new Offspring(none(corners.count()), none(corners.faceCount())));
  }

  int diagonal(int corner) {
    return diagonals.length == 0 ? NONE : diagonals[corner];
  }

  void setDiagonal(int corner, int point) {
    if (diagonals.length == 0) {
      diagonals = none(mended.length);
    }
    diagonals[corner] = point;
    notedCorners.add(corner);
  }

  boolean isMended(int corner) {
    return mended[corner];
  }

  /** Takes the corners of a fan that a diagonal has made regular. */
  void mend(int[] fan) {
    for (int corner : fan) {
      mended[corner] = true;
    }
    notedCorners.addAll(fan);
  }

  void forgetDiagonals() {
    for (int corner : notedCorners.toArray()) {
      diagonals[corner] = NONE;
      mended[corner] = false;
    }
    notedCorners.truncate(0);
  }

  private static int[] none(int count) {
    int[] none = new int[count];
    Arrays.fill(none, NONE);
    return none;
  }
}
