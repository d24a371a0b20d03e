package org.capwright.io.cad;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Box;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.Seams;

/** One B-spline surface as the only face of a file. It may meet itself, and have poles. */
final class WholeFace {
  /** Control points this near, as a share of the largest coordinate, are one. */
  private static final double ROUNDING = 1e-12;

  private WholeFace() {}

  static BSplineSurface overUnitSquare(BSplineSurface face) {
    return new BSplineSurface(
        face.name(), overUnit(face.u()), overUnit(face.v()), face.points(), face.weights());
  }

  static Seams edges(BSplineSurface face) {
    double slack =
        ROUNDING * Box.around(face.points(), 0, face.points().length / 3).largestCoordinate();
    var seams = new Seams.Builder(1);
    for (int side = 0; side < 4; side++) {
      int[] own = SideCurve.pointsAlong(face, side);
      int[] opposite = SideCurve.pointsAlong(face, side ^ 2);
      if (coincide(face, own, k -> own[0], slack)) {
        seams.pole(0, side);
      } else if (!coincide(face, own, k -> opposite[own.length - 1 - k], slack)) {
        seams.add(0, side, 0, 1);
      } else if (side < 2) {
        seams.add(0, side, 0, 1).meets(0, side + 2, 0, 1);
      }
    }
    return seams.build();
  }

  private static KnotVector overUnit(KnotVector basis) {
    double length = basis.end() - basis.start();
    return new KnotVector(
        basis.degree(),
        Arrays.stream(basis.knots()).map(t -> (t - basis.start()) / length).toArray());
  }

  private static boolean coincide(
      BSplineSurface face, int[] numbers, IntUnaryOperator other, double slack) {
    double[] points = face.points();
    return IntStream.range(0, 3 * numbers.length)
        .allMatch(
            at ->
                Math.abs(
                        points[3 * numbers[at / 3] + at % 3]
                            - points[3 * other.applyAsInt(at / 3) + at % 3])
                    <= slack);
  }
}
