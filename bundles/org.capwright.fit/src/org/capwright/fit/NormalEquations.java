package org.capwright.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.ConjugateGradients;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.kernel.support.Workers;

/**
 * Finds the move of the nodes that best meets a {@link Pull} on each of some weighted sums of them.
 */
final class NormalEquations {
  private static final int MOST_STEPS = 300;
  private static final double TOLERANCE = 1e-4;

  private final List<SparseRow> rows;

  /** For each node, the rows that it is in. */
  private final int[][] rowsOf;

  /** For each node, those up to itself that share a row with it, ascending. */
  private final int[][] partners;

  /** For each node, six numbers for each partner, as in {@link Pull#stiffness}. */
  private final double[][] blocks;

  NormalEquations(int nodeCount, List<SparseRow> rows) {
    this.rows = rows;
    var lists = new IntList[nodeCount];
    Arrays.setAll(lists, node -> new IntList());
    for (int row = 0; row < rows.size(); row++) {
      for (int node : rows.get(row).nodes()) {
        lists[node].add(row);
      }
    }
    rowsOf = new int[nodeCount][];
    partners = new int[nodeCount][];
    blocks = new double[nodeCount][];
    int[] seenBy = new int[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      rowsOf[node] = lists[node].toArray();
      var found = new IntList();
      found.add(node);
      for (int row : rowsOf[node]) {
        for (int other : rows.get(row).nodes()) {
          if (other < node && seenBy[other] != node) {
            seenBy[other] = node;
            found.add(other);
          }
        }
      }
      partners[node] = found.distinct();
      blocks[node] = new double[6 * partners[node].length];
    }
  }

  /**
   * Returns x, y and z of each node's move.
   *
   * @param pulls one for each row
   * @param restrict projects a move, in place, onto those that are allowed
   */
  double[] solve(List<Pull> pulls, Consumer<double[]> restrict, Progress progress) {
    double[] residual = new double[3 * partners.length];
    Workers.run(
        partners.length,
        () -> {
          int[] places = new int[partners.length];
          return node -> assemble(node, pulls, places, residual);
        },
        progress.part(0, 0.5));
    restrict.accept(residual);
    return new ConjugateGradients(move -> times(move, restrict), force -> scaled(force, restrict))
        .solve(residual, TOLERANCE, MOST_STEPS, progress.part(0.5, 1));
  }

  private void assemble(int node, List<Pull> pulls, int[] places, double[] forces) {
    double[] block = blocks[node];
    Arrays.fill(block, 0);
    for (int k = 0; k < partners[node].length; k++) {
      places[partners[node][k]] = 6 * k;
    }
    for (int row : rowsOf[node]) {
      int[] nodes = rows.get(row).nodes();
      double[] weights = rows.get(row).weights();
      Pull pull = pulls.get(row);
      int own = Arrays.binarySearch(nodes, node);
      for (int k = 0; k <= own; k++) {
        double weight = weights[own] * weights[k];
        int place = places[nodes[k]];
        for (int entry = 0; entry < 6; entry++) {
          block[place + entry] += weight * pull.stiffness[entry];
        }
      }
      for (int axis = 0; axis < 3; axis++) {
        forces[3 * node + axis] += weights[own] * pull.force[axis];
      }
    }
  }

  private double[] times(double[] vector, Consumer<double[]> restrict) {
    double[] product = new double[vector.length];
    for (int node = 0; node < partners.length; node++) {
      for (int k = 0; k < partners[node].length; k++) {
        int other = partners[node][k];
        addProduct(blocks[node], 6 * k, vector, 3 * other, product, 3 * node);
        if (other != node) {
          addProduct(blocks[node], 6 * k, vector, 3 * node, product, 3 * other);
        }
      }
    }
    restrict.accept(product);
    return product;
  }

  private static void addProduct(
      double[] block, int at, double[] vector, int from, double[] sum, int to) {
    double x = vector[from];
    double y = vector[from + 1];
    double z = vector[from + 2];
    sum[to] += block[at] * x + block[at + 3] * y + block[at + 5] * z;
    sum[to + 1] += block[at + 3] * x + block[at + 1] * y + block[at + 4] * z;
    sum[to + 2] += block[at + 5] * x + block[at + 4] * y + block[at + 2] * z;
  }

  /** Divides by each node's own block, since a node slides far more easily than it lifts. */
  private double[] scaled(double[] vector, Consumer<double[]> restrict) {
    double[] scaled = new double[vector.length];
    for (int node = 0; node < partners.length; node++) {
      double[] block = blocks[node];
      int at = block.length - 6;
      double[] x = {block[at], block[at + 3], block[at + 5]};
      double[] y = {block[at + 3], block[at + 1], block[at + 4]};
      double[] z = {block[at + 5], block[at + 4], block[at + 2]};
      double[] right = Arrays.copyOfRange(vector, 3 * node, 3 * node + 3);
      double det = Vectors.det(x, y, z);
      if (det > 0) {
        scaled[3 * node] = Vectors.det(right, y, z) / det;
        scaled[3 * node + 1] = Vectors.det(x, right, z) / det;
        scaled[3 * node + 2] = Vectors.det(x, y, right) / det;
      }
    }
    restrict.accept(scaled);
    return scaled;
  }
}
