package org.capwright.modelling.bodies;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.edit.EditException;
import org.capwright.modelling.fitting.NodeFit;

/** A profile with more points, fitted to the curve that it had, and how far it lies from that. */
record Resampled(Profile profile, double deviation) {
  private static final int SAMPLES_PER_POINT = 8;

  static Resampled of(Profile given, int count) {
    int had = given.points().length;
    if (had == count) {
      return new Resampled(given, 0);
    }
    boolean isClosed = given.isClosed();
    int end = isClosed ? 0 : 1;
    if (IntStream.range(end, had - end).anyMatch(given.corners())) {
      throw new EditException(
          "A curve with corners needs as many points as the others: " + count + ", not " + had);
    }
    IntFunction<double[]> old = k -> given.points()[k];
    IntFunction<double[]> start =
        k -> NodeFit.sum(row((double) k / (count - end), had, isClosed), old);
    var fit = new NodeFit(start, IntStream.range(end, count - end).toArray());
    int samples = SAMPLES_PER_POINT * count;
    double[] shares = IntStream.range(0, samples).mapToDouble(k -> (k + 0.5) / samples).toArray();
    for (double share : shares) {
      fit.pull(row(share, count, isClosed), NodeFit.sum(row(share, had, isClosed), old), 1);
    }
    Map<Integer, double[]> fitted = fit.solve(Progress.NONE);
    double[][] points =
        IntStream.range(0, count)
            .mapToObj(k -> fitted.getOrDefault(k, start.apply(k)))
            .toArray(double[][]::new);
    double deviation = 0;
    for (double share : shares) {
      double[] now = NodeFit.sum(row(share, count, isClosed), k -> points[k]);
      deviation =
          Math.max(deviation, Vectors.distance(now, NodeFit.sum(row(share, had, isClosed), old)));
    }
    return new Resampled(new Profile(points, isClosed, k -> false), deviation);
  }

  /** Returns the point at a share of a cubic B-spline. An open one reaches its end nodes. */
  private static SparseRow row(double share, int count, boolean isClosed) {
    int spans = isClosed ? count : count - 1;
    int span = Math.min((int) (share * spans), spans - 1);
    double t = share * spans - span;
    double s = 1 - t;
    double[] basis = {
      s * s * s, 4 - 6 * t * t + 3 * t * t * t, 4 - 6 * s * s + 3 * s * s * s, t * t * t
    };
    Map<Integer, Double> weights = new TreeMap<>();
    for (int k = 0; k < basis.length; k++) {
      int node = span - 1 + k;
      int inside = isClosed ? Math.floorMod(node, count) : Math.max(0, Math.min(count - 1, node));
      if (isClosed || node == inside) {
        weights.merge(inside, basis[k] / 6, Double::sum);
      } else {
        // The polygon goes on straight beyond its end.
        weights.merge(inside, basis[k] / 3, Double::sum);
        weights.merge(2 * inside - node, -basis[k] / 6, Double::sum);
      }
    }
    return new SparseRow(
        weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
        weights.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
