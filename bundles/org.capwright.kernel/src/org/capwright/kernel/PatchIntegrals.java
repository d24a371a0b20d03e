package org.capwright.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.capwright.kernel.support.GaussRule;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Integrates over patches. Volume and its moments come from the cones between a reference point and
 * the surface; on a polynomial patch of degree d they have degree below 4d, so 2d nodes are exact.
 * Area and rational patches are halved until two rules agree.
 */
final class PatchIntegrals {
  // Places in an array of integrals. Each of the two is followed by its three first moments.
  static final int AREA = 0;
  static final int VOLUME = 4;
  static final int COUNT = 8;

  private static final double TOLERANCE = 1e-8;
  private static final int MAX_DEPTH = 4;
  private static final int NODES_WITHOUT_DEGREE = 10;

  private final @Nullable PatchLayout layout;
  private final boolean isTriangular;
  private final SampleGrid grid;
  private final Map<Stretch, Stations> stations = new HashMap<>();

  PatchIntegrals(Surface surface) {
    layout = surface.patches().isPresent() ? surface.patches().orElseThrow().layout() : null;
    isTriangular = surface.isTriangular();
    grid = new SampleGrid(surface, (u, v) -> (1 - u) * v);
  }

  /** Adds a patch's integrals, with moments about {@code origin}, to {@code sums}. */
  void add(int patch, double[] origin, double[] sums) {
    add(patch, origin, new Square(0, 0, 1), 0, sums);
  }

  /** Returns the volume of a patch's cone from a few nodes each way. */
  double roughVolume(int patch, double[] origin, int nodes) {
    GaussRule rule = GaussRule.of(nodes);
    return integrate(patch, origin, new Square(0, 0, 1), rule, rule)[VOLUME];
  }

  private void add(int patch, double[] origin, Square square, int depth, double[] sums) {
    double[] fine = integrate(patch, origin, square, 0);
    // A triangle's spline has knot lines all over it, which halving would chase to the last level.
    double[] coarse = isTriangular ? fine : integrate(patch, origin, square, -1);
    // A smaller square holds less of the patch, so it may err by a larger share.
    double allowed = TOLERANCE * fine[AREA] / (square.size * square.size);
    if (depth < MAX_DEPTH && Math.abs(fine[AREA] - coarse[AREA]) > allowed) {
      double half = square.size / 2;
      for (int k = 0; k < 4; k++) {
        var quarter = new Square(square.u + (k & 1) * half, square.v + (k >> 1) * half, half);
        add(patch, origin, quarter, depth + 1, sums);
      }
    } else {
      for (int k = 0; k < COUNT; k++) {
        sums[k] += fine[k];
      }
    }
  }

  private double[] integrate(int patch, double[] origin, Square square, int extraNodes) {
    GaussRule alongU = GaussRule.of(nodeCount(patch, 0) + extraNodes);
    return integrate(patch, origin, square, alongU, GaussRule.of(nodeCount(patch, 1) + extraNodes));
  }

  private double[] integrate(
      int patch, double[] origin, Square square, GaussRule alongU, GaussRule alongV) {
    Stations inU = stations(alongU, square.u, square.size);
    grid.sample(patch, inU, stations(alongV, square.v, square.size), false);
    double[] sums = new double[COUNT];
    for (int j = 0, at = 0; j < alongV.nodes.length; j++) {
      for (int i = 0; i < alongU.nodes.length; i++, at += 3) {
        double height = isTriangular ? 1 - inU.parameters[i] : 1;
        double weight = alongU.weights[i] * alongV.weights[j] * height * square.size * square.size;
        addSample(at, origin, weight, sums);
      }
    }
    return sums;
  }

  private void addSample(int at, double[] origin, double weight, double[] sums) {
    double[] cross = grid.crosses;
    double x = grid.points[at] - origin[0];
    double y = grid.points[at + 1] - origin[1];
    double z = grid.points[at + 2] - origin[2];
    double squared =
        cross[at] * cross[at] + cross[at + 1] * cross[at + 1] + cross[at + 2] * cross[at + 2];
    double area = weight * Math.sqrt(squared);
    double cone = weight * (x * cross[at] + y * cross[at + 1] + z * cross[at + 2]) / 3;
    sums[AREA] += area;
    sums[AREA + 1] += area * x;
    sums[AREA + 2] += area * y;
    sums[AREA + 3] += area * z;
    sums[VOLUME] += cone;
    sums[VOLUME + 1] += 0.75 * cone * x;
    sums[VOLUME + 2] += 0.75 * cone * y;
    sums[VOLUME + 3] += 0.75 * cone * z;
  }

  private Stations stations(GaussRule rule, double start, double length) {
    return stations.computeIfAbsent(
        new Stretch(rule, start, length),
        absent -> new Stations(Arrays.stream(rule.nodes).map(t -> start + length * t).toArray()));
  }

  private int nodeCount(int patch, int direction) {
    PatchLayout known = layout;
    if (known == null) {
      return NODES_WITHOUT_DEGREE;
    }
    int degree = direction == 0 ? known.degreeU(patch) : known.degreeV(patch);
    return Math.max(known.weights(patch) == null ? 6 : 12, 2 * degree);
  }

  private record Stretch(GaussRule rule, double start, double length) {}

  private record Square(double u, double v, double size) {}
}
