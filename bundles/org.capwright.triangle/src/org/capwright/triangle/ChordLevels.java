package org.capwright.triangle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/**
 * Chooses each patch's segments for a chord tolerance, by measuring the triangles that they give.
 * Second derivatives are no guide here: beside nearly collinear knots they are huge over next to no
 * width.
 */
final class ChordLevels {
  /** Leaves room for what lies between the samples. */
  private static final double MARGIN = 0.7;

  private static final double LEAST_GROWTH = 1.1;

  /** A patch that is bent into half a circle needs about 1. */
  private static final double MOST_FINENESS = 5;

  /** The fewest samples along a side of a patch, and of a triangle. */
  private static final int PATCH_STEPS = 9;

  private static final int TRIANGLE_STEPS = 3;

  private final TriangleSurface surface;
  private final SurfaceEvaluator evaluator;
  private final double tolerance;
  private final int[] levels;
  private final Map<List<Integer>, TrianglePattern> known = new HashMap<>();

  ChordLevels(TriangleSurface surface, double tolerance) {
    if (!(tolerance > 0)) {
      throw new InputException("The chord tolerance must be greater than 0, not " + tolerance);
    }
    this.surface = surface;
    this.tolerance = tolerance;
    evaluator = surface.evaluator();
    levels = new int[surface.patchCount()];
    Arrays.fill(levels, 1);
    raiseLevels();
  }

  int[] levels() {
    return levels;
  }

  /** Measures the patches that were given no more segments though they asked for them. */
  OptionalDouble deviationBeyondTolerance() {
    TrianglePattern[] patterns = TrianglePattern.allOf(surface.disk.triangles(), levels, known);
    return IntStream.range(0, levels.length)
        .filter(patch -> levels[patch] >= mostSegments(patch))
        .mapToDouble(patch -> deviation(patch, patterns[patch], levels[patch]))
        .filter(deviation -> deviation > tolerance)
        .max();
  }

  private void raiseLevels() {
    var measured = new TrianglePattern[levels.length];
    for (boolean raised = true; raised; ) {
      TriangleTessellation.requireRoom(levels);
      TrianglePattern[] patterns = TrianglePattern.allOf(surface.disk.triangles(), levels, known);
      raised = false;
      for (int patch = 0; patch < levels.length; patch++) {
        double most = mostSegments(patch);
        if (patterns[patch] != measured[patch] && levels[patch] < most) {
          double excess = deviation(patch, patterns[patch], levels[patch]) / (MARGIN * tolerance);
          if (excess > 1) {
            double growth = Math.max(LEAST_GROWTH, Math.sqrt(excess));
            levels[patch] = (int) Math.ceil(Math.min(most, levels[patch] * growth));
            raised = true;
          }
        }
      }
      measured = patterns;
    }
  }

  /** Beside a crease, a surface may cross a layer so thin that no even grid resolves it. */
  private double mostSegments(int patch) {
    return PATCH_STEPS + MOST_FINENESS * Math.sqrt(surface.hull(patch).diagonal() / tolerance);
  }

  private double deviation(int patch, TrianglePattern pattern, int level) {
    double[][] vertices = new double[pattern.u.length][];
    Arrays.setAll(vertices, k -> evaluator.evaluate(patch, pattern.u[k], pattern.v[k]).position());
    int steps = Math.max(TRIANGLE_STEPS, (PATCH_STEPS + level - 1) / level);
    double worst = 0;
    for (int at = 0; at < pattern.triangles.length; at += 3) {
      int[] corners = Arrays.copyOfRange(pattern.triangles, at, at + 3);
      for (int i = 0; i < steps; i++) {
        for (int j = i == 0 ? 1 : 0; j < steps && i + j <= steps; j++) {
          double[] shares = {
            (double) (steps - i - j) / steps, (double) i / steps, (double) j / steps
          };
          if (!isLeftToNeighbour(pattern, corners, shares)) {
            worst = Math.max(worst, offSurface(patch, pattern, vertices, corners, shares));
          }
        }
      }
    }
    return Math.max(worst, offEdges(patch, pattern, vertices, steps));
  }

  /** An edge inside a patch is sampled only in the triangle in which its vertices' numbers rise. */
  private static boolean isLeftToNeighbour(
      TrianglePattern pattern, int[] corners, double[] shares) {
    for (int k = 0; k < 3; k++) {
      int from = corners[(k + 1) % 3];
      if (shares[k] == 0 && from > corners[(k + 2) % 3] && from >= pattern.sideStarts[3]) {
        return true;
      }
    }
    return false;
  }

  /** Measures along the normal, since the parameters wander within the surface. */
  private double offSurface(
      int patch, TrianglePattern pattern, double[][] vertices, int[] corners, double[] shares) {
    double u = 0;
    double v = 0;
    for (int k = 0; k < 3; k++) {
      u += shares[k] * pattern.u[corners[k]];
      v += shares[k] * pattern.v[corners[k]];
    }
    SurfacePoint point = evaluator.evaluate(patch, u, v);
    double height = 0;
    for (int k = 0; k < 3; k++) {
      for (int axis = 0; axis < 3; axis++) {
        height +=
            shares[k] * (vertices[corners[k]][axis] - point.position(axis)) * point.normal(axis);
      }
    }
    return Math.abs(height);
  }

  /** A border or a crease must be followed sideways too. */
  private double offEdges(int patch, TrianglePattern pattern, double[][] vertices, int steps) {
    double worst = 0;
    for (int side = 0; side < 3; side++) {
      int end = surface.isEdge(patch, side) ? pattern.sideStarts[side + 1] : 0;
      for (int from = pattern.sideStarts[side]; from < end; from++) {
        int to = (from + 1) % pattern.sideStarts[3];
        for (int k = 1; k < steps; k++) {
          double u = pattern.u[from] + (pattern.u[to] - pattern.u[from]) * k / steps;
          double v = pattern.v[from] + (pattern.v[to] - pattern.v[from]) * k / steps;
          worst =
              Math.max(
                  worst,
                  offChord(
                      vertices[from], vertices[to], evaluator.evaluate(patch, u, v).position()));
        }
      }
    }
    return worst;
  }

  private static double offChord(double[] from, double[] to, double[] point) {
    double[] chord = Vectors.minus(to, from);
    double[] offset = Vectors.minus(point, from);
    double squared = Vectors.dot(chord, chord);
    double share = squared > 0 ? Math.max(0, Math.min(1, Vectors.dot(offset, chord) / squared)) : 0;
    return Vectors.length(Vectors.minus(offset, Vectors.times(share, chord)));
  }
}
