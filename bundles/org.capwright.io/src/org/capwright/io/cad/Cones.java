package org.capwright.io.cad;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.support.Vectors;

/** Rough volumes, which tell the way that a shell of loose surfaces faces. */
final class Cones {
  private static final int STEPS_A_SPAN = 3;
  private static final int MOST_STEPS = 48;

  private Cones() {}

  /** Returns the volume between a point and a surface; negative if that faces the point. */
  static double volume(BSplineSurface surface, double[] apex) {
    double[] alongU = steps(surface.u());
    double[] alongV = steps(surface.v());
    double volume = 0;
    double[][] last = new double[0][];
    for (double u : alongU) {
      double[][] row = new double[alongV.length][];
      Arrays.setAll(row, j -> Vectors.minus(surface.position(u, alongV[j]), apex));
      for (int j = 1; j < last.length; j++) {
        volume +=
            Vectors.det(last[j - 1], row[j - 1], row[j])
                + Vectors.det(last[j - 1], row[j], last[j]);
      }
      last = row;
    }
    return volume / 6;
  }

  private static double[] steps(KnotVector basis) {
    int count = Math.min(MOST_STEPS, STEPS_A_SPAN * basis.breaks().length);
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            k -> Math.min(basis.end(), basis.start() + (basis.end() - basis.start()) * k / count))
        .toArray();
  }
}
