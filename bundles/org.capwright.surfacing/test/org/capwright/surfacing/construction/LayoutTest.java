package org.capwright.surfacing.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.UnaryOperator;
import org.capwright.kernel.support.Blossom;
import org.junit.jupiter.api.Test;

/** The layout energy, against integrals and minima that are known in closed form. */
class LayoutTest {
  private static final double[][] TRAPEZIUM_X = {{0, 0}, {2, 1}};
  private static final double[][] TRAPEZIUM_Y = {{0, 1}, {0, 1}};

  /** The third derivatives of x³ + x²y are 6 and 2, so the energy is 48 times the area. */
  @Test
  void aCubicHasItsEnergyOverATrapeziumAndATriangle() {
    assertEquals(48 * 1.5, energyOfCubic(TRAPEZIUM_X, TRAPEZIUM_Y), 1e-9);
    assertEquals(48 * 1.5, energyOfCubic(TRAPEZIUM_Y, TRAPEZIUM_X), 1e-9);
    double[][] collapsedX = {{0, 0}, {2, 1}};
    double[][] collapsedY = {{0, 0}, {0, 1}};
    assertEquals(48, energyOfCubic(collapsedX, collapsedY), 1e-9);
  }

  @Test
  void aQuadraticHasNoEnergyOverACurvedLayout() {
    double[][] x = {{0, 0.1, -0.1, 0}, {1, 1.2, 1, 0.9}, {2, 2.1, 1.8, 2}, {3, 3, 3.2, 2.9}};
    double[][] y = {{0, 1, 2, 3}, {0.2, 1, 2.1, 3}, {-0.1, 0.8, 2, 3.2}, {0, 1.1, 2, 3}};
    assertEquals(0, energy(layout(x, y).rows(6, 6), product(x, y)), 1e-20);
  }

  @Test
  void overTheUnitSquareItIsF3() {
    double[][] f = product(product(TRAPEZIUM_X, TRAPEZIUM_X), product(TRAPEZIUM_X, TRAPEZIUM_Y));
    double expected = energy(EnergyRows.overSquare(3, 4, 4), f);
    assertEquals(expected, energy(Layout.rectangle(1, 1).rows(4, 4), f), 1e-12 * expected);
    assertEquals(expected / 16, energy(Layout.rectangle(2, 2).rows(4, 4), f), 1e-12 * expected);
  }

