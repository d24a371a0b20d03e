package org.capwright.simplify.refit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Minimises {@link Squares} in the points of many {@link Quintic}s, by a sparse Cholesky
 * factorisation. It takes blocks of two by two points, those with the fewest neighbours first.
 * EJML's factorisations have neither blocks nor an ordering.
 */
final class BlockSolver {
  /** Stands for a point that does not move. */
  static final int FIXED = -1;

  private static final int BLOCKS = 9;
  private static final int SIZE = 12;

  /** For each block, its neighbours and itself. A pair shares one matrix: rows for the higher. */
  private final List<Map<Integer, double[]>> matrices = new ArrayList<>();

  private final double[] values;

  /** A finished block column of the factor. */
  private record Column(int block, double[] pivot, int[] below, double[][] factors) {}

  BlockSolver(int patchCount) {
    values = new double[patchCount * BLOCKS * SIZE];
    for (int block = 0; block < patchCount * BLOCKS; block++) {
      matrices.add(new HashMap<>());
    }
  }

  /** Numbers a point of a patch. */
  static int unknown(int patch, int point) {
    int i = point / Quintic.ORDER;
    int j = point % Quintic.ORDER;
    return 4 * (BLOCKS * patch + 3 * (i / 2) + j / 2) + 2 * (i % 2) + j % 2;
  }

  static int[] unknowns(int patch) {
    return IntStream.range(0, Quintic.POINTS).map(point -> unknown(patch, point)).toArray();
  }

  /** Adds squares whose points are the given unknowns, all different, or {@link #FIXED}. */
  void add(Squares squares, int[] unknowns) {
    for (int a = 0; a < unknowns.length; a++) {
      for (int axis = 0; axis < 3 && unknowns[a] != FIXED; axis++) {
        values[3 * unknowns[a] + axis] += squares.forces[3 * a + axis];
      }
      for (int b = 0; b < unknowns.length; b++) {
        if (unknowns[b] != FIXED && unknowns[b] <= unknowns[a]) {
          double[] matrix = matrix(unknowns[a] / 4, unknowns[b] / 4);
          int corner = 3 * (SIZE * (unknowns[a] % 4) + unknowns[b] % 4);
          for (int k = 0; k < 9; k++) {
            int row = 3 * a + k / 3;
            int column = 3 * b + k % 3;
            matrix[corner + SIZE * (k / 3) + k % 3] +=
                squares.matrix[Math.max(row, column)][Math.min(row, column)];
          }
        }
      }
    }
  }

  /** Moves the patches to the minimum, unless rounding has spoilt it. It can be called once. */
  void solve(List<Quintic> patches, Runnable checkpoint) {
    Deque<Column> columns = new ArrayDeque<>();
    var left = new BitSet();
    left.set(0, matrices.size());
    while (!left.isEmpty()) {
      checkpoint.run();
      int best = left.nextSetBit(0);
      for (int block = best; block >= 0; block = left.nextSetBit(block + 1)) {
        best = matrices.get(block).size() < matrices.get(best).size() ? block : best;
      }
      left.clear(best);
      columns.push(eliminate(best));
    }
    columns.forEach(this::substituteBack);
    if (Arrays.stream(values).allMatch(Double::isFinite)) {
      for (int patch = 0; patch < patches.size(); patch++) {
        for (int k = 0; k < 3 * Quintic.POINTS; k++) {
          patches.get(patch).net[k] += values[3 * unknown(patch, k / 3) + k % 3];
        }
      }
    }
  }

  private double[] matrix(int first, int second) {
    double[] matrix = matrices.get(first).get(second);
    if (matrix == null) {
      matrix = new double[SIZE * SIZE];
      matrices.get(first).put(second, matrix);
      matrices.get(second).put(first, matrix);
    }
    return matrix;
  }

  private Column eliminate(int block) {
    double[] pivot = matrix(block, block);
    for (int row = 0; row < SIZE; row++) {
      divide(pivot, SIZE * row, row, pivot);
      int at = SIZE * row;
      pivot[at + row] = Math.sqrt(pivot[at + row] - dot(pivot, at, pivot, at, row));
    }
    divide(values, SIZE * block, SIZE, pivot);
    int[] below =
        matrices.get(block).keySet().stream().mapToInt(k -> k).filter(k -> k != block).toArray();
    Arrays.sort(below);
    double[][] factors = new double[below.length][];
    for (int k = 0; k < below.length; k++) {
      double[] matrix = matrix(below[k], block);
      factors[k] = below[k] > block ? matrix : transposed(matrix);
      matrices.get(below[k]).remove(block);
      for (int row = 0; row < SIZE; row++) {
        divide(factors[k], SIZE * row, SIZE, pivot);
        values[SIZE * below[k] + row] -= dot(factors[k], SIZE * row, values, SIZE * block, SIZE);
      }
      for (int other = 0; other <= k; other++) {
        subtractProduct(factors[k], factors[other], matrix(below[k], below[other]));
      }
    }
    return new Column(block, pivot, below, factors);
  }

  private void substituteBack(Column column) {
    int start = SIZE * column.block;
    for (int k = SIZE - 1; k >= 0; k--) {
      double sum = values[start + k];
      for (int other = 0; other < column.below.length; other++) {
        for (int row = 0; row < SIZE; row++) {
          sum -= column.factors[other][SIZE * row + k] * values[SIZE * column.below[other] + row];
        }
      }
      for (int row = k + 1; row < SIZE; row++) {
        sum -= column.pivot[SIZE * row + k] * values[start + row];
      }
      values[start + k] = sum / column.pivot[SIZE * k + k];
    }
  }

  /** Solves in place with the first rows of a lower triangle. */
  private static void divide(double[] vector, int at, int count, double[] triangle) {
    for (int k = 0; k < count; k++) {
      vector[at + k] =
          (vector[at + k] - dot(vector, at, triangle, SIZE * k, k)) / triangle[SIZE * k + k];
    }
  }

  /** Subtracts the first times the second's transpose. Four sums at once take half the time. */
  private static void subtractProduct(double[] first, double[] second, double[] from) {
    for (int row = 0; row < SIZE * SIZE; row += SIZE) {
      for (int column = 0; column < SIZE; column += 4) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int k = 0, at = SIZE * column; k < SIZE; k++, at++) {
          double factor = first[row + k];
          a += factor * second[at];
          b += factor * second[at + SIZE];
          c += factor * second[at + 2 * SIZE];
          d += factor * second[at + 3 * SIZE];
        }
        from[row + column] -= a;
        from[row + column + 1] -= b;
        from[row + column + 2] -= c;
        from[row + column + 3] -= d;
      }
    }
  }

  private static double dot(double[] first, int at, double[] second, int otherAt, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += first[at + k] * second[otherAt + k];
    }
    return sum;
  }

  private static double[] transposed(double[] matrix) {
    double[] transposed = new double[matrix.length];
    Arrays.setAll(transposed, k -> matrix[k % SIZE * SIZE + k / SIZE]);
    return transposed;
  }
}
