package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.Vectors;

/** The four sides of a surface. A face is untrimmed if all of its edges run along them. */
final class SurfaceBorder {
  /** Systems fit an edge to its surface only so well; this is a share of the surface's size. */
  private static final double SLACK = 5e-4;

  private static final int MOST_PROBES = 24;

  private record Side(Box hull, Curve curve, double[][] samples) {}

  private final List<Side> sides = new ArrayList<>();
  private final double slack;

  SurfaceBorder(BSplineSurface given) {
    BSplineSurface surface = given.clamped();
    slack = SLACK * Box.around(surface.points(), 0, surface.points().length / 3).diagonal();
    double[] weights = surface.weights();
    for (int side = 0; side < 4; side++) {
      int[] numbers = SideCurve.pointsAlong(surface, side);
      int[] ascending = IntStream.of(numbers).sorted().toArray();
      double[] points = SideCurve.pick(surface.points(), 3, ascending);
      Curve curve =
          Curve.spline(
              side % 2 == 0 ? surface.u() : surface.v(),
              points,
              weights == null ? null : SideCurve.pick(weights, 1, ascending));
      sides.add(new Side(Box.around(points, 0, numbers.length), curve, curve.samples()));
    }
  }

  /** Tells whether a curve runs along the border all the way. */
  boolean holds(Curve edge) {
    int probes = Math.min(edge.pieces() / 2 + 1, MOST_PROBES);
    return IntStream.rangeClosed(0, probes).allMatch(k -> holds(edge.at((double) k / probes)));
  }

  private boolean holds(double[] point) {
    Box place = Box.around(point, 0, 1);
    for (Side side : sides) {
      if (side.hull.meets(place, slack)
          && Vectors.distance(side.curve.at(side.curve.nearest(point, side.samples)), point)
              <= slack) {
        return true;
      }
    }
    return false;
  }
}
