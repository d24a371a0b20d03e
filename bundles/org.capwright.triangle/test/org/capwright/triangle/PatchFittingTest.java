package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.capwright.kernel.Defects;
import org.capwright.kernel.Measures;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.TriangularSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchFittingTest {
  @ParameterizedTest
  @CsvSource({"1, CIRCLE", "2, SQUARE", "3, CIRCLE"})
  void aCreasedSheetIsFittedWithinTheTolerance(int degree, Outline outline) {
    check(Meshes.creased(5, degree).flattened(outline, OptionalInt.empty()), 4e-3);
  }

  @Test
  void aFingerThatFlattensToASpeckIsNotMissed() {
    check(TriangleSpline.of(Meshes.finger(16)), 0.05);
  }

  @Test
  void aRoofWithCornersIsFitted() {
    check(TriangleSpline.of(Meshes.roof(1)), 4e-3);
  }

  @Test
  void anOpenedSphereIsFitted() {
    check(TriangleSpline.of(Meshes.octahedron()), 3e-3);
  }

  @Property(tries = 50, seed = "1")
  void theMapFromTheSquareHasAnInverse(@ForAll long seed) {
    TriangleSpline spline = Meshes.creased(1, 1);
    var map = new SquareMap(new KnotMesh(spline.mesh().orElseThrow().topology(), spline.knots()));
    double[] at = new Random(seed).doubles(2).toArray();
    double[] place = map.toPolygon(at[0], at[1]);
    assertArrayEquals(at, map.toSquare(place[0], place[1]), 1e-10);
  }

  /** Measures by closest points, which the fit itself never looks at. */
  private static void check(TriangleSpline spline, double tolerance) {
    TriangleSurface surface = spline.surface(Progress.NONE);
    TriangularSurface.Fit fit = surface.fit(OptionalDouble.of(tolerance), Progress.NONE);
    assertTrue(fit.deviation() > 0 && fit.deviation() <= tolerance);
    assertEquals(0, fit.folds());
    assertEquals(List.of(), Defects.of(fit.patches()));
    assertEquals(0, SeamQuality.of(fit.patches()).worst().gap(), 1e-12);
    var locator = new SurfaceLocator(fit.patches());
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (double[] at : new double[][] {{0.3, 0}, {0.35, 0.3}}) {
        double[] point = surface.evaluator().evaluate(patch, at[0], at[1]).position();
        assertEquals(0, locator.closest(point).orElseThrow().distance(), tolerance);
      }
    }
    double area = Measures.of(surface, Progress.NONE).area();
    assertEquals(area, Measures.of(fit.patches()).area(), 0.02 * area);
  }
}
