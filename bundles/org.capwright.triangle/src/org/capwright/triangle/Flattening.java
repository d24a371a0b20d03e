package org.capwright.triangle;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * Floater's mean value flattening: each inner knot is a weighted mean of its neighbours. The
 * weights are positive, so no face flips if the border is convex.
 */
final class Flattening {
  /** Keeps a needle or a flat triangle from giving a weight of nothing or of everything. */
  private static final double LEAST_ANGLE = 1e-4;

  private static final int EVENINGS = 3;

  /** Each evening makes up for this power of the shrinking. More would overshoot. */
  private static final double POWER = 0.25;

  private Flattening() {}

  /** Returns s and t of each node, given those of the border in {@code pinned}. */
  static double[] of(Angles angles, double[] pinned) {
    return of(angles, Dissection.innerNodes(angles), pinned, node -> 1);
  }

  /**
   * Does the same, but gives more room to what that would crush, such as a spike on a straight
   * side: a node attracts its neighbours the less, the more its faces have shrunk.
   */
  static double[] even(Angles angles, double[] pinned) {
    double[] attractions = new double[angles.triangles().nodeCount()];
    Arrays.fill(attractions, 1);
    int[] inner = Dissection.innerNodes(angles);
    double[] knots = of(angles, inner, pinned, node -> 1);
    for (int round = 0; round < EVENINGS; round++) {
      var flat = new KnotMesh(angles.triangles(), knots);
      Arrays.setAll(
          attractions, node -> attractions[node] * Math.pow(shrinking(angles, flat, node), POWER));
      knots = of(angles, inner, pinned, node -> attractions[node]);
    }
    return knots;
  }

  /** Returns the area of a node's faces in the plane, over that in space. */
  private static double shrinking(Angles angles, KnotMesh flat, int node) {
    Topology mesh = angles.triangles();
    double inPlane = 0;
    double inSpace = 0;
    for (int corner : mesh.nodeCorners(node)) {
      int next = mesh.endNode(corner);
      int last = mesh.node(mesh.previous(corner));
      inPlane += flat.det(node, next, last);
      inSpace += Vectors.length(Vectors.cross(angles.edge(node, next), angles.edge(node, last)));
    }
    return inPlane > 0 && inSpace > 0 ? inPlane / inSpace : 1;
  }

  private static double[] of(
      Angles angles, int[] inner, double[] pinned, IntToDoubleFunction attraction) {
    Topology mesh = angles.triangles();
    double[] knots = pinned.clone();
    if (inner.length == 0) {
      return knots;
    }
    int[] rows = new int[mesh.nodeCount()];
    for (int row = 0; row < inner.length; row++) {
      rows[inner[row]] = row;
    }
    var entries = new DMatrixSparseTriplet(inner.length, inner.length, 7 * inner.length);
    var known = new DMatrixRMaj(inner.length, 2);
    for (int row = 0; row < inner.length; row++) {
      int[] corners = mesh.nodeCorners(inner[row]);
      double[] weights = weights(angles, corners, attraction);
      entries.addItem(row, row, 1);
      for (int k = 0; k < corners.length; k++) {
        int neighbour = mesh.endNode(corners[k]);
        if (mesh.isBoundaryNode(neighbour)) {
          known.add(row, 0, weights[k] * pinned[2 * neighbour]);
          known.add(row, 1, weights[k] * pinned[2 * neighbour + 1]);
        } else {
          entries.addItem(row, rows[neighbour], -weights[k]);
        }
      }
    }
    var solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null))) {
      throw new InputException("the mesh cannot be flattened; look for faces without area");
    }
    var solution = new DMatrixRMaj(inner.length, 2);
    solver.solve(known, solution);
    for (int row = 0; row < inner.length; row++) {
      knots[2 * inner[row]] = solution.get(row, 0);
      knots[2 * inner[row] + 1] = solution.get(row, 1);
    }
    return knots;
  }

  /**
   * Returns the weights of the edges at a node, which add up to 1; equal ones if one has no length.
   */
  private static double[] weights(Angles angles, int[] corners, IntToDoubleFunction attraction) {
    int count = corners.length;
    double[] tangents = new double[count];
    for (int k = 0; k < count; k++) {
      double angle = Math.max(LEAST_ANGLE, Math.min(Math.PI - LEAST_ANGLE, angles.at(corners[k])));
      tangents[k] = Math.tan(angle / 2);
    }
    double[] weights = new double[count];
    Arrays.setAll(
        weights,
        k ->
            (tangents[k] + tangents[(k + count - 1) % count])
                / angles.length(corners[k])
                * attraction.applyAsDouble(angles.triangles().endNode(corners[k])));
    double sum = DoubleStream.of(weights).sum();
    Arrays.setAll(weights, k -> Double.isFinite(sum) && sum > 0 ? weights[k] / sum : 1.0 / count);
    return weights;
  }
}
