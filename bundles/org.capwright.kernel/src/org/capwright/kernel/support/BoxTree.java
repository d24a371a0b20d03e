package org.capwright.kernel.support;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Progress;

/** A balanced hierarchy of boxes around numbered things, such as patches or triangles. */
public final class BoxTree {
  /** Looks for the thing that is best by some distance. */
  public interface Search {
    /** Returns a distance that nothing in the box undercuts. */
    double lowerBound(Box box);

    boolean mayImprove(double bound);

    void visit(int thing);
  }

  private final int[] things;

  /** The places among the things, in the order of the leaves. */
  private final int[] leaves;

  /** A node over n leaves is followed by its first child, and 2 * (n / 2) on by its second. */
  private final Box[] boxes;

  /** Takes the things from 0 up to a count. */
  public BoxTree(int count, IntFunction<Box> hull) {
    this(IntStream.range(0, count).toArray(), hull);
  }

  public BoxTree(int[] things, IntFunction<Box> hull) {
    this(things, hull, Progress.NONE);
  }

  public BoxTree(int[] things, IntFunction<Box> hull, Progress progress) {
    this.things = things;
    leaves = IntStream.range(0, things.length).toArray();
    var hulls = new Box[leaves.length];
    double[][] centres = new double[3][leaves.length];
    for (int leaf : leaves) {
      progress.report(0.3 * leaf / leaves.length);
      hulls[leaf] = hull.apply(things[leaf]);
      for (int axis = 0; axis < 3; axis++) {
        centres[axis][leaf] = hulls[leaf].centre(axis);
      }
    }
    boxes = new Box[2 * leaves.length];
    if (leaves.length > 0) {
      build(hulls, centres, 0, 0, leaves.length, progress.part(0.3, 1));
    }
  }

  /** Returns the things whose boxes come within {@code slack} of a box, in ascending order. */
  public int[] meeting(Box box, double slack) {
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

  /** Offers a search the things that may hold something better, the likelier ones first. */
  public void search(Search search) {
    if (leaves.length > 0) {
      search(search, search.lowerBound(boxes[0]), 0, 0, leaves.length);
    }
  }

  private void search(Search search, double bound, int node, int from, int to) {
    if (!search.mayImprove(bound)) {
      return;
    }
    if (to - from == 1) {
      search.visit(things[leaves[from]]);
      return;
    }
    int middle = from + (to - from) / 2;
    int second = node + 2 * (middle - from);
    double low = search.lowerBound(boxes[node + 1]);
    double high = search.lowerBound(boxes[second]);
    if (low <= high) {
      search(search, low, node + 1, from, middle);
      search(search, high, second, middle, to);
    } else {
      search(search, high, second, middle, to);
      search(search, low, node + 1, from, middle);
    }
  }

  private Box build(
      Box[] hulls, double[][] centres, int node, int from, int to, Progress progress) {
    if (to - from == 1) {
      boxes[node] = hulls[leaves[from]];
    } else {
      int middle = from + (to - from) / 2;
      progress.report((double) from / leaves.length);
      partition(widest(centres, from, to), from, to - 1, middle);
      boxes[node] =
          build(hulls, centres, node + 1, from, middle, progress)
              .union(build(hulls, centres, node + 2 * (middle - from), middle, to, progress));
    }
    return boxes[node];
  }

  /** Returns the coordinates along the axis on which some leaves are spread most. */
  private double[] widest(double[][] centres, int from, int to) {
    double[] widest = centres[0];
    double extent = 0;
    for (double[] values : centres) {
      double low = values[leaves[from]];
      double high = low;
      for (int k = from + 1; k < to; k++) {
        double value = values[leaves[k]];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      if (high - low > extent) {
        extent = high - low;
        widest = values;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts the lower values before the middle, and the higher from there on. */
  private void partition(double[] values, int first, int last, int middle) {
    while (first < last) {
      double pivot = values[leaves[middle]];
      int up = first;
      int down = last;
      while (up <= down) {
        while (values[leaves[up]] < pivot) {
          up++;
        }
        while (values[leaves[down]] > pivot) {
          down--;
        }
        if (up <= down) {
          int swapped = leaves[up];
          leaves[up++] = leaves[down];
          leaves[down--] = swapped;
        }
      }
      first = down < middle ? up : first;
      last = middle < up ? down : last;
    }
  }
}
