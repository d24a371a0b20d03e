package org.capwright.triangle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;

/**
 * The defining recurrence, point by point, in 60 digits and with the half-open rule on exact
 * determinants. It shares no arithmetic with the product's expansion into polynomials.
 */
final class Reference {
  private static final MathContext DIGITS = new MathContext(60);

  private Reference() {}

  /** Returns the surface at (s, t). Knots are scaled by 6, so that thirds of an edge are exact. */
  static double[] point(KnotMesh mesh, int degree, ControlMesh nodes, double s, double t) {
    BigDecimal[] at = {sixths(s, 6), sixths(t, 6)};
    double[] sums = new double[4];
    for (Configuration configuration : Configuration.allOf(mesh, degree, Creases.PAPER)) {
      BigDecimal spline = BigDecimal.ZERO;
      int[] cycle = configuration.cycle();
      for (int k = 0; k < cycle.length; k += 2) {
        List<BigDecimal[]> knots =
            Stream.concat(
                    Stream.of(Knot.at(cycle[k]), Knot.at(cycle[k + 1])),
                    configuration.inner().stream())
                .map(knot -> place(mesh, knot))
                .toList();
        spline = spline.add(det(knots.get(0), knots.get(1), at).multiply(simplex(knots, at)));
      }
      sums[3] += spline.doubleValue();
      for (Knot knot : configuration.inner()) {
        for (int axis = 0; axis < 3; axis++) {
          double point =
              (1 - knot.share()) * nodes.coordinate(knot.from(), axis)
                  + knot.share() * nodes.coordinate(knot.to(), axis);
          sums[axis] += spline.doubleValue() * point / degree;
        }
      }
    }
    return Vectors.times(1 / sums[3], sums);
  }

  private static BigDecimal sixths(double value, long count) {
    return new BigDecimal(value).multiply(BigDecimal.valueOf(count));
  }

  private static BigDecimal[] place(KnotMesh mesh, Knot knot) {
    long share = Math.round(6 * knot.share());
    BigDecimal[] place = new BigDecimal[2];
    Arrays.setAll(
        place,
        k ->
            sixths(mesh.knots()[2 * knot.from() + k], 6 - share)
                .add(sixths(mesh.knots()[2 * knot.to() + k], share)));
    return place;
  }

  private static BigDecimal simplex(List<BigDecimal[]> knots, BigDecimal[] at) {
    for (int axis = 0; axis < 2; axis++) {
      int k = axis;
      if (Math.abs(knots.stream().mapToInt(knot -> knot[k].compareTo(at[k])).sum())
          == knots.size()) {
        return BigDecimal.ZERO;
      }
    }
    // The first two knots differ, so some third one gives a triangle unless all are collinear.
    for (int third = 2; third < knots.size(); third++) {
      int turn = det(knots.get(0), knots.get(1), knots.get(third)).signum();
      if (turn != 0) {
        return recur(knots, turn > 0 ? new int[] {0, 1, third} : new int[] {1, 0, third}, at);
      }
    }
    return BigDecimal.ZERO;
  }

  private static BigDecimal recur(List<BigDecimal[]> knots, int[] triangle, BigDecimal[] at) {
    BigDecimal sum = knots.size() == 3 ? BigDecimal.ONE : BigDecimal.ZERO;
    for (int k = 0; k < 3; k++) {
      BigDecimal[] a = knots.get(triangle[(k + 1) % 3]);
      BigDecimal[] b = knots.get(triangle[(k + 2) % 3]);
      if (knots.size() > 3) {
        var rest = new ArrayList<>(knots);
        rest.remove(triangle[k]);
        sum = sum.add(det(a, b, at).multiply(simplex(rest, at)));
      } else if (!passes(a, b, at)) {
        return BigDecimal.ZERO;
      }
    }
    return sum.divide(
        det(knots.get(triangle[0]), knots.get(triangle[1]), knots.get(triangle[2])), DIGITS);
  }

  private static boolean passes(BigDecimal[] a, BigDecimal[] b, BigDecimal[] at) {
    int side = det(a, b, at).signum();
    int falling = a[1].compareTo(b[1]);
    return side != 0 ? side > 0 : falling != 0 ? falling > 0 : b[0].compareTo(a[0]) > 0;
  }

  private static BigDecimal det(BigDecimal[] a, BigDecimal[] b, BigDecimal[] c) {
    return b[0].subtract(a[0])
        .multiply(c[1].subtract(a[1]))
        .subtract(b[1].subtract(a[1]).multiply(c[0].subtract(a[0])));
  }
}
