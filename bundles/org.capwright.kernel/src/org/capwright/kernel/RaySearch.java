package org.capwright.kernel;

import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/** Searches for the first point of a surface on a ray, which is where two planes meet. */
final class RaySearch extends NearestSearch {
  private static final int MAX_STEPS = 16;

  private final double[] origin;
  private final double remoteness;
  private final double[] direction;
  private final double[][] planes = new double[2][3];
  private final double[] offset = new double[3];

  RaySearch(PatchSurface surface, double[] origin, double[] towards) {
    super(surface);
    this.origin = origin;
    remoteness = Vectors.length(origin);
    direction = towards.clone();
    if (!(Vectors.normalize(direction) > 0)) {
      throw new IllegalArgumentException("A ray needs a direction");
    }
    double[] oblique = new double[3];
    oblique[Math.abs(direction[0]) < 0.5 ? 0 : 1] = 1;
    Vectors.normalize(Vectors.cross(direction, oblique, planes[0]));
    Vectors.cross(direction, planes[0], planes[1]);
  }

  @Override
  public double lowerBound(Box box) {
    double slack =
        slack(box.maxX() - box.minX() + box.maxY() - box.minY() + box.maxZ() - box.minZ());
    double enter = 0;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double low = (box.min(axis) - slack - origin[axis]) / direction[axis];
      double high = (box.max(axis) + slack - origin[axis]) / direction[axis];
      enter = Math.max(enter, Math.min(low, high));
      leave = Math.min(leave, Math.max(low, high));
    }
    return enter <= leave ? enter : Double.POSITIVE_INFINITY;
  }

  @Override
  double lowerBound(BezierNet net) {
    double[] depths = net.extent(direction);
    double start = Vectors.dot(origin, direction);
    double slack = slack(Math.abs(depths[1] - start));
    for (double[] plane : planes) {
      double[] extent = net.extent(plane);
      double level = Vectors.dot(origin, plane);
      if (extent[0] > level + slack || extent[1] < level - slack) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return depths[1] < start ? Double.POSITIVE_INFINITY : Math.max(0, depths[0] - start);
  }

  /** A ray that grazes the piece may meet it twice, so only a steep one settles it. */
  @Override
  boolean solve(BezierNet net, double u, double v) {
    return meet(net.patch, u, v) != null && Math.abs(Vectors.dot(point.normal, direction)) > 0.5;
  }

  @Override
  boolean searchWhole(BezierNet net) {
    Location found =
        isSeenOnce(net) ? meet(net.patch, net.parameter(0, 0.5), net.parameter(1, 0.5)) : null;
    return found != null && net.holds(found.u(), found.v());
  }

  /**
   * Tells whether no two points of a piece lie behind each other. Seen along the ray, they do not
   * if the two diagonals part all legs of the net in u from all those in v.
   */
  private boolean isSeenOnce(BezierNet net) {
    if (net.isRational) {
      return false;
    }
    double[] rising = net.leg(net.corner(0), net.corner(3));
    double[] falling = net.leg(net.corner(1), net.corner(2));
    double[] difference = Vectors.cross(direction, rising, new double[3]);
    double turn = Math.signum(Vectors.dot(difference, falling));
    double[] sum = Vectors.cross(falling, direction, new double[3]);
    return net.rises(Vectors.times(turn, difference), -1) && net.rises(Vectors.times(turn, sum), 1);
  }

  /**
   * Finds by Newton's method where the ray's line meets a patch, and offers that if it is ahead.
   */
  private @Nullable Location meet(int patch, double startU, double startV) {
    double u = startU;
    double v = startV;
    for (int count = 0; count < MAX_STEPS && !Double.isNaN(u + v); count++) {
      point.evaluate(patch, u, v);
      for (int axis = 0; axis < 3; axis++) {
        offset[axis] = point.position[axis] - origin[axis];
      }
      double first = Vectors.dot(offset, planes[0]);
      double second = Vectors.dot(offset, planes[1]);
      if (Math.abs(first) + Math.abs(second) <= slack(Vectors.length(offset))) {
        var found = new Location(patch, u, v, Vectors.dot(offset, direction));
        if (found.distance() >= 0) {
          offer(found);
        }
        return found;
      }
      double a = Vectors.dot(point.du, planes[0]);
      double b = Vectors.dot(point.dv, planes[0]);
      double c = Vectors.dot(point.du, planes[1]);
      double d = Vectors.dot(point.dv, planes[1]);
      u = clamp(u - (d * first - b * second) / (a * d - b * c));
      v = clamp(v - (a * second - c * first) / (a * d - b * c));
    }
    return null;
  }

  /** Returns how far off the ray a point may be, so that none slips through a seam. */
  private double slack(double reach) {
    return PatchEvaluator.NOISE * (reach + remoteness);
  }
}
