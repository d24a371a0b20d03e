package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.DisjointSets;

/** The connected parts of a surface, numbered from 0 by their first patches. */
public final class SurfaceParts {
  private final int[] parts;
  private final boolean[] closed;

  private SurfaceParts(PatchSurface surface) {
    Seams seams = surface.seams();
    var joined = new DisjointSets(surface.patchCount());
    for (int seam = 0; seam < seams.count(); seam++) {
      if (!seams.isBorder(seam)) {
        joined.join(seams.patch(2 * seam), seams.patch(2 * seam + 1));
      }
    }
    parts = new int[surface.patchCount()];
    closed = new boolean[joined.number(parts)];
    Arrays.fill(closed, true);
    for (int seam = 0; seam < seams.count(); seam++) {
      if (seams.isBorder(seam)) {
        closed[parts[seams.patch(2 * seam)]] = false;
      }
    }
  }

  /** Finds the parts from the seams alone. */
  public static SurfaceParts of(PatchSurface surface) {
    return new SurfaceParts(surface);
  }

  /** Returns the number of parts. */
  public int count() {
    return closed.length;
  }

  /** Returns the part that a patch belongs to. */
  public int partOf(int patch) {
    return parts[patch];
  }

  /** Returns the patches of each part. */
  int[][] patches() {
    int[] sizes = new int[count()];
    for (int part : parts) {
      sizes[part]++;
    }
    int[][] patches = new int[count()][];
    for (int patch = parts.length - 1; patch >= 0; patch--) {
      int part = parts[patch];
      if (patches[part] == null) {
        patches[part] = new int[sizes[part]];
      }
      patches[part][--sizes[part]] = patch;
    }
    return patches;
  }

  /** Tells whether a part has no border, and so encloses a volume. */
  public boolean isClosed(int part) {
    return closed[part];
  }
}
