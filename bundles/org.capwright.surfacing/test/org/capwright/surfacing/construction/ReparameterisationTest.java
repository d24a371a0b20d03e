package org.capwright.surfacing.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rim of a G² cap, against the conditions at its corners in closed form. */
class ReparameterisationTest {
  private static final StencilCurve ZERO = new StencilCurve(Stencil.ZERO);
  private static final StencilCurve ONE = new StencilCurve(Stencil.of(0));

  /** The functions f = t and f = s, whose new derivatives are a and δ, and β and ε. */
  private static final CurvedBorder T = new CurvedBorder(ZERO, ONE, ZERO);

  private static final CurvedBorder S =
      new CurvedBorder(new StencilCurve(Stencil.ZERO, Stencil.of(0)), ZERO, ZERO);

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 8, 40})
  void aStarsRimAgreesWithItsSpokesAndAtItsFarCorners(int valence) {
    var rim = Reparameterisation.aroundStar(Spoke.ofStar(valence), 5);
    StencilCurve a = rim.apply(T).inward();
    StencilCurve delta = rim.apply(T).bend();
    StencilCurve beta = rim.apply(S).inward();
    StencilCurve epsilon = rim.apply(S).bend();
    double c = Math.cos(2 * Math.PI / valence);

    assertEquals(-c * at(0, a, 0), at(0, a, 1), 1e-10);
    assertEquals(-2 * c * at(0, delta, 0), at(0, delta, 1), 1e-10);
    assertEquals(2 * c, at(0, beta, 2) + 2 * c * at(0, beta, 1), 1e-10);
    assertEquals(
        valence == 3 ? 2 : 0,
        at(0, epsilon, 2) / 2 + 2 * c * (at(0, epsilon, 1) - at(0, beta, 1)),
        1e-10);

    assertEquals(1, at(1, a, 0), 1e-10);
    assertEquals(-at(1, beta, 1), at(1, a, 1), 1e-10);
    assertEquals(at(1, epsilon, 1), at(1, a, 2), 1e-10);
    assertEquals(at(1, beta, 2), at(1, delta, 1), 1e-10);
    assertEquals(-at(1, epsilon, 2), at(1, delta, 2), 1e-10);
  }

  @Test
  void aBoundaryKeepsItsParameter() {
    List<Reparameterisation> rims = Reparameterisation.alongFan(Spoke.steady(10, 0), 5, 5);
    for (Reparameterisation rim : List.of(rims.get(0), rims.get(9))) {
      assertEquals(1, at(0, rim.apply(T).inward(), 0), 1e-12);
      assertEquals(0, at(0, rim.apply(T).bend(), 0), 1e-12);
    }
  }

  @Test
  void whatHasNoRimIsRefused() {
    Spoke spoke = Spoke.ofStar(5);
    Spoke unfaded = Spoke.of(new double[] {1}, new double[] {0});
    assertThrows(IllegalArgumentException.class, () -> Spoke.ofStar(2));
    assertThrows(IllegalArgumentException.class, () -> Reparameterisation.aroundStar(spoke, 3));
    assertThrows(IllegalArgumentException.class, () -> Reparameterisation.aroundStar(unfaded, 5));
    assertThrows(IllegalArgumentException.class, () -> Reparameterisation.alongFan(spoke, 5, 0));
  }

  private static double at(int end, StencilCurve curve, int order) {
    return order == 0
        ? curve.get(end * curve.degree()).sum()
        : at(end, curve.derivative(), order - 1);
  }
}