  /** The energy vanishes on quadratics, so a C² spline that is one along its rim is one inside. */
  @Test
  void aLargeHoleOfDegreeNineIsFilledToNineDigits() {
    int pieces = 6;
    int size = 7 * pieces + 3;
    var fairing = new Fairing(3);
    StencilPatch exact =
        StencilPatch.of(
            size - 1,
            size - 1,
            (i, j) ->
                Stencil.ofWeights(1, blossom(i, pieces), blossom(i, pieces) * blossom(j, pieces)));
    StencilPatch spline =
        StencilPatch.of(
            size - 1,
            size - 1,
            (i, j) ->
                Math.min(i, j) < 3 || Math.max(i, j) >= size - 3
                    ? exact.get(i, j)
                    : fairing.unknown());
    Layout square = Layout.rectangle(1, 1);
    for (int x = 0; x < pieces; x++) {
      int column = x;
      StencilPatch strip = spline.mapRows(row -> piece(row, column, pieces));
      for (int y = 0; y < pieces; y++) {
        int row = y;
        fairing.minimise(strip.mapColumns(curve -> piece(curve, row, pieces)), square);
      }
    }
    UnaryOperator<Stencil> best = fairing.solve();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        assertEquals(0, best.apply(spline.get(i, j)).minus(exact.get(i, j)).norm(), 1e-9);
      }
    }
  }

  @Test
  void softTermsMeetAtTheirWeightedMean() {
    var fairing = new Fairing(2);
    Stencil unknown = fairing.unknown();
    fairing.preferZero(new StencilCurve(unknown.minus(Stencil.of(0))).raised(4), 1);
    fairing.preferZero(new StencilCurve(unknown.minus(Stencil.of(1))), 2);
    assertEquals(
        0, fairing.solve().apply(unknown).minus(Stencil.ofWeights(0.2, 0.8)).norm(), 1e-14);
  }

  @Test
  void aFoldedLayoutAndAnOpenChoiceAreErrors() {
    var fairing = new Fairing(1);
    StencilPatch patch = StencilPatch.of(3, 3, (i, j) -> fairing.unknown());
    Layout folded = layout(new double[][] {{0, 1}, {1, 0}}, TRAPEZIUM_Y);
    assertThrows(IllegalArgumentException.class, () -> fairing.minimise(patch, folded));
    fairing.minimise(patch, Layout.rectangle(1, 2));
    assertThrows(IllegalStateException.class, fairing::solve);
  }

  /** Returns coefficient k of the function t, for knots of multiplicity 7 at the whole numbers. */
  private static double blossom(int k, int pieces) {
    double sum = 0;
    for (int i = 0; i < 9; i++) {
      sum += knot(k + i, pieces);
    }
    return sum / 9;
  }

  private static int knot(int index, int pieces) {
    return Math.max(0, Math.min(pieces, Math.floorDiv(index - 2, 7)));
  }

  /** Returns a Bézier piece of the spline with these knots, by inserting those that it lacks. */
  private static StencilCurve piece(StencilCurve spline, int piece, int pieces) {
    Stencil[] b = new Stencil[10];
    for (int i = 0; i < 10; i++) {
      b[i] = spline.get(7 * piece + i);
    }
    if (piece > 0) {
      b[0] = b[0].towards(b[1], 0.5).towards(b[1].towards(b[2], 0.5), 0.5);
      b[1] = b[1].towards(b[2], 0.5);
    }
    if (piece < pieces - 1) {
      b[9] = b[9].towards(b[8], 0.5).towards(b[8].towards(b[7], 0.5), 0.5);
      b[8] = b[8].towards(b[7], 0.5);
    }
    return new StencilCurve(b);
  }

  private static double energyOfCubic(double[][] x, double[][] y) {
    double[][] sum = {
      {x[0][0] + y[0][0], x[0][1] + y[0][1]}, {x[1][0] + y[1][0], x[1][1] + y[1][1]}
    };
    return energy(layout(x, y).rows(3, 3), product(product(x, x), sum));
  }

  private static Layout layout(double[][] x, double[][] y) {
    StencilPatch patch =
        StencilPatch.of(x.length - 1, x.length - 1, (i, j) -> Stencil.ofWeights(x[i][j], y[i][j]));
    return Layout.of(patch, new double[] {1, 0}, new double[] {0, 1});
  }

  private static double energy(double[][] rows, double[][] f) {
    double energy = 0;
    for (double[] row : rows) {
      double value = 0;
      for (int k = 0; k < row.length; k++) {
        value += row[k] * f[k / f.length][k % f.length];
      }
      energy += value * value;
    }
    return energy;
  }

  /** Multiplies two functions in Bézier form, each of one degree both ways. */
  private static double[][] product(double[][] f, double[][] g) {
    int m = f.length - 1;
    int n = g.length - 1;
    double[][] product = new double[m + n + 1][m + n + 1];
    for (int a = 0; a < f.length * f.length; a++) {
      for (int b = 0; b < g.length * g.length; b++) {
        int[] i = {a / f.length, b / g.length};
        int[] j = {a % f.length, b % g.length};
        product[i[0] + i[1]][j[0] + j[1]] +=
            share(m, n, i) * share(m, n, j) * f[i[0]][j[0]] * g[i[1]][j[1]];
      }
    }
    return product;
  }

  private static double share(int m, int n, int[] indices) {
    return Blossom.binomial(m, indices[0])
        * Blossom.binomial(n, indices[1])
        / Blossom.binomial(m + n, indices[0] + indices[1]);
  }
}
