package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.IntList;

/**
 * Tells which vertices of a tessellation are one point on a seam. The vertex in the lowest patch is
 * the <em>leader</em>, and places the others.
 */
final class SharedPoints {
  /** Takes a vertex and its leader. */
  interface Follower {
    void follow(int vertex, int leader);
  }

  private static final int NONE = -1;

  private final Seams seams;
  private final PatternChooser chooser;

  /** Where each use starts in its patch's outline. */
  private final int[] outlineStarts;

  /** The uses that start at one vertex of the seams form a chain, the leader's first. */
  private final int[] firstUses;

  private final int[] nextUses;
  private final int followerCount;
  private final boolean[] isFound;

  SharedPoints(Seams seams, PatternChooser chooser, int patchCount) {
    this.seams = seams;
    this.chooser = chooser;
    outlineStarts = new int[2 * seams.count()];
    nextUses = new int[2 * seams.count()];
    firstUses = new int[seams.vertexCount()];
    isFound = new boolean[patchCount];
    Arrays.fill(firstUses, NONE);
    int followers = -seams.vertexCount();
    for (int patch = patchCount - 1; patch >= 0; patch--) {
      int start = chooser.pattern(patch).outline.length;
      for (int k = seams.loopSize(patch) - 1; k >= 0; k--) {
        int use = seams.loopUse(patch, k);
        int segments = chooser.seamSegments(use / 2);
        start -= segments;
        outlineStarts[use] = start;
        nextUses[use] = firstUses[seams.startVertex(use)];
        firstUses[seams.startVertex(use)] = use;
        // The second use of a seam, or a pole's only one, stands for all the followers inside it.
        followers += use % 2 == 0 && !seams.isPole(use / 2) ? 1 : segments;
      }
    }
    followerCount = followers;
  }

  int followerCount() {
    return followerCount;
  }

  /**
   * Passes on each of a patch's vertices whose leader lies in patch {@code lowest} or later, and
   * tells whether that was all that have one.
   */
  boolean follow(int patch, int lowest, Follower follower) {
    int[] outline = chooser.pattern(patch).outline;
    int first = chooser.firstVertex(patch);
    boolean all = true;
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      int leading = firstUses[seams.startVertex(use)];
      if (seams.patch(leading) < lowest) {
        all = false;
      } else if (leading != use) {
        follower.follow(first + outline[outlineStarts[use]], startOf(leading));
      }
      int other = seams.patch(use ^ 1);
      if (other == patch && seams.isPole(use / 2) && seams.patch(leading) >= lowest) {
        for (int step = 1; step < chooser.seamSegments(use / 2); step++) {
          follower.follow(first + outline[outlineStarts[use] + step], startOf(leading));
        }
      } else if (other >= lowest && (other < patch || other == patch && use % 2 == 1)) {
        followInside(use, first, outline, follower);
      }
    }
    return all;
  }

  /** Returns the given patches, and those that may follow them: the higher ones that they touch. */
  int[] withFollowers(int[] patches) {
    var found = new IntList();
    for (int patch : patches) {
      for (int k = 0; k < seams.loopSize(patch); k++) {
        for (int use = seams.loopUse(patch, k); use != NONE; use = nextUses[use]) {
          if (!isFound[seams.patch(use)]) {
            isFound[seams.patch(use)] = true;
            found.add(seams.patch(use));
          }
        }
      }
    }
    int[] all = found.toArray();
    for (int patch : all) {
      isFound[patch] = false;
    }
    return all;
  }

  private int startOf(int use) {
    int patch = seams.patch(use);
    return chooser.firstVertex(patch) + chooser.pattern(patch).outline[outlineStarts[use]];
  }

  private void followInside(int use, int first, int[] outline, Follower follower) {
    int segments = chooser.seamSegments(use / 2);
    int other = seams.patch(use ^ 1);
    int[] otherOutline = chooser.pattern(other).outline;
    int otherFirst = chooser.firstVertex(other);
    int start = outlineStarts[use];
    int otherEnd = outlineStarts[use ^ 1] + segments;
    for (int step = 1; step != segments; step++) {
      follower.follow(first + outline[start + step], otherFirst + otherOutline[otherEnd - step]);
    }
  }
}
