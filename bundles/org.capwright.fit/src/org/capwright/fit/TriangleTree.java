package org.capwright.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;

/**
 * Finds the nearest of many triangles. One that repeats a corner is a segment or a point, and faces
 * every way. A fit asks millions of times, so the boxes lie in one flat array.
 */
final class TriangleTree {
  private static final int LEAF = 4;
  private static final double[] ANY_WAY = new double[3];

  private final double[] points;
  private final int[] corners;
  private final double[] normals;
  private final int[] order;

  /** The lowest and highest corner of each box; box n holds boxes 2n + 1 and 2n + 2. */
  private final double[] boxes;

  /**
   * The nearest point of a triangle.
   *
   * @param shares the weight of each of its corners; exactly 0 on the opposite side
   */
  record Hit(int triangle, double[] shares, double[] point, double distance) {}

  /** Wraps x, y and z of each point, and three points for each triangle. */
  TriangleTree(double[] points, int[] corners) {
    this.points = points;
    this.corners = corners;
    order = IntStream.range(0, corners.length / 3).toArray();
    normals = new double[corners.length];
    double[] centres = new double[corners.length];
    for (int triangle : order) {
      System.arraycopy(Vectors.unit(areaVector(triangle)), 0, normals, 3 * triangle, 3);
      System.arraycopy(point(triangle, 1.0 / 3, 1.0 / 3), 0, centres, 3 * triangle, 3);
    }
    boxes = new double[6 * 4 * Integer.highestOneBit(order.length / LEAF + 1)];
    build(centres, 0, 0, order.length);
  }

  int size() {
    return order.length;
  }

  /** Returns the number of the point at one of a triangle's three corners. */
  int corner(int triangle, int place) {
    return corners[3 * triangle + place];
  }

  double[] normal(int triangle) {
    return Arrays.copyOfRange(normals, 3 * triangle, 3 * triangle + 3);
  }

  double area(int triangle) {
    return Vectors.length(areaVector(triangle));
  }

