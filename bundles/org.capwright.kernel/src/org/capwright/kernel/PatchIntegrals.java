package org.capwright.kernel;

import org.capwright.kernel.support.GaussRule;
import org.capwright.kernel.support.Vectors;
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
  private final SurfaceEvaluator evaluator;
  private final double[] offset = new double[3];
  private final double[] du = new double[3];
  private final double[] dv = new double[3];
  private final double[] normal = new double[3];

  PatchIntegrals(Surface surface) {
    layout = surface.patches().isPresent() ? surface.patches().orElseThrow().layout() : null;
    isTriangular = surface.isTriangular();
    evaluator = surface.evaluator();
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
    double[] sums = new double[COUNT];
    for (int i = 0; i < alongU.nodes.length; i++) {
      double u = square.u + square.size * alongU.nodes[i];
      double height = isTriangular ? 1 - u : 1;
      for (int j = 0; j < alongV.nodes.length; j++) {
        SurfacePoint point =
            evaluator.evaluate(patch, u, height * (square.v + square.size * alongV.nodes[j]));
        for (int axis = 0; axis < 3; axis++) {
          offset[axis] = point.position(axis) - origin[axis];
          du[axis] = point.du(axis);
          dv[axis] = point.dv(axis);
        }
        double weight = alongU.weights[i] * alongV.weights[j] * height * square.size * square.size;
        double area = weight * Vectors.length(Vectors.cross(du, dv, normal));
        double cone = weight * Vectors.dot(offset, normal) / 3;
        sums[AREA] += area;
        sums[VOLUME] += cone;
        for (int axis = 0; axis < 3; axis++) {
          sums[AREA + 1 + axis] += area * offset[axis];
          sums[VOLUME + 1 + axis] += 0.75 * cone * offset[axis];
        }
      }
    }
    return sums;
  }

  private int nodeCount(int patch, int direction) {
    PatchLayout known = layout;
    if (known == null) {
      return NODES_WITHOUT_DEGREE;
    }
    int degree = direction == 0 ? known.degreeU(patch) : known.degreeV(patch);
    return Math.max(known.weights(patch) == null ? 6 : 12, 2 * degree);
  }

  private record Square(double u, double v, double size) {}
}
