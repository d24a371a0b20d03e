package org.capwright.io.cad;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.Seams;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The B-spline curve along a stretch of a face's side, counter-clockwise and over [0, 1].
 *
 * @param points x, y and z of each control point
 * @param weights null if the face is polynomial
 */
record SideCurve(KnotVector knots, double[] points, double @Nullable [] weights) {
  private static final KnotVector ACROSS = KnotVector.clamped(1, 1, 0, 1);

  /** An end this close to a knot is meant to lie on it. */
  private static final double ROUNDING = 1e-14;

  /** Cuts the stretch of a use out of the side of its face, which is over the unit square. */
  static SideCurve of(List<BSplineSurface> faces, Seams seams, int use) {
    SideCurve whole = whole(faces.get(seams.patch(use)), seams.side(use));
    return Tiles.isWholeSide(seams, use)
        ? whole
        : whole.between(whole.snapped(seams.from(use)), whole.snapped(seams.to(use)));
  }

  private static SideCurve whole(BSplineSurface face, int side) {
    KnotVector basis = side % 2 == 0 ? face.u() : face.v();
    double[] knots = basis.knots();
    Arrays.setAll(knots, k -> side < 2 ? basis.knot(k) : 1 - basis.knot(knots.length - 1 - k));
    return through(face, pointsAlong(face, side), new KnotVector(basis.degree(), knots));
  }

  private static SideCurve through(BSplineSurface face, int[] numbers, KnotVector knots) {
    double[] weights = face.weights();
    return new SideCurve(
        knots, pick(face.points(), 3, numbers), weights == null ? null : pick(weights, 1, numbers));
  }

  /** Returns the numbers of a side's control points, counter-clockwise. */
  static int[] pointsAlong(BSplineSurface face, int side) {
    int countU = face.u().functionCount();
    int countV = face.v().functionCount();
    int[] along = new int[side % 2 == 0 ? countU : countV];
    Arrays.setAll(along, k -> Seams.coefficient(countU - 1, countV - 1, side, k, 0));
    return along;
  }

  /** Cuts the curve as a surface of no width. */
  private SideCurve between(double start, double end) {
    int[] twice = IntStream.range(0, 2 * knots.functionCount()).map(k -> k / 2).toArray();
    double[] known = weights;
    var strip =
        new BSplineSurface(
            "",
            knots,
            ACROSS,
            pick(points, 3, twice),
            known == null ? null : pick(known, 1, twice));
    BSplineSurface cut = strip.over(knots.restricted(start, end), ACROSS);
    double[] scaled =
        Arrays.stream(cut.u().knots()).map(t -> (t - start) / (end - start)).toArray();
    return through(cut, pointsAlong(cut, 0), new KnotVector(knots.degree(), scaled));
  }

  private double snapped(double t) {
    return Arrays.stream(knots.knots())
        .filter(knot -> Math.abs(knot - t) < ROUNDING)
        .findFirst()
        .orElse(t);
  }

  static double[] pick(double[] values, int size, int[] numbers) {
    double[] picked = new double[size * numbers.length];
    for (int k = 0; k < numbers.length; k++) {
      System.arraycopy(values, size * numbers[k], picked, size * k, size);
    }
    return picked;
  }
}
