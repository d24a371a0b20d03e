package org.capwright.tspline.patches;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Blossom;
import org.capwright.kernel.support.Vectors;
import org.capwright.tspline.ControlPoint;

/**
 * Moves the outer coefficients of sewn patches so that their seams are tight. Of two sides, the
 * shorter one or that of higher degree takes the other's curve. A gap may stay where neither can.
 */
final class GapClosing {
  /** A side that follows may lead another, which then needs a further round. */
  private static final int ROUNDS = 4;

  private final PatchLayout layout;
  private final Seams seams;
  private final double[] coefficients;

  private GapClosing(PatchLayout layout, double[] coefficients) {
    this.layout = layout;
    this.coefficients = coefficients;
    seams = layout.seams();
  }

  /** Closes the gaps in place, and returns the widest that is left. */
  static double close(PatchLayout layout, double[] coefficients) {
    var closing = new GapClosing(layout, coefficients);
    Seams seams = layout.seams();
    int[] inner =
        IntStream.range(0, seams.count())
            .filter(seam -> !seams.isBorder(seam) && !seams.isPole(seam))
            .toArray();
    boolean areWhole =
        IntStream.of(inner)
            .allMatch(seam -> closing.isWhole(2 * seam) && closing.isWhole(2 * seam + 1));
    for (int round = 0; round < (areWhole ? 1 : ROUNDS); round++) {
      closing.joinVertices();
      IntStream.of(inner).forEach(closing::join);
    }
    return IntStream.of(inner)
        .mapToDouble(
            seam ->
                SidePart.gap(
                    closing.part(2 * seam).probes(), closing.part(2 * seam + 1).probes(), true))
        .max()
        .orElse(0);
  }

  /** A vertex within a side stays on that side; any other goes to its first patch's corner. */
  private void joinVertices() {
    double[][] places = new double[seams.vertexCount()][];
    for (int use = 0; use < 2 * seams.count(); use++) {
      if (seams.patch(use) != Seams.NO_PATCH
          && (places[seams.startVertex(use)] == null || seams.from(use) > 0)) {
        places[seams.startVertex(use)] = part(use).at(0);
      }
    }
    for (int use = 0; use < 2 * seams.count(); use++) {
      if (seams.patch(use) != Seams.NO_PATCH && seams.from(use) == 0) {
        for (int k = 0; k <= (seams.isPole(use / 2) ? degree(use) : 0); k++) {
          set(use, k, places[seams.startVertex(use)]);
        }
      }
    }
  }

  private void join(int seam) {
    int use = canFollow(2 * seam + 1) ? 2 * seam + 1 : 2 * seam;
    if (!canFollow(use)) {
      return;
    }
    SidePart leader = part(use ^ 1);
    int own = degree(use);
    int given = degree(use ^ 1);
    double[][] points = new double[given + 1][4];
    for (int k = 0; k <= given; k++) {
      double[] shares = Blossom.ofBezier(Blossom.arguments(given, leader.to(), leader.from(), k));
      for (int j = 0; j <= given; j++) {
        ControlPoint point = leader.curve().get(j);
        double[] weighted = {point.x(), point.y(), point.z(), 1};
        for (int axis = 0; axis < 4; axis++) {
          points[k][axis] += shares[j] * point.weight() * weighted[axis];
        }
      }
    }
    double[][] raised = Blossom.raised(points, own);
    for (int k = 1; k < own; k++) {
      set(use, k, Vectors.times(1 / raised[k][3], raised[k]));
    }
  }

  /** One curve may be written with different weights, and then with different points. */
  private boolean canFollow(int use) {
    return isWhole(use) && degree(use) >= degree(use ^ 1) && hasWeightsOfMate(use);
  }

  private boolean hasWeightsOfMate(int use) {
    double first = part(use).weightAt(0) / part(use ^ 1).weightAt(1);
    return DoubleStream.of(0.3, 0.5, 1)
        .allMatch(
            share ->
                Math.abs(part(use).weightAt(share) / part(use ^ 1).weightAt(1 - share) / first - 1)
                    < 1e-4);
  }

  private boolean isWhole(int use) {
    return seams.from(use) == 0 && seams.to(use) == 1;
  }

  private int degree(int use) {
    int patch = seams.patch(use);
    return seams.side(use) % 2 == 0 ? layout.degreeU(patch) : layout.degreeV(patch);
  }

  private int number(int use, int along) {
    int patch = seams.patch(use);
    return Seams.coefficient(
        layout.degreeU(patch), layout.degreeV(patch), seams.side(use), along, 0);
  }

  private SidePart part(int use) {
    int patch = seams.patch(use);
    double[] weights = layout.weights(patch);
    List<ControlPoint> curve = new ArrayList<>();
    for (int k = 0; k <= degree(use); k++) {
      int number = number(use, k);
      curve.add(
          ControlPoint.of(
              coefficients,
              layout.firstCoefficient(patch) + number,
              weights == null ? 1 : weights[number]));
    }
    return new SidePart(patch, seams.side(use), curve, seams.from(use), seams.to(use));
  }

  private void set(int use, int along, double[] position) {
    int number = layout.firstCoefficient(seams.patch(use)) + number(use, along);
    System.arraycopy(position, 0, coefficients, 3 * number, 3);
  }
}