  /** Returns the point in which the second and third corners have the given shares. */
  double[] point(int triangle, double second, double third) {
    double[] point = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double first = at(triangle, 0, axis);
      point[axis] =
          first
              + second * (at(triangle, 1, axis) - first)
              + third * (at(triangle, 2, axis) - first);
    }
    return point;
  }

  /** Returns the nearest point within a distance. */
  Optional<Hit> nearest(double[] point, double reach) {
    return new Search(point, ANY_WAY, reach).run();
  }

  /**
   * Returns the nearest point that does not face away from a normal, unless that takes a longer
   * detour from the nearest of all. So the two sides of a thin wall are told apart.
   */
  Optional<Hit> nearestFacing(double[] point, double[] normal, double detour) {
    return nearest(point, Double.POSITIVE_INFINITY)
        .flatMap(
            hit ->
                faces(hit.triangle, normal)
                    ? Optional.of(hit)
                    : new Search(point, normal, hit.distance + detour).run());
  }

  private boolean faces(int triangle, double[] way) {
    int at = 3 * triangle;
    return normals[at] * way[0] + normals[at + 1] * way[1] + normals[at + 2] * way[2] >= 0;
  }

  private double at(int triangle, int place, int axis) {
    return points[3 * corners[3 * triangle + place] + axis];
  }

  private double[] areaVector(int triangle) {
    double[] along = new double[3];
    double[] across = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      along[axis] = (at(triangle, 1, axis) - at(triangle, 0, axis)) / 2;
      across[axis] = at(triangle, 2, axis) - at(triangle, 0, axis);
    }
    return Vectors.cross(along, across);
  }

  private void build(double[] centres, int box, int from, int to) {
    int longest = 0;
    double extent = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = 3 * from; k < 3 * to; k++) {
        double value = at(order[k / 3], k % 3, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      boxes[6 * box + axis] = low;
      boxes[6 * box + 3 + axis] = high;
      if (high - low > extent) {
        extent = high - low;
        longest = axis;
      }
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      partition(centres, longest, from, to - 1, middle);
      build(centres, 2 * box + 1, from, middle);
      build(centres, 2 * box + 2, middle, to);
    }
  }

  /** Hoare's selection: puts the lower centres before the middle, and the higher from there on. */
  private void partition(double[] centres, int axis, int first, int last, int middle) {
    while (first < last) {
      double pivot = centres[3 * order[middle] + axis];
      int up = first;
      int down = last;
      while (up <= down) {
        while (centres[3 * order[up] + axis] < pivot) {
          up++;
        }
        while (centres[3 * order[down] + axis] > pivot) {
          down--;
        }
        if (up <= down) {
          int swapped = order[up];
          order[up++] = order[down];
          order[down--] = swapped;
        }
      }
      first = down < middle ? up : first;
      last = middle < up ? down : last;
    }
  }

  private final class Search {
    private final double[] from;
    private final double[] way;
    private double least;
    private int best = -1;
    private double second;
    private double third;

    Search(double[] from, double[] way, double reach) {
      this.from = from;
      this.way = way;
      least = reach * reach;
    }

    Optional<Hit> run() {
      descend(0, 0, order.length);
      if (best < 0) {
        return Optional.empty();
      }
      double[] point = point(best, second, third);
      double[] shares = {1 - second - third, second, third};
      return Optional.of(new Hit(best, shares, point, Vectors.distance(from, point)));
    }

    private void descend(int box, int start, int end) {
      if (end - start <= LEAF) {
        for (int k = start; k < end; k++) {
          if (faces(order[k], way)) {
            visit(order[k]);
          }
        }
        return;
      }
      int middle = (start + end) >>> 1;
      double low = squaredGap(2 * box + 1);
      double high = squaredGap(2 * box + 2);
      if (high < low && high < least) {
        descend(2 * box + 2, middle, end);
      }
      if (low < least) {
        descend(2 * box + 1, start, middle);
      }
      if (high >= low && high < least) {
        descend(2 * box + 2, middle, end);
      }
    }

    private double squaredGap(int box) {
      double sum = 0;
      for (int axis = 0; axis < 3; axis++) {
        double below = boxes[6 * box + axis] - from[axis];
        double above = from[axis] - boxes[6 * box + 3 + axis];
        sum += below > 0 ? below * below : above > 0 ? above * above : 0;
      }
      return sum;
    }

    /** With sides a and b from the first corner, and p from there to the point. */
    private void visit(int triangle) {
      double aa = 0;
      double ab = 0;
      double bb = 0;
      double ap = 0;
      double bp = 0;
      for (int axis = 0; axis < 3; axis++) {
        double origin = at(triangle, 0, axis);
        double a = at(triangle, 1, axis) - origin;
        double b = at(triangle, 2, axis) - origin;
        aa += a * a;
        ab += a * b;
        bb += b * b;
        ap += a * (from[axis] - origin);
        bp += b * (from[axis] - origin);
      }
      double det = aa * bb - ab * ab;
      double s = (bb * ap - ab * bp) / det;
      double t = (aa * bp - ab * ap) / det;
      if (det > 1e-14 * aa * bb && s >= 0 && t >= 0 && s + t <= 1) {
        offer(triangle, s, t);
      } else {
        offer(triangle, share(ap, aa), 0);
        offer(triangle, 0, share(bp, bb));
        double across = share(ap - bp + bb - ab, aa - 2 * ab + bb);
        offer(triangle, across, 1 - across);
      }
    }

    private static double share(double part, double whole) {
      return part <= 0 ? 0 : part >= whole ? 1 : part / whole;
    }

    private void offer(int triangle, double s, double t) {
      double sum = 0;
      for (int axis = 0; axis < 3; axis++) {
        double origin = at(triangle, 0, axis);
        double gap =
            origin
                - from[axis]
                + s * (at(triangle, 1, axis) - origin)
                + t * (at(triangle, 2, axis) - origin);
        sum += gap * gap;
      }
      if (sum < least) {
        least = sum;
        best = triangle;
        second = s;
        third = t;
      }
    }
  }
}
