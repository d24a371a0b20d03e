package org.capwright.simplify.refit;

import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.support.Vectors;

/**
 * What a seam asks of the two outer rows of points on both of its sides: no gap and, unless it is a
 * crease, no angle between the normals. The angle is linearised at the present shape.
 */
final class SeamSquares {
  private static final double[] SAMPLES = CellFit.steps(16);
  private static final int ROWS = 2 * Quintic.ORDER;

  /** What a gap counts beside a miss, each squared. {@link Closing} removes the rest. */
  static final double GAP = 1e7;

  /** Where a patch has less than this share of its width, as near a pole, its angle counts less. */
  private static final double NARROW = 0.5;

  private final Quilt quilt;
  private final Seams seams;
  private final int seam;
  private final double lever;
  private final double steepest;
  private final SurfaceEvaluator evaluator;
  private final Squares squares = new Squares(2 * ROWS);
  private double widestAngle;

  /**
   * Works out the squares of a seam that is no border.
   *
   * @param lever the miss that counts as much as an angle of one radian
   * @param steepest the angle from which the seam is left to fail, as a step could lead anywhere
   */
  SeamSquares(Quilt quilt, int seam, double lever, double steepest) {
    this.lever = lever;
    this.steepest = steepest;
    this.quilt = quilt;
    this.seam = seam;
    seams = quilt.seams();
    evaluator = quilt.surface.evaluator();
    if (seams.isPole(seam)) {
      addPole();
    } else {
      DoubleStream.of(SAMPLES).forEach(this::addSample);
    }
  }

  /** Returns the largest angle that is being worked on. */
  double widestAngle() {
    return widestAngle;
  }

  /** Adds them, given the solver's number for each patch or {@link BlockSolver#FIXED}. */
  void addTo(BlockSolver solver, IntUnaryOperator numbers) {
    int[] unknowns = new int[2 * ROWS];
    for (int k = 0; k < unknowns.length; k++) {
      int use = 2 * seam + k / ROWS;
      int number = numbers.applyAsInt(seams.patch(use));
      int point = Quintic.number(seams.side(use), k % Quintic.ORDER, k % ROWS / Quintic.ORDER);
      boolean moves = number != BlockSolver.FIXED && (k < ROWS || !seams.isPole(seam));
      unknowns[k] = moves ? BlockSolver.unknown(number, point) : BlockSolver.FIXED;
    }
    solver.add(squares, unknowns);
  }

  private void addSample(double share) {
    SidePoint[] points = new SidePoint[2];
    double[] shares = new double[2 * ROWS];
    double[] factors = new double[3 * shares.length];
    double trust = seams.isSharp(seam) ? 0 : 1;
    for (int end = 0; end < 2; end++) {
      int use = 2 * seam + end;
      double along = end == 0 ? share : 1 - share;
      double t = SidePoint.parameter(seams, use, along);
      points[end] = SidePoint.onUse(evaluator, seams, use, along);
      double[] basis = Quintic.basis(t);
      for (int k = 0; k < Quintic.ORDER; k++) {
        shares[ROWS * end + k] = end == 0 ? basis[k] : -basis[k];
      }
      addTilt(points[end], t, factors, 3 * ROWS * end);
      double usual = SidePoint.onUse(evaluator, seams, use, 0.5).width();
      trust = Math.min(trust, points[end].width() / (NARROW * usual));
    }
    double[] gap = Vectors.minus(points[1].position(), points[0].position());
    squares.addPull(shares, gap, GAP / SAMPLES.length);
    if (trust > 0) {
      double[] first = points[0].normal();
      double[] second = points[1].normal();
      double sine = Vectors.det(first, second, Vectors.unit(points[0].along()));
      double angle = Math.atan2(sine, Vectors.dot(first, second));
      widestAngle = Math.max(widestAngle, Math.abs(angle) < steepest ? trust * Math.abs(angle) : 0);
      double weight = trust * lever / (1 + Math.pow(angle / steepest, 4));
      squares.addRow(factors, angle, weight * weight / SAMPLES.length);
    }
  }

  /** Sets how a patch turns about its side when its points move. */
  private static void addTilt(SidePoint point, double t, double[] factors, int start) {
    double length = Vectors.length(point.along());
    double width = point.width();
    double shear = Vectors.dot(point.along(), point.inward()) / (length * length);
    double[] basis = Quintic.basis(t);
    double[] slopes = Quintic.slopes(t);
    for (int k = 0; k < 3 * Quintic.ORDER; k++) {
      double lift = point.normal()[k % 3] / width;
      factors[start + k] = -lift * (Quintic.DEGREE * basis[k / 3] + shear * slopes[k / 3]);
      factors[start + 3 * Quintic.ORDER + k] = lift * Quintic.DEGREE * basis[k / 3];
    }
  }

  /** The outer row is one point, and the next lies in the tangent plane that the original has. */
  private void addPole() {
    Quintic patch = quilt.fit(seams.patch(2 * seam)).patch;
    int side = seams.side(2 * seam);
    double[] pole = patch.point(Quintic.number(side, 0, 0));
    double[] normal = quilt.originalNormal(seam);
    for (int k = 1; k < ROWS; k++) {
      double[] shares = new double[2 * ROWS];
      shares[0] = -1;
      shares[k] = 1;
      int number = Quintic.number(side, k % Quintic.ORDER, k / Quintic.ORDER);
      double[] back = Vectors.minus(pole, patch.point(number));
      if (k < Quintic.ORDER) {
        squares.addPull(shares, back, GAP);
      } else if (!seams.isSharp(seam)) {
        squares.addAlong(normal, shares, back, GAP);
      }
    }
  }
}
