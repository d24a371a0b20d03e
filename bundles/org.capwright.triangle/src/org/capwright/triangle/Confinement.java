package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.capwright.kernel.support.Vectors;

/**
 * Keeps a spline within its cycle. Left alone it covers the cycle's convex hull, and a whole limb
 * of the mesh may have been flattened into a notch of that. Points are s, t and 0.
 */
final class Confinement {
  /**
   * A thinner cut, as a share of its distance from the inner knots, is taken for rounding error.
   */
  private static final double THINNEST_CUT = 1e-6;

  private static final double[][] AROUND_ALL_KNOTS = {
    {-1, -1, 0}, {2, -1, 0}, {2, 2, 0}, {-1, 2, 0}
  };

  private Confinement() {}

  /** Gives a configuration a convex polygon between its inner knots and its cycle. */
  static Configuration of(KnotMesh mesh, Configuration configuration) {
    List<double[]> inner = configuration.inner().stream().map(k -> mesh.point(k.from())).toList();
    List<double[]> polygon = List.of(AROUND_ALL_KNOTS);
    int[] cycle = configuration.cycle();
    for (int at = 0; at < cycle.length; at += 2) {
      polygon = cutOff(polygon, inner, mesh.point(cycle[at]), mesh.point(cycle[at + 1]));
    }
    return new Configuration(configuration.inner(), cycle, polygon);
  }

  /** Cuts along the line that parts an edge from the inner knots and leaves those the most room. */
  private static List<double[]> cutOff(
      List<double[]> polygon, List<double[]> inner, double[] a, double[] b) {
    var ways = new ArrayList<>(List.of(rightOf(a, b), rightOf(b, a)));
    for (double[] knot : inner) {
      ways.addAll(List.of(Vectors.minus(a, knot), Vectors.minus(b, knot)));
      inner.forEach(other -> ways.add(rightOf(knot, other)));
    }
    double[] way =
        ways.stream()
            .map(Vectors::unit)
            .max(Comparator.comparingDouble(w -> Math.min(room(inner, a, w), room(inner, b, w))))
            .orElseThrow();
    double[] near = room(inner, a, way) < room(inner, b, way) ? a : b;
    double[] beyond =
        polygon.stream().mapToDouble(at -> Vectors.dot(Vectors.minus(at, near), way)).toArray();
    if (Arrays.stream(beyond).max().orElseThrow() < THINNEST_CUT * room(inner, near, way)) {
      return polygon;
    }
    var kept = new ArrayList<double[]>();
    for (int k = 0; k < polygon.size(); k++) {
      int next = (k + 1) % polygon.size();
      if (beyond[k] <= 0) {
        kept.add(polygon.get(k));
      }
      if (beyond[k] * beyond[next] < 0) {
        double share = beyond[k] / (beyond[k] - beyond[next]);
        kept.add(Vectors.between(polygon.get(k), polygon.get(next), share));
      }
    }
    return kept;
  }

  private static double[] rightOf(double[] from, double[] to) {
    return new double[] {to[1] - from[1], from[0] - to[0], 0};
  }

  private static double room(List<double[]> inner, double[] point, double[] way) {
    return inner.stream()
        .mapToDouble(knot -> Vectors.dot(Vectors.minus(point, knot), way))
        .min()
        .orElseThrow();
  }
}
