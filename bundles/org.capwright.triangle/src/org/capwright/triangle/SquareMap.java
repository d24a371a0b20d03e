package org.capwright.triangle;

import java.util.TreeMap;

/**
 * Maps the unit square onto the convex polygon that a mesh was flattened onto: first onto a disk,
 * which then swells along its rays. It swells mostly near the rim, so the polygon's corners leave
 * next to no kinks inside. If the polygon is the unit square, nothing moves.
 */
final class SquareMap {
  private static final int BISECTIONS = 60;

  private final boolean identity;
  private final double[] middle;

  /** Each side's outward normal over its distance from the middle, by the angle of its start. */
  private final TreeMap<Double, double[]> sides = new TreeMap<>();

  private final double innerRadius;

  SquareMap(KnotMesh disk) {
    middle = disk.middle();
    int[] border = Disk.borders(disk.triangles()).get(0);
    double[] knots = disk.knots();
    double area = 0;
    for (int k = 0; k < border.length; k++) {
      int next = border[(k + 1) % border.length];
      double x0 = knots[2 * border[k]] - middle[0];
      double y0 = knots[2 * border[k] + 1] - middle[1];
      double x1 = knots[2 * next] - middle[0];
      double y1 = knots[2 * next + 1] - middle[1];
      double det = x0 * y1 - x1 * y0;
      area += det / 2;
      sides.put(Math.atan2(y0, x0), new double[] {(y1 - y0) / det, (x0 - x1) / det});
    }
    identity = area > 1 - 1e-12;
    innerRadius =
        1 / sides.values().stream().mapToDouble(n -> Math.hypot(n[0], n[1])).max().orElseThrow();
  }

  /** Returns s and t in the polygon. */
  double[] toPolygon(double u, double v) {
    if (identity) {
      return new double[] {u, v};
    }
    double a = 2 * u - 1;
    double b = 2 * v - 1;
    double x = a * Math.sqrt(1 - b * b / 2);
    double y = b * Math.sqrt(1 - a * a / 2);
    double length = Math.hypot(x, y);
    double scale = length == 0 ? 0 : reach(u, v, rim(x, y)) / length;
    return new double[] {middle[0] + scale * x, middle[1] + scale * y};
  }

  /** Returns u and v in the square. */
  double[] toSquare(double s, double t) {
    if (identity) {
      return new double[] {s, t};
    }
    double rim = rim(s - middle[0], t - middle[1]);
    double distance = Math.hypot(s - middle[0], t - middle[1]);
    double angle = Math.atan2(t - middle[1], s - middle[0]);
    double x = Math.cos(angle);
    double y = Math.sin(angle);
    double radius = 0;
    for (int k = 1; k <= BISECTIONS; k++) {
      double trial = radius + Math.scalb(1.0, -k);
      double reach = reach(unround(trial * x, trial * y), unround(trial * y, trial * x), rim);
      radius = reach <= distance ? trial : radius;
    }
    return new double[] {unround(radius * x, radius * y), unround(radius * y, radius * x)};
  }

  private static double unround(double x, double y) {
    double even = 2 + x * x - y * y;
    double odd = Math.sqrt(8) * x;
    double twice = Math.sqrt(Math.max(0, even + odd)) - Math.sqrt(Math.max(0, even - odd));
    return Math.max(0, Math.min(1, 0.5 + twice / 4));
  }

  /**
   * Returns how far from the middle a point of the square lands. At a corner this falls off like uv
   * / (u + v); with a smooth map, a whole region there would be pressed into a sliver.
   */
  private double reach(double u, double v, double rim) {
    double p = 4 * u * (1 - u);
    double q = 4 * v * (1 - v);
    double squared = p + q == 0 ? 1 : Math.max(0, 1 - p * q / (p + q - p * q));
    return Math.sqrt(squared) * (innerRadius + (rim - innerRadius) * squared * squared);
  }

  /** Returns how far the polygon reaches from the middle in a direction. */
  private double rim(double x, double y) {
    double angle = Math.atan2(y, x);
    double[] side =
        (angle < sides.firstKey() ? sides.lastEntry() : sides.floorEntry(angle)).getValue();
    return 1 / (side[0] * Math.cos(angle) + side[1] * Math.sin(angle));
  }
}
