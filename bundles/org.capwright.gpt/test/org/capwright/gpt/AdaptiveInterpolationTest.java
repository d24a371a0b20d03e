package org.capwright.gpt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.capwright.gpt.atlas.Atlas;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.SurfaceEvaluator;
import org.junit.jupiter.api.Test;

class AdaptiveInterpolationTest {
  private static final Cell DOMAIN = new Cell(-1, 0.1, 2, 1.3);

  @Test
  void aBicubicNeedsNoRefinement() {
    var fit = fit((u, v) -> new double[] {u, v, u * u * u * v * v - v * v * v}, 1e-9);
    assertEquals(16, fit.surface().patchCount());
  }

  @Test
  void refinesAroundABumpAndStaysSmooth() {
    var fit =
        fit((u, v) -> new double[] {u, v, Math.exp(-200 * (u * u + (v - 1) * (v - 1)))}, 1e-4);
    assertTrue(fit.surface().patchCount() < 1000, "patches: " + fit.surface().patchCount());
    SeamJump worst = SeamQuality.of(fit.surface()).worst();
    assertTrue(worst.gap() < 1e-12 && worst.normalJump() < 1e-7, worst.toString());
  }

  @Test
  void followsACrease() {
    var fit = fit((u, v) -> new double[] {u, v, Math.abs(u - v / 3)}, 2e-3);
    assertTrue(fit.surface().patchCount() < 5000, "patches: " + fit.surface().patchCount());
  }

  @Test
  void roughParametersCostAnAtlasNoCells() {
    var chart =
        new Atlas.Chart(
            (u, v) -> {
              double x = u + 0.01 * u * (1 - u) * Math.sin(300 * v + 200 * u);
              return new double[] {x, v, 0.2 * x * x};
            },
            List.of());
    var atlas = new Atlas(List.of(chart), List.of(), List.of());
    var fit = AdaptiveInterpolation.of(atlas, 3e-4, Progress.NONE);
    assertTrue(fit.isWithinTolerance());
    assertEquals(16, fit.surface().patchCount());
    SurfaceEvaluator evaluator = fit.surface().evaluator();
    for (int k = 0; k < 16 * 121; k++) {
      double[] point = evaluator.evaluate(k / 121, k % 11 / 10.0, k / 11 % 11 / 10.0).position();
      assertEquals(0.2 * point[0] * point[0], point[2], 3e-4);
    }
  }

  @Test
  void anAtlasThatJumpsIsGivenUpEarly() {
    var step =
        new Atlas.Chart((u, v) -> new double[] {u, v, u + 0.3 * v < 0.61 ? 0 : 1}, List.of());
    var atlas = new Atlas(List.of(step), List.of(), List.of());
    var fit = AdaptiveInterpolation.of(atlas, 1e-3, Progress.NONE);
    assertFalse(fit.isWithinTolerance());
    assertTrue(fit.surface().patchCount() < 40_000, "patches: " + fit.surface().patchCount());
  }

  @Test
  void refusesAShapeThatIsNotFinite() {
    assertThrows(InputException.class, () -> fit((u, v) -> new double[] {u, v, Math.log(u)}, 1));
  }

  /** Checks at other points than the fit's own samples. */
  private static AdaptiveInterpolation fit(AdaptiveInterpolation.Shape shape, double tolerance) {
    var fit =
        AdaptiveInterpolation.of(
            (u, v) -> {
              assertTrue(u >= -1 && u <= 2 && v >= 0.1 && v <= 1.3);
              return shape.position(u, v);
            },
            DOMAIN,
            tolerance,
            Progress.NONE);
    assertTrue(fit.isWithinTolerance());
    var random = new Random(1);
    SurfaceEvaluator evaluator = fit.surface().evaluator();
    for (int k = 0; k < 20_000; k++) {
      int patch = k % fit.cells().size();
      Cell cell = fit.cells().get(patch);
      double s = random.nextDouble();
      double t = random.nextDouble();
      assertArrayEquals(
          shape.position(cell.u0() + s * cell.width(), cell.v0() + t * cell.height()),
          evaluator.evaluate(patch, s, t).position(),
          1.25 * tolerance);
    }
    return fit;
  }
}
