package org.capwright.mesh.support;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.support.IntList;

/** Rows of faces between runs of nodes. A closed run repeats its first node at its end. */
public final class Rows {
  private Rows() {}

  /**
   * Returns quads, and T1 faces for the extra edges of the fine run, which may have twice as many.
   * They go round in the direction of that.
   */
  public static List<int[]> between(int[] coarse, int[] fine) {
    List<int[]> faces = new ArrayList<>();
    int count = coarse.length - 1;
    for (int k = 0; k < count; k++) {
      var nodes = new IntList();
      nodes.addAll(coarse[k + 1], coarse[k]);
      int last = partner(k + 1, count, fine.length - 1);
      for (int at = partner(k, count, fine.length - 1); at <= last; at++) {
        nodes.add(fine[at]);
      }
      faces.add(nodes.toArray());
    }
    return faces;
  }

  /** Spreads the extra edges evenly, and from both ends alike. */
  public static int partner(int place, int coarseCount, int fineCount) {
    return 2 * place > coarseCount
        ? fineCount - partner(coarseCount - place, coarseCount, fineCount)
        : (int) Math.round((double) place * fineCount / coarseCount);
  }
}
