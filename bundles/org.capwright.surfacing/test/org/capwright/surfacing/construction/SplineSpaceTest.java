package org.capwright.surfacing.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Splines of stencils, tried on numbers. */
class SplineSpaceTest {
  @ParameterizedTest
  @CsvSource({"3, 3, 4", "9, 3, 3", "9, 4, 6", "5, 1, 1"})
  void spansJoinWithTwoDerivatives(int degree, int first, int second) {
    var space = new SplineSpace(degree, 2, first, second);
    for (int span = 1; span < space.spanCount(); span++) {
      StencilCurve before = space.curve(span - 1, Stencil::of);
      StencilCurve after = space.curve(span, Stencil::of);
      for (int order = 0; order <= 2; order++) {
        assertEquals(0, before.get(before.degree()).minus(after.get(0)).norm(), 1e-9);
        before = before.derivative().times(1 / (space.start(span) - space.start(span - 1)));
        after = after.derivative().times(1 / (space.start(span + 1) - space.start(span)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 9})
  void aUniformBSplineKeepsItsShapeOverMoreBreaks(int degree) {
    List<StencilCurve> thirds =
        IntStream.range(0, 3)
            .mapToObj(k -> StencilCurve.ofBSpline(i -> Stencil.of(k + i)))
            .toList();
    var space = new SplineSpace(degree, 2, 3, 4);
    List<Stencil> coefficients = space.coefficients(thirds);
    for (int span = 0; span < space.spanCount(); span++) {
      int third = (int) (3 * space.start(span) + 1e-9);
      StencilCurve expected =
          thirds.get(third).part(3 * space.start(span) - third, 3 * space.start(span + 1) - third);
      StencilCurve difference = space.curve(span, coefficients::get).plus(-1, expected);
      for (int i = 0; i <= degree; i++) {
        assertEquals(0, difference.get(i).norm(), 1e-13);
      }
    }
  }

  /** The borders are those of u³, which has the value 1, slope 3 and bend 6 at u = 1. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void patchesBetweenTheBordersOfACubicAreThatCubic(int degree) {
    var space = new SplineSpace(degree, degree - 1, 6 - degree);
    List<StencilPatch> patches = space.between(border(0, 0, 0), border(1, -3, 6));
    for (int span = 0; span < space.spanCount(); span++) {
      double middle = (space.start(span) + space.start(span + 1)) / 2;
      assertEquals(Math.pow(middle, 3), patches.get(span).row(0).part(0.5, 1).get(0).sum(), 1e-14);
    }
    assertThrows(
        IllegalStateException.class,
        () -> new SplineSpace(degree, 2, 5).between(border(0, 0, 0), border(1, 0, 0)));
  }

  private static CurvedBorder border(double value, double inward, double bend) {
    var one = new StencilCurve(Stencil.of(0));
    return new CurvedBorder(one.times(value), one.times(inward), one.times(bend));
  }
}
