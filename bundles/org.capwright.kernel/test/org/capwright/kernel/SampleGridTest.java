package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SampleGridTest {
  @Test
  void everyDegreeGivesTheEvaluatorsPoints() {
    var random = new Random(1);
    for (int degreeU = 1; degreeU <= 9; degreeU++) {
      for (int degreeV = 1; degreeV <= 9; degreeV++) {
        compare(
            Shapes.single(
                Shapes.net(degreeU, degreeV, (i, j) -> new double[] {i, j, random.nextDouble()})));
      }
    }
  }

  @Test
  void rationalPatchesAndPolesGiveThemToo() {
    compare(Shapes.parts(Shapes.sphere(2), Shapes.cushion(1)));
    compare(Shapes.single(Shapes.net(3, 3, (i, j) -> new double[] {i, i * j, i / 2 * j * j})));
  }

  private static void compare(PatchSurface surface) {
    var grid = new SampleGrid(surface, (u, v) -> v);
    Stations alongU = Stations.even(4, 0);
    Stations alongV = Stations.even(6, 0.01);
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      grid.sample(patch, alongU, alongV, true);
      for (int k = 0; k < 5 * 7; k++) {
        SurfacePoint point =
            surface.evaluator().evaluate(patch, alongU.parameters[k % 5], alongV.parameters[k / 5]);
        assertEquals(point.hasCurvature(), grid.hasCurvature[k]);
        assertEquals(point.meanCurvature(), grid.mean[k], 1e-10);
        assertEquals(point.gaussCurvature(), grid.gauss[k], 1e-10);
        assertEquals(point.position(2), grid.points[3 * k + 2], 1e-13);
        assertEquals(
            point.du(0) * point.dv(1) - point.du(1) * point.dv(0), grid.crosses[3 * k + 2], 1e-10);
      }
    }
  }
}
