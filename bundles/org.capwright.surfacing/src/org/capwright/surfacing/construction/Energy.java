package org.capwright.surfacing.construction;

import static org.capwright.surfacing.construction.StencilCurve.binomial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** F_k of one patch, as a quadratic form in the variables that its stencils mention. */
final class Energy {

  private record Kind(int order, int degreeU, int degreeV) {}

  private static final Map<Kind, DMatrixRMaj> BY_COEFFICIENTS = new ConcurrentHashMap<>();

  final int[] variables;

  /** The factor of the product of each two of the variables. */
  final DMatrixRMaj form;

  Energy(int order, StencilPatch patch) {
    List<Stencil> coefficients = patch.coefficients();
    variables =
        coefficients.stream()
            .flatMapToInt(stencil -> IntStream.range(0, stencil.termCount()).map(stencil::inputAt))
            .distinct()
            .sorted()
            .toArray();
    var weights = new DMatrixRMaj(coefficients.size(), variables.length);
    for (int row = 0; row < coefficients.size(); row++) {
      Stencil stencil = coefficients.get(row);
      for (int term = 0; term < stencil.termCount(); term++) {
        int column = Arrays.binarySearch(variables, stencil.inputAt(term));
        weights.set(row, column, stencil.weightAt(term));
      }
    }
    DMatrixRMaj byCoefficients =
        BY_COEFFICIENTS.computeIfAbsent(
            new Kind(order, patch.degreeU(), patch.degreeV()), Energy::byCoefficients);
    DMatrixRMaj weighted = CommonOps_DDRM.mult(byCoefficients, weights, weights.createLike());
    form = CommonOps_DDRM.multTransA(weights, weighted, new DMatrixRMaj(0, 0));
  }

  private static DMatrixRMaj byCoefficients(Kind kind) {
    int size = (kind.degreeU + 1) * (kind.degreeV + 1);
    var sum = new DMatrixRMaj(size, size);
    for (int alongU = 0; alongU <= kind.order; alongU++) {
      DMatrixRMaj product = sum.createLike();
      CommonOps_DDRM.kron(
          gram(kind.degreeU, alongU), gram(kind.degreeV, kind.order - alongU), product);
      CommonOps_DDRM.addEquals(sum, binomial(kind.order, alongU), product);
    }
    return sum;
  }

  /** Integrates the products of the Bernstein polynomials' derivatives of one order. */
  private static DMatrixRMaj gram(int degree, int order) {
    StencilCurve curve = StencilCurve.of(degree, Stencil::of);
    for (int k = 0; k < order; k++) {
      curve = curve.derivative();
    }
    int n = curve.degree();
    var gram = new DMatrixRMaj(degree + 1, degree + 1);
    for (int a = 0; a <= n; a++) {
      for (int b = 0; b <= n; b++) {
        double integral = binomial(n, a) * binomial(n, b) / binomial(2 * n, a + b) / (2 * n + 1);
        for (int i = 0; i <= degree; i++) {
          for (int j = 0; j <= degree; j++) {
            gram.add(i, j, integral * curve.get(a).weight(i) * curve.get(b).weight(j));
          }
        }
      }
    }
    return gram;
  }
}
