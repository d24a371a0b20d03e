package org.capwright.kernel;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;

/** A balanced hierarchy of boxes around numbered things, such as the patches of a surface. */
final class BoxTree {
  private final int[] things;

  /** The places among the things, in the order of the leaves. */
  private final int[] leaves;

  /** A node over n leaves is followed by its first child, and 2 * (n / 2) on by its second. */
  private final Box[] boxes;

  BoxTree(PatchSurface surface) {
    this(IntStream.range(0, surface.patchCount()).toArray(), surface::hull);
  }

  BoxTree(int[] things, IntFunction<Box> hull) {
    this.things = things;
    leaves = new int[things.length];
    var hulls = new Box[leaves.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      leaves[leaf] = leaf;
      hulls[leaf] = hull.apply(things[leaf]);
    }
    boxes = new Box[2 * leaves.length];
    if (leaves.length > 0) {
      build(hulls, 0, 0, leaves.length, union(hulls, 0, leaves.length));
    }
  }

  /** Returns the things whose boxes come within {@code slack} of a box, in ascending order. */
  int[] meeting(Box box, double slack) {
    var found = new IntList();
    if (leaves.length > 0) {
      collect(box, slack, 0, 0, leaves.length, found);
    }
    return found.distinct();
  }

  private void collect(Box box, double slack, int node, int from, int to, IntList found) {
    if (!boxes[node].meets(box, slack)) {
      return;
    }
    if (to - from == 1) {
      found.add(things[leaves[from]]);
      return;
    }
    int middle = from + (to - from) / 2;
    collect(box, slack, node + 1, from, middle, found);
    collect(box, slack, node + 2 * (middle - from), middle, to, found);
  }

  /** Offers a search the patches that may hold something better, the likelier ones first. */
  void search(NearestSearch search) {
    if (leaves.length > 0) {
      search(search, 0, 0, leaves.length);
    }
  }

  private void search(NearestSearch search, int node, int from, int to) {
    if (!search.mayImprove(search.lowerBound(boxes[node]))) {
      return;
    }
    if (to - from == 1) {
      search.visit(things[leaves[from]]);
      return;
    }
    int middle = from + (to - from) / 2;
    int second = node + 2 * (middle - from);
    if (search.lowerBound(boxes[node + 1]) <= search.lowerBound(boxes[second])) {
      search(search, node + 1, from, middle);
      search(search, second, middle, to);
    } else {
      search(search, second, middle, to);
      search(search, node + 1, from, middle);
    }
  }

  private void build(Box[] hulls, int node, int from, int to, Box box) {
    boxes[node] = box;
    if (to - from == 1) {
      return;
    }
    int longest = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (box.max(axis) - box.min(axis) > box.max(longest) - box.min(longest)) {
        longest = axis;
      }
    }
    sort(hulls, from, to, box, longest);
    int middle = from + (to - from) / 2;
    build(hulls, node + 1, from, middle, union(hulls, from, middle));
    build(hulls, node + 2 * (middle - from), middle, to, union(hulls, middle, to));
  }

  private void sort(Box[] hulls, int from, int to, Box box, int axis) {
    double scale = Integer.MAX_VALUE / (box.max(axis) - box.min(axis));
    long[] keys = new long[to - from];
    for (int k = 0; k < keys.length; k++) {
      int place = (int) ((hulls[leaves[from + k]].centre(axis) - box.min(axis)) * scale);
      keys[k] = (long) place << 32 | leaves[from + k];
    }
    Arrays.sort(keys);
    for (int k = 0; k < keys.length; k++) {
      leaves[from + k] = (int) keys[k];
    }
  }

  private Box union(Box[] hulls, int from, int to) {
    Box union = Box.EMPTY;
    for (int k = from; k < to; k++) {
      union = union.union(hulls[leaves[k]]);
    }
    return union;
  }
}
