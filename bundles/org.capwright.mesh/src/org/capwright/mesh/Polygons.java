package org.capwright.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Faces that need not form a manifold. */
final class Polygons {
  /** The mate of an edge that no other face has. */
  static final int ALONE = -1;

  /** The mate of an edge that more than two faces have. */
  static final int CROWDED = -2;

  /** The first corner of each face, and then the number of all. */
  final int[] starts;

  // For each corner.
  final int[] nodes;
  final int[] faces;

  Polygons(List<int[]> all) {
    nodes = all.stream().flatMapToInt(Arrays::stream).toArray();
    faces = new int[nodes.length];
    starts = new int[all.size() + 1];
    for (int face = 0; face < all.size(); face++) {
      starts[face + 1] = starts[face] + all.get(face).length;
      Arrays.fill(faces, starts[face], starts[face + 1], face);
    }
  }

  int next(int corner) {
    return corner + 1 == starts[faces[corner] + 1] ? starts[faces[corner]] : corner + 1;
  }

  /**
   * Returns for each corner the other one with its edge, either way round, or why there is none.
   */
  int[] mates() {
    int[] mates = new int[nodes.length];
    Arrays.fill(mates, ALONE);
    Map<Long, Integer> firstUses = new HashMap<>();
    for (int corner = 0; corner < mates.length; corner++) {
      int first = firstUses.merge(edgeKey(corner), corner, Math::min);
      if (first != corner && mates[first] == ALONE) {
        mates[first] = corner;
        mates[corner] = first;
      } else if (first != corner) {
        mates[mates[first] == CROWDED ? first : mates[first]] = CROWDED;
        mates[first] = CROWDED;
        mates[corner] = CROWDED;
      }
    }
    return mates;
  }

  /** Returns a number that is the same for all corners along one edge, and for no others. */
  long edgeKey(int corner) {
    return edgeKey(nodes[corner], nodes[next(corner)]);
  }

  static long edgeKey(int first, int second) {
    long high = Math.max(first, second);
    return high * (high + 1) / 2 + Math.min(first, second);
  }
}
