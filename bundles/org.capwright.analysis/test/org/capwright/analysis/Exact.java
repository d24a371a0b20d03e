package org.capwright.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.model.Document;
import org.capwright.model.Extensions;

/** Shapes that rational patches hold exactly, about the z axis. */
final class Exact {
  private static final double W = Math.sqrt(0.5);

  /** x, y and weight around a circle, counter-clockwise. */
  private static final double[][] CIRCLE = {
    {1, 0, 1},
    {1, 1, W},
    {0, 1, 1},
    {-1, 1, W},
    {-1, 0, 1},
    {-1, -1, W},
    {0, -1, 1},
    {1, -1, W},
    {1, 0, 1}
  };

  private Exact() {}

  /** Its centre is shifted along x. */
  static BSplineSurface ball(double radius, double shift) {
    BSplineSurface ball =
        revolved(
            IntStream.range(0, 5)
                .mapToObj(
                    k -> new double[] {radius * CIRCLE[k][1], -radius * CIRCLE[k][0], CIRCLE[k][2]})
                .toArray(double[][]::new));
    double[] points = ball.points();
    Arrays.setAll(points, at -> at % 3 == 0 ? points[at] + shift : points[at]);
    return new BSplineSurface(ball.name() + shift, ball.u(), ball.v(), points, ball.weights());
  }

  static BSplineSurface torus(double radius, double tube) {
    return revolved(
        Stream.of(CIRCLE)
            .map(at -> new double[] {radius + tube * at[0], tube * at[1], at[2]})
            .toArray(double[][]::new));
  }

  /**
   * The side of a cone that is 20 wide at z = 0 and leans inwards by some degrees, up to z = 10.
   */
  static BSplineSurface cone(double degrees) {
    double lean = Math.tan(Math.toRadians(degrees));
    return revolved(new double[][] {{10, 0, 1}, {10 - 5 * lean, 5, 1}, {10 - 10 * lean, 10, 1}});
  }

  static Document document(BSplineSurface... surfaces) {
    return Document.of(new BSplineModel(List.of(surfaces)), Extensions.installed());
  }

  static Surface surface(BSplineSurface... surfaces) {
    return document(surfaces).surface().get(Progress.NONE).surface();
  }

  /** The profile has radius, height and weight of quadratic arcs. */
  private static BSplineSurface revolved(double[][] profile) {
    int count = profile.length;
    double[] points = new double[27 * count];
    double[] weights = new double[9 * count];
    for (int k = 0; k < weights.length; k++) {
      double[] around = CIRCLE[k / count];
      double[] along = profile[k % count];
      System.arraycopy(
          new double[] {along[0] * around[0], along[0] * around[1], along[1]}, 0, points, 3 * k, 3);
      weights[k] = around[2] * along[2];
    }
    return new BSplineSurface(
        "s" + Arrays.hashCode(points),
        KnotVector.clamped(2, 2, 0, 1, 2, 3, 4),
        KnotVector.clamped(2, 2, IntStream.rangeClosed(0, count / 2).asDoubleStream().toArray()),
        points,
        weights);
  }
}
