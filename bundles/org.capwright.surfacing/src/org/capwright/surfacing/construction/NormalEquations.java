package org.capwright.surfacing.construction;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Minimises a sum of F_k by a Cholesky decomposition. That is accurate enough up to degree 5, and
 * the shapes in saved documents depend on how it rounds.
 */
final class NormalEquations {
  private final int inputCount;
  private final int[] free;
  private final int[] rowOfVariable;
  private final DMatrixRMaj matrix;
  private final DMatrixRMaj rightSide;

  NormalEquations(int inputCount, int variableCount, Elimination constraints) {
    this.inputCount = inputCount;
    free = IntStream.range(inputCount, variableCount).filter(constraints::isFree).toArray();
    rowOfVariable = new int[variableCount];
    for (int row = 0; row < free.length; row++) {
      rowOfVariable[free[row]] = row;
    }
    matrix = new DMatrixRMaj(free.length, free.length);
    rightSide = new DMatrixRMaj(free.length, inputCount);
  }

  void add(Energy energy) {
    for (int row = 0; row < energy.variables.length; row++) {
      int first = energy.variables[row];
      for (int column = 0; column < energy.variables.length; column++) {
        int second = energy.variables[column];
        if (first >= inputCount && second >= inputCount) {
          matrix.add(rowOfVariable[first], rowOfVariable[second], energy.form.get(row, column));
        } else if (first >= inputCount) {
          rightSide.add(rowOfVariable[first], second, -energy.form.get(row, column));
        }
      }
    }
  }

  /** Returns the weights of the inputs in each free unknown, by its number as a variable. */
  double[][] solve() {
    double[][] values = new double[rowOfVariable.length][0];
    if (free.length > 0) {
      double scale = CommonOps_DDRM.elementMaxAbs(matrix);
      LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(free.length);
      if (!solver.setA(matrix) || isNearlySingular(scale)) {
        throw LeastSquares.notUnique();
      }
      DMatrixRMaj solution = rightSide.createLike();
      solver.solve(rightSide, solution);
      for (int row = 0; row < free.length; row++) {
        values[free[row]] = new double[inputCount];
        System.arraycopy(solution.data, row * inputCount, values[free[row]], 0, inputCount);
      }
    }
    return values;
  }

  /** Reads the Cholesky factor, which the solver leaves in the matrix. */
  private boolean isNearlySingular(double scale) {
    return IntStream.range(0, matrix.numRows)
        .anyMatch(k -> matrix.get(k, k) * matrix.get(k, k) < 1e-14 * scale);
  }
}
