package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Notes on a level's faces and corners. Those of the base mesh serve one section after another, so
 * whoever makes a note there clears it again.
 */
public final class Marks {
  /** What a {@link Refinement} has made of the corners and faces so far; none for the others. */
  record Offspring(int[] quads, int[] edgePoints, int[] facePoints) {}

  /** The faces that wait to be covered. */
  final boolean[] free;

  /** The corners whose fans have been offered. */
  final boolean[] offered;

  private @Nullable Offspring offspring;

  public Marks(Corners corners) {
    free = new boolean[corners.faceCount()];
    offered = new boolean[corners.count()];
  }

  Offspring offspring() {
    Offspring notes = offspring;
    if (notes == null) {
      notes = new Offspring(none(offered.length), none(offered.length), none(free.length));
      offspring = notes;
    }
    return notes;
  }

  private static int[] none(int count) {
    int[] none = new int[count];
    Arrays.fill(none, NONE);
    return none;
  }
}
