package org.capwright.surfacing.construction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where one patch of a cap lies in the plane, so that its fairness can be measured there.
 *
 * <p>F₃ over a patch's own unit square punishes a cap for its parameterisation, and so bends the
 * surface. The <em>layout energy</em> regards the patch as a function of the layout's x and y:
 * {@code E(f) = ∫∫ f_xxx² + 3 f_xxy² + 3 f_xyy² + f_yyy² dx dy}. It vanishes on quadratics, and
 * does not change when the layout is moved, turned or mirrored.
 *
 * <p>To get a cap's layout, derive the cap once with F₃ and apply it to an ideal flat net. A layout
 * may have a collapsed side, but must not fold. It keeps the energy that it has worked out, so use
 * one instance for patches that are congruent. Thread-safe.
 *
 * @see Fairing#minimise(StencilPatch, Layout)
 */
public final class Layout {
  private final double[][] x;
  private final double[][] y;
  private final Map<List<Integer>, double[][]> rowsByDegrees = new ConcurrentHashMap<>();

  private Layout(double[][] x, double[][] y) {
    this.x = x;
    this.y = y;
  }

  /** Returns the flat patch that stencils give when input k is the point (x[k], y[k]). */
  public static Layout of(StencilPatch patch, double[] x, double[] y) {
    return new Layout(coordinates(patch, x), coordinates(patch, y));
  }

  /** Returns a rectangle with u along its width. On it the energy is F₃ at true size. */
  public static Layout rectangle(double width, double height) {
    return new Layout(
        new double[][] {{0, 0}, {width, width}}, new double[][] {{0, height}, {0, height}});
  }

  /** Returns rows whose products with a patch's coefficients have the energy as sum of squares. */
  double[][] rows(int degreeU, int degreeV) {
    return rowsByDegrees.computeIfAbsent(
        List.of(degreeU, degreeV), degrees -> EnergyRows.overLayout(x, y, degreeU, degreeV));
  }

  private static double[][] coordinates(StencilPatch patch, double[] inputs) {
    double[][] values = new double[patch.degreeU() + 1][];
    Arrays.setAll(values, i -> patch.column(i).applyTo(inputs));
    return values;
  }
}
