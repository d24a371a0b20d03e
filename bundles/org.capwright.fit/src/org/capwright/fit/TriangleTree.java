package org.capwright.fit;

import java.util.Arrays;
import java.util.Optional;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.BoxTree;
import org.capwright.kernel.support.Vectors;

/**
 * Finds the nearest of many triangles. One that repeats a corner is a segment or a point, and faces
 * every way.
 */
final class TriangleTree {
  private static final double[] ANY_WAY = new double[3];

  private final double[] points;
  private final int[] corners;
  private final double[] normals;
  private final BoxTree boxes;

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
    normals = new double[corners.length];
    for (int triangle = 0; triangle < size(); triangle++) {
      System.arraycopy(Vectors.unit(areaVector(triangle)), 0, normals, 3 * triangle, 3);
    }
    boxes = new BoxTree(size(), this::hull);
  }

  int size() {
    return corners.length / 3;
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

  private Box hull(int triangle) {
    double[] three = new double[9];
    Arrays.setAll(three, k -> at(triangle, k / 3, k % 3));
    return Box.around(three, 0, 3);
  }

  /** Compares squared distances. */
  private final class Search implements BoxTree.Search {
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
      boxes.search(this);
      if (best < 0) {
        return Optional.empty();
      }
      double[] point = point(best, second, third);
      double[] shares = {1 - second - third, second, third};
      return Optional.of(new Hit(best, shares, point, Vectors.distance(from, point)));
    }

    @Override
    public double lowerBound(Box box) {
      return squaredGap(from[0], box.minX(), box.maxX())
          + squaredGap(from[1], box.minY(), box.maxY())
          + squaredGap(from[2], box.minZ(), box.maxZ());
    }

    @Override
    public boolean mayImprove(double bound) {
      return bound < least;
    }

    @Override
    public void visit(int triangle) {
      if (faces(triangle, way)) {
        measure(triangle);
      }
    }

    private static double squaredGap(double value, double low, double high) {
      double gap = value < low ? low - value : value > high ? value - high : 0;
      return gap * gap;
    }

    /** With sides a and b from the first corner, and p from there to the point. */
    private void measure(int triangle) {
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
