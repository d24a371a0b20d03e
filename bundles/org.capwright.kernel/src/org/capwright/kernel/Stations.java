package org.capwright.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Parameters at which to sample, with Bernstein polynomials of each degree. For one thread. */
final class Stations {
  /**
   * The polynomials of one degree.
   *
   * @param byStation for each station and order of derivative, the value of each polynomial
   * @param byPolynomial for each polynomial, its values at all stations, then its derivatives
   */
  record Table(double[][][] byStation, double[][] byPolynomial) {}

  final double[] parameters;
  private final Map<Integer, Table> tables = new HashMap<>();

  Stations(double[] parameters) {
    this.parameters = parameters;
  }

  /** Spaces stations evenly, the first and the last so far from 0 and 1. */
  static Stations even(int intervals, double inset) {
    double[] parameters = new double[intervals + 1];
    Arrays.setAll(parameters, k -> inset + (1 - 2 * inset) * k / intervals);
    return new Stations(parameters);
  }

  int count() {
    return parameters.length;
  }

  Table table(int degree) {
    return tables.computeIfAbsent(degree, this::tabulate);
  }

  private Table tabulate(int degree) {
    var table = new Table(new double[count()][][], new double[degree + 1][3 * count()]);
    for (int station = 0; station < count(); station++) {
      var basis = new Bernstein();
      basis.set(degree, parameters[station]);
      table.byStation[station] = new double[][] {basis.values, basis.slopes, basis.bends};
      for (int order = 0; order < 3; order++) {
        for (int k = 0; k <= degree; k++) {
          table.byPolynomial[k][order * count() + station] = table.byStation[station][order][k];
        }
      }
    }
    return table;
  }
}
