package org.capwright.surfacing.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Minimises a sum of squares by a frontal QR decomposition. Normal equations would lose most digits
 * at high degrees. An unknown leaves the front with the last term that mentions it, so the work
 * grows only linearly with a chain of patches.
 */
final class LeastSquares {
  /** The squares of what each row, times the weight, makes of the coefficients. */
  record Squares(double weight, double[][] rows, List<Stencil> coefficients) {}

  /** A finished row: it decides the variable at {@code at} from those after it. */
  private record Equation(int[] variables, int at, double[] factors) {}

  /** Below this share of its column, a pivot is taken for zero. */
  private static final double SINGULAR = 1e-12;

  private final int inputCount;

  /** The last term that mentions each variable. Inputs stay to the end. */
  private final int[] lastTerm;

  private final double[] columnSquares;
  private final int[] columnOf;
  private final List<Equation> equations = new ArrayList<>();

  /** The front: its variables in the order in which they leave, and a row for each unknown. */
  private int[] variables = {};

  private double[][] rows = {};

  /** How many of the front's first variables have left it. */
  private int finished;

  private LeastSquares(int inputCount, int variableCount) {
    this.inputCount = inputCount;
    lastTerm = new int[variableCount];
    columnSquares = new double[variableCount];
    columnOf = new int[variableCount];
  }

  /**
   * Returns the weights of the inputs in each unknown, or no weights for one that no term mentions.
   *
   * @throws IllegalStateException if the minimum is not unique
   */
  static double[][] solve(List<Squares> terms, int inputCount, int variableCount) {
    var problem = new LeastSquares(inputCount, variableCount);
    for (int term = 0; term < terms.size(); term++) {
      for (Stencil stencil : terms.get(term).coefficients) {
        for (int k = 0; k < stencil.termCount(); k++) {
          problem.lastTerm[stencil.inputAt(k)] = term;
        }
      }
    }
    Arrays.fill(problem.lastTerm, 0, inputCount, terms.size());
    for (int term = 0; term < terms.size(); term++) {
      problem.widenFront(terms.get(term).coefficients);
      new Triangle(problem.rows).absorb(problem.block(terms.get(term)));
      problem.finishUnknowns(term);
    }
    return problem.substituteBack();
  }

  static IllegalStateException notUnique() {
    return new IllegalStateException("The fairest choice is not unique: add constraints");
  }

  private void widenFront(List<Stencil> coefficients) {
    int[] old = variables;
    double[][] oldRows = rows;
    variables = frontWith(coefficients);
    int unknowns = 0;
    for (int column = 0; column < variables.length; column++) {
      columnOf[variables[column]] = column;
      unknowns += variables[column] < inputCount ? 0 : 1;
    }
    rows = new double[unknowns][variables.length];
    for (int row = finished; row < oldRows.length; row++) {
      double[] moved = rows[columnOf[old[row]]];
      for (int column = row; column < old.length; column++) {
        moved[columnOf[old[column]]] = oldRows[row][column];
      }
    }
    finished = 0;
  }

  private int[] frontWith(List<Stencil> coefficients) {
    var present = new BitSet();
    Arrays.stream(variables, finished, variables.length).forEach(present::set);
    for (Stencil stencil : coefficients) {
      for (int k = 0; k < stencil.termCount(); k++) {
        present.set(stencil.inputAt(k));
      }
    }
    return present.stream()
        .boxed()
        .sorted(Comparator.comparingInt(variable -> lastTerm[variable]))
        .mapToInt(variable -> variable)
        .toArray();
  }

  private double[][] block(Squares term) {
    double[][] block = new double[term.rows.length][variables.length];
    for (int row = 0; row < block.length; row++) {
      for (int k = 0; k < term.coefficients.size(); k++) {
        addTo(block[row], term.weight * term.rows[row][k], term.coefficients.get(k));
      }
      for (int column = 0; column < rows.length; column++) {
        columnSquares[variables[column]] += block[row][column] * block[row][column];
      }
    }
    return block;
  }

  private void addTo(double[] row, double factor, Stencil stencil) {
    for (int k = 0; factor != 0 && k < stencil.termCount(); k++) {
      row[columnOf[stencil.inputAt(k)]] += factor * stencil.weightAt(k);
    }
  }

  private void finishUnknowns(int term) {
    while (finished < rows.length && lastTerm[variables[finished]] == term) {
      double pivot = Math.abs(rows[finished][finished]);
      if (!(pivot > SINGULAR * Math.sqrt(columnSquares[variables[finished]]))) {
        throw notUnique();
      }
      equations.add(new Equation(variables, finished, rows[finished]));
      finished++;
    }
  }

  private double[][] substituteBack() {
    double[][] values = new double[lastTerm.length][0];
    for (int k = equations.size() - 1; k >= 0; k--) {
      Equation equation = equations.remove(k);
      double[] value = new double[inputCount];
      for (int column = equation.at + 1; column < equation.variables.length; column++) {
        int variable = equation.variables[column];
        double factor = -equation.factors[column] / equation.factors[equation.at];
        if (variable < inputCount) {
          value[variable] += factor;
        } else {
          Triangle.addTo(value, factor, values[variable], 0);
        }
      }
      values[equation.variables[equation.at]] = value;
    }
    return values;
  }
}
