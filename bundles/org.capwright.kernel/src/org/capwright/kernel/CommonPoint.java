package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.Vectors;

/**
 * Finds a point that two patches share, by Newton's method in their four parameters. Such points
 * form a curve, so each step is the shortest that does the job. Sheet 0 is the first patch.
 */
final class CommonPoint {
  private static final int MAX_STEPS = 20;
  private static final double DAMPING = 1e-13;
  private static final double LONGEST_STEP = 0.5;

  /** A step that leaves more than this share of the distance is getting nowhere. */
  private static final double STALLED = 0.9;

  private static final int MOST_STALLS = 3;

  private final boolean isTriangular;
  private final SurfaceEvaluator evaluator;
  private final int[] patches = new int[2];
  private final double[] parameters = new double[4];

  /** How the gap changes with each parameter. */
  private final double[][] slopes = new double[4][3];

  private final double[][] normals = new double[2][3];
  private final double[] position = new double[3];
  private final double[] gap = new double[3];
  private boolean isDegenerate;

  CommonPoint(Surface surface) {
    isTriangular = surface.isTriangular();
    evaluator = surface.evaluator();
  }

  void start(Location first, Location second) {
    patches[0] = first.patch();
    patches[1] = second.patch();
    parameters[0] = first.u();
    parameters[1] = first.v();
    parameters[2] = second.u();
    parameters[3] = second.v();
  }

  /**
   * Brings the two points together, a {@code margin} away from the sides of their patches. Returns
   * the distance that is left, or 0 if that is rounding error.
   */
  double approach(double margin) {
    double distance = evaluate();
    for (int step = 0, stalls = 0;
        step < MAX_STEPS && stalls < MOST_STALLS && distance > 0;
        step++) {
      move(margin);
      double before = distance;
      distance = evaluate();
      stalls += distance < STALLED * before ? 0 : 1;
    }
    return distance;
  }

  Location location(int sheet) {
    return new Location(patches[sheet], parameters[2 * sheet], parameters[2 * sheet + 1], 0);
  }

  double[] position() {
    return position.clone();
  }

  double[] normal(int sheet) {
    return normals[sheet];
  }

  /** Returns the angle between the tangent planes, or 0 if a sheet has none. */
  double angle() {
    double sine = Vectors.length(Vectors.cross(normals[0], normals[1], new double[3]));
    return isDegenerate ? 0 : Math.asin(Math.min(1, sine));
  }

  private double evaluate() {
    isDegenerate = false;
    double size = 0;
    for (int sheet = 0; sheet < 2; sheet++) {
      SurfacePoint point =
          evaluator.evaluate(patches[sheet], parameters[2 * sheet], parameters[2 * sheet + 1]);
      isDegenerate |= point.isDegenerate();
      for (int axis = 0; axis < 3; axis++) {
        gap[axis] = point.position(axis) - position[axis];
        position[axis] = point.position(axis);
        normals[sheet][axis] = point.normal(axis);
        slopes[2 * sheet][axis] = (2 * sheet - 1) * point.du(axis);
        slopes[2 * sheet + 1][axis] = (2 * sheet - 1) * point.dv(axis);
      }
      size += Vectors.length(slopes[2 * sheet]) + Vectors.length(slopes[2 * sheet + 1]);
    }
    double distance = Vectors.length(gap);
    return distance <= PatchEvaluator.NOISE * (size + Vectors.length(position)) ? 0 : distance;
  }

  /** A parameter that presses against its limit is held, and the others do its work. */
  private void move(double margin) {
    double[] step = step();
    for (int k = 0; k < 4; k++) {
      if (step[k] < 0 ? parameters[k] <= margin : step[k] > 0 && parameters[k] >= 1 - margin) {
        Arrays.fill(slopes[k], 0);
        step = step();
        k = -1;
      }
    }
    double excess = 1;
    for (double change : step) {
      excess = Math.max(excess, Math.abs(change) / LONGEST_STEP);
    }
    for (int k = 0; k < 4 && Double.isFinite(excess); k++) {
      parameters[k] = Math.max(margin, Math.min(1 - margin, parameters[k] + step[k] / excess));
    }
    for (int k = 0; k < 4 && isTriangular; k += 2) {
      double sum = Math.max(1, parameters[k] + parameters[k + 1]);
      parameters[k] /= sum;
      parameters[k + 1] /= sum;
    }
  }

  /** Returns −Jᵀ(JJᵀ)⁻¹ gap, where the slopes are the columns of J. */
  private double[] step() {
    double[][] rows = new double[3][3];
    double scale = 0;
    for (double[] slope : slopes) {
      scale += Vectors.dot(slope, slope);
    }
    for (int i = 0; i < 3; i++) {
      for (double[] slope : slopes) {
        for (int j = 0; j < 3; j++) {
          rows[i][j] += slope[i] * slope[j] / scale;
        }
      }
      rows[i][i] += DAMPING;
    }
    double[] solution = new double[3];
    double[] minor = new double[3];
    for (int i = 0; i < 3; i++) {
      Vectors.cross(rows[(i + 1) % 3], rows[(i + 2) % 3], minor);
      solution[i] = -Vectors.dot(minor, gap) / Vectors.dot(minor, rows[i]) / scale;
    }
    double[] step = new double[4];
    for (int k = 0; k < 4; k++) {
      step[k] = Vectors.dot(slopes[k], solution);
    }
    return step;
  }
}
