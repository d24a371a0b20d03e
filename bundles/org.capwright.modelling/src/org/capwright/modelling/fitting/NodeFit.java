package org.capwright.modelling.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;

/** Finds places for some nodes that best meet wishes about weighted sums of nodes. */
public final class NodeFit {
  private static final double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  private final IntFunction<double[]> position;
  private final int[] free;
  private final Map<Integer, Integer> ranks = new HashMap<>();
  private final LeastSquares moves;

  /** Starts from where all nodes are; only the free ones will move. */
  public NodeFit(IntFunction<double[]> position, int[] free) {
    this.position = position;
    this.free = free;
    for (int rank = 0; rank < free.length; rank++) {
      ranks.put(free[rank], rank);
    }
    moves = new LeastSquares(3 * free.length);
  }

  /** Returns the row of the vector from one node to another. */
  public static SparseRow edge(int from, int to) {
    double sign = from < to ? 1 : -1;
    return new SparseRow(
        new int[] {Math.min(from, to), Math.max(from, to)}, new double[] {-sign, sign});
  }

  /** Returns x, y and z of a sum. */
  public static double[] sum(SparseRow row, IntFunction<double[]> position) {
    double[] sum = new double[3];
    for (int k = 0; k < row.nodes().length; k++) {
      sum = Vectors.plus(sum, row.weights()[k], position.apply(row.nodes()[k]));
    }
    return sum;
  }

  /** Pulls a sum towards a point. */
  public void pull(SparseRow row, double[] point, double weight) {
    for (double[] axis : AXES) {
      pullToPlane(row, point, axis, weight);
    }
  }

  /** Pulls a sum towards the plane through a point. */
  public void pullToPlane(SparseRow row, double[] point, double[] normal, double weight) {
    var unknowns = new IntList(3 * row.nodes().length);
    double[] factors = new double[3 * row.nodes().length];
    for (int k = 0; k < row.nodes().length; k++) {
      int rank = ranks.getOrDefault(row.nodes()[k], -1);
      for (int axis = 0; axis < 3 && rank >= 0; axis++) {
        if (normal[axis] != 0) {
          factors[unknowns.size()] = weight * normal[axis] * row.weights()[k];
          unknowns.add(3 * rank + axis);
        }
      }
    }
    double gap = Vectors.dot(normal, Vectors.minus(point, sum(row, position)));
    moves.add(unknowns.toArray(), factors, weight * gap);
  }

  /** Returns x, y and z of each free node. */
  public Map<Integer, double[]> solve(Progress progress) {
    return solve(LeastSquares.MOST_STEPS, progress);
  }

  Map<Integer, double[]> solve(int mostSteps, Progress progress) {
    double[] solution = moves.solve(mostSteps, progress);
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (int rank = 0; rank < free.length; rank++) {
      double[] move = Arrays.copyOfRange(solution, 3 * rank, 3 * rank + 3);
      places.put(free[rank], Vectors.plus(position.apply(free[rank]), 1, move));
    }
    return places;
  }
}
