package org.capwright.caps;

import static org.capwright.surfacing.construction.Neighbourhood.NONE;

import java.util.Arrays;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;

/**
 * Numbers the two layers of nodes around an isolated fan: the centre is 0, then come six for each
 * sector. A fan that is open at a boundary or crease has three more sectors for the mirrored nodes.
 */
record FanNet(Fan.Kind kind, int size) {
  static final int PER_SECTOR = 6;

  boolean isClosed() {
    return kind == Fan.Kind.SMOOTH;
  }

  /** Returns the number of sectors that would go all around the node. */
  int valence() {
    return kind == Fan.Kind.BOUNDARY ? 2 * size : size;
  }

  int inputCount() {
    return 1 + PER_SECTOR * sectors();
  }

  /**
   * Returns the input at a place of a sector's 4×4 net, whose centre is at (1, 1). The place (0, 0)
   * has no meaning, and counts as the centre.
   */
  int index(int sector, int x, int y) {
    if (x == y && x < 2) {
      return 0;
    }
    if (y == 0) {
      return index(sector - 1, 2, x);
    }
    if (x < 2) {
      return index(sector + 1, y, 2 - x);
    }
    return 1 + PER_SECTOR * Math.floorMod(sector, sectors()) + 2 * (y - 1) + x - 2;
  }

  /** Returns {@link #index} as a table, by {@code 16 * sector + 4 * x + y}. */
  int[] indices() {
    int[] indices = new int[16 * size];
    Arrays.setAll(indices, k -> index(k / 16, k / 4 % 4, k % 4));
    return indices;
  }

  /** Takes the table of {@link #indices}. */
  int[] gather(Neighbourhood mesh, Fan fan, int[] indices) {
    int[] points = new int[inputCount()];
    Arrays.fill(points, NONE);
    for (int sector = 0; sector < size; sector++) {
      int[] net = mesh.net(fan.corners()[sector]);
      for (int k = 1; k < 16; k++) {
        points[indices[16 * sector + k]] = net[k];
      }
    }
    return points;
  }

  /** Writes the points around a closed fan's centre so that the given sector is the first. */
  static void turn(int[] points, int sector, int[] turned) {
    int before = PER_SECTOR * sector;
    System.arraycopy(points, 1 + before, turned, 1, points.length - 1 - before);
    System.arraycopy(points, 1, turned, points.length - before, before);
  }

  /** Returns each input's mirror image in the first sector's diagonal, for a closed fan. */
  int[] mirrored() {
    int[] mirrored = new int[inputCount()];
    for (int sector = 0; sector < size; sector++) {
      for (int k = 0; k < PER_SECTOR; k++) {
        mirrored[index(sector, 2 + k % 2, 1 + k / 2)] = index(-sector, 1 + k / 2, 2 + k % 2);
      }
    }
    return mirrored;
  }

  private int sectors() {
    return isClosed() ? size : size + 3;
  }
}
