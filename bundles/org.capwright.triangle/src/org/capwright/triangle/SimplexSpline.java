package org.capwright.triangle;

import org.capwright.kernel.support.Vectors;

/**
 * Writes a bivariate simplex spline as a sum of polynomials, each cut off outside a triangle of its
 * knots. Knots are barycentric coordinates in one face, and triangles that miss it are left out.
 * The cross product of two knots is the line through them, whose dot product with a point is
 * positive on its left.
 */
final class SimplexSpline {
  /** Anything thinner than this share of the face is taken for rounding error. */
  static final double THIN = 1e-10;

  /** Receives the parts of a spline. */
  interface Parts {
    /**
     * Takes the places of a counter-clockwise triangle among the knots, and a new {@link Cubic}.
     */
    void add(int a, int b, int c, double[] cubic);
  }

  private final double[][] knots;
  private final Parts parts;
  private final double[][] factors = {Cubic.ONE, Cubic.ONE, Cubic.ONE};

  private SimplexSpline(double[][] knots, Parts parts) {
    this.knots = knots;
    this.parts = parts;
  }

  /** Expands the product of a linear function and the spline of 3 to 5 knots. */
  static void expandTimes(double[] linear, double[][] knots, Parts parts) {
    var spline = new SimplexSpline(knots, parts);
    spline.factors[2] = linear;
    spline.recur((1 << knots.length) - 1);
  }

  /** Tells whether the convex hull of the knots, and so their spline, reaches into the face. */
  static boolean reachesFace(double[][] knots) {
    if (isBeyondSide(knots, (1 << knots.length) - 1)) {
      return false;
    }
    for (int a = 0; a < knots.length; a++) {
      for (int b = 0; b < knots.length; b++) {
        if (a != b && separates(Vectors.cross(knots[a], knots[b]), knots)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether nothing of the face is on the left of a line. */
  static boolean excludesFace(double[] line) {
    return Math.max(line[0], Math.max(line[1], line[2])) <= -THIN * lowest(line);
  }

  private static double lowest(double[] line) {
    return Math.min(line[0], Math.min(line[1], line[2]));
  }

  private static boolean separates(double[] line, double[][] knots) {
    if (!excludesFace(line)) {
      return false;
    }
    for (double[] knot : knots) {
      if (Vectors.dot(line, knot) < THIN * lowest(line)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBeyondSide(double[][] knots, int subset) {
    int beyond = 0b111;
    for (int k = 0; k < knots.length; k++) {
      for (int side = 0; side < 3 && (subset >> k & 1) == 1; side++) {
        beyond &= knots[k][side] > THIN ? ~(1 << side) : ~0;
      }
    }
    return beyond != 0;
  }

  /** Expands the spline of the knots whose bits are set, times the factors from its degree on. */
  private void recur(int subset) {
    if (isBeyondSide(knots, subset)) {
      return;
    }
    int[] widest = widestTriangle(subset);
    double det = Vectors.det(knots[widest[0]], knots[widest[1]], knots[widest[2]]);
    if (det <= THIN) {
      return;
    }
    int degree = Integer.bitCount(subset) - 3;
    if (degree == 0) {
      parts.add(widest[0], widest[1], widest[2], Cubic.product(1 / det, factors));
      return;
    }
    for (int k = 0; k < 3; k++) {
      double[] opposite = Vectors.cross(knots[widest[(k + 1) % 3]], knots[widest[(k + 2) % 3]]);
      factors[degree - 1] = Vectors.times(1 / det, opposite);
      recur(subset & ~(1 << widest[k]));
    }
  }

  /** Any three knots will do for the recurrence, but these keep its factors small. */
  private int[] widestTriangle(int subset) {
    int[] widest = new int[3];
    double largest = 0;
    for (int as = subset; as != 0; as &= as - 1) {
      for (int bs = as & as - 1; bs != 0; bs &= bs - 1) {
        for (int cs = bs & bs - 1; cs != 0; cs &= cs - 1) {
          int a = Integer.numberOfTrailingZeros(as);
          int b = Integer.numberOfTrailingZeros(bs);
          int c = Integer.numberOfTrailingZeros(cs);
          double det = Vectors.det(knots[a], knots[b], knots[c]);
          if (Math.abs(det) > largest) {
            largest = Math.abs(det);
            widest[0] = a;
            widest[1] = det > 0 ? b : c;
            widest[2] = det > 0 ? c : b;
          }
        }
      }
    }
    return widest;
  }
}
