package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FairnessTest {
  /** The cylinders z = x² and z = 4x², from x = −1 to 0 and on to 0.1. */
  private static Patches parabolas() {
    return new Patches()
        .add(Shapes.quadric(1, 0, -1, 0, 0, 1))
        .add(Shapes.quadric(4, 0, 0, 0.1, 0, 1));
  }

  @Test
  void sphereHasNoVariation() {
    Fairness fairness = Fairness.of(Shapes.sphere(7).poles().build());
    assertEquals(0, fairness.variation(), 1e-8);
    assertEquals(0, fairness.worstJump());
  }

  @Test
  void torusHasItsKnownVariation() {
    // With ρ the distance from the axis, H = (2 − R/ρ)/2r. So 2 ∫ 2πρ dH = (2πR/r) ln(ρ₁/ρ₀).
    double outer = Shapes.MAJOR + Shapes.MINOR;
    double inner = Shapes.MAJOR - Shapes.MINOR;
    double expected = 2 * Math.PI * Shapes.MAJOR / Shapes.MINOR * Math.log(outer / inner);
    Fairness fairness = Fairness.of(Shapes.torus().build());
    assertEquals(expected, fairness.variation(), 0.01 * expected);
    assertEquals(0, fairness.worstJump());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void jumpCountsAtAnyScale(double scale) {
    PatchSurface surface =
        parabolas()
            .map(p -> new double[] {scale * p[0], scale * p[1], scale * p[2]})
            .seams(parabolas().seams())
            .build();
    Fairness fairness = Fairness.of(surface);
    // |H| = a / (1 + 4a²x²)^1.5 rises to 1, jumps to 4, and falls again.
    double expected = 1 - Math.pow(5, -1.5) + 3 + 4 - 4 * Math.pow(1.64, -1.5);
    assertEquals(expected, fairness.variation(), 0.005 * expected);
    assertEquals(3 / (2 + 1 / Math.sqrt(3.21)), fairness.worstJump(), 1e-7);
    int[] beyond = fairness.seamsBeyond(1e-6);
    assertEquals(1, beyond.length);
    assertEquals(6, scale * SeamJump.of(surface, beyond[0]).curvatureJump(), 1e-9);
  }

  @Test
  void creasesAndKinksHaveNoJump() {
    assertEquals(0, Fairness.of(parabolas().sharp().build()).worstJump());
    assertEquals(0, Fairness.of(new Patches().addAll(Shapes.cushion(0.2)).build()).worstJump());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e4, 1e9})
  void roundingErrorOnPlaneIsNoJump(double offset) {
    Patches plane =
        Shapes.junction(7)
            .map(p -> new double[] {offset + 1e-3 * p[0], p[1] / 3, p[1] / 7 + p[0] / 9e3 - offset})
            .seams(Shapes.junction(7).seams());
    assertArrayEquals(new int[0], Fairness.of(plane.build()).seamsBeyond(0));
  }

  @Test
  void canBeCancelled() {
    Progress cancel =
        fraction -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> Fairness.of(Shapes.torus().build(), cancel));
  }
}
