package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.capwright.kernel.support.Vectors;
import org.junit.jupiter.api.Test;

class SurfaceLocatorTest {
  private final PatchSurface torus = Shapes.torus().build();

  @Property(tries = 100, seed = "7")
  void findsTheClosestPointOfATorus(@ForAll long seed) {
    double[] target = new Random(seed).doubles(3, -5, 5).toArray();
    Location found = new SurfaceLocator(torus).closest(target).orElseThrow();
    assertEquals(Math.abs(signedDistance(target)), found.distance(), 1e-12);
    SurfacePoint foot = torus.evaluator().evaluate(found.patch(), found.u(), found.v());
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(
          target[axis], foot.position(axis) + signedDistance(target) * foot.normal(axis), 1e-9);
    }
  }

  @Property(tries = 40, seed = "8")
  void noSampleOfABumpyPatchIsCloser(@ForAll long seed) {
    var random = new Random(seed);
    PatchSurface surface = Shapes.single(Shapes.bumpy(random));
    double[] target = random.doubles(3, -0.5, 1.5).toArray();
    double found = new SurfaceLocator(surface).closest(target).orElseThrow().distance();
    double[] samples = surface.tessellate(100).positions();
    for (int at = 0; at < samples.length; at += 3) {
      assertTrue(
          found <= Vectors.distance(target, Arrays.copyOfRange(samples, at, at + 3)) + 1e-12);
    }
  }

  @Test
  void theClosestPointMayLieOnTheBorderOrAnywhere() {
    var square = new SurfaceLocator(Shapes.single(Shapes.quadric(0, 0, 0, 1, 0, 1)));
    Location edge = square.closest(new double[] {4, 0.3, 4}).orElseThrow();
    assertArrayEquals(
        new double[] {1, 0.3, 5}, new double[] {edge.u(), edge.v(), edge.distance()}, 1e-12);
    var ball = new SurfaceLocator(Shapes.sphere(2).build());
    assertEquals(2, ball.closest(new double[3]).orElseThrow().distance(), 1e-12);
    assertEquals(1, ball.closest(new double[] {0, 0, 3}).orElseThrow().distance(), 1e-12);
  }

  @Property(tries = 200, seed = "9")
  void aRayStopsWhereMarchingDoes(@ForAll long seed) {
    var random = new Random(seed);
    double[] origin = random.doubles(3, -5, 5).toArray();
    double[] direction = new double[3];
    Arrays.setAll(direction, axis -> random.nextDouble(-3, 3) - origin[axis]);
    Optional<Location> hit = new SurfaceLocator(torus).hit(origin, direction);
    Vectors.normalize(direction);
    double travelled = 0;
    double[] at = origin.clone();
    while (travelled < 20 && Math.abs(signedDistance(at)) > 1e-13) {
      travelled += Math.abs(signedDistance(at));
      for (int axis = 0; axis < 3; axis++) {
        at[axis] = origin[axis] + travelled * direction[axis];
      }
    }
    assertEquals(Math.min(travelled, 20), hit.map(Location::distance).orElse(20.0), 1e-9);
  }

  @Property(tries = 300, seed = "9")
  void aRayStopsNoLaterThanAtThePointThatItAimsAt(@ForAll long seed) {
    var random = new Random(seed);
    PatchSurface surface = Shapes.single(Shapes.bumpy(random));
    double[] aim =
        surface.evaluator().evaluate(0, random.nextDouble(), random.nextDouble()).position();
    double[] direction = random.doubles(3, -1, 1).toArray();
    Vectors.normalize(direction);
    double[] origin = Vectors.plus(aim, -3, direction);
    Location hit = new SurfaceLocator(surface).hit(origin, direction).orElseThrow();
    assertTrue(hit.distance() <= 3 + 1e-8);
    assertArrayEquals(
        Vectors.plus(origin, hit.distance(), direction),
        surface.evaluator().evaluate(0, hit.u(), hit.v()).position(),
        1e-9);
  }

  @Test
  void noRaySlipsThroughASeamACornerOrAPole() {
    double[] down = {0, 0, -2};
    var locator = new SurfaceLocator(torus);
    assertEquals(4, locator.hit(new double[] {3, 0, 5}, down).orElseThrow().distance(), 1e-10);
    assertEquals(
        2, locator.hit(new double[3], new double[] {0, 1, 0}).orElseThrow().distance(), 1e-10);
    assertEquals(Optional.empty(), locator.hit(new double[] {0, 0, 5}, down));
    var ball = new SurfaceLocator(Shapes.sphere(2).build());
    assertEquals(3, ball.hit(new double[] {0, 0, 5}, down).orElseThrow().distance(), 1e-10);
  }

  @Test
  void aGrazingRayStopsAtTheFirstOfTwoClosePoints() {
    var ball = new SurfaceLocator(Shapes.sphere(1).build());
    double offset = 1 - 1e-5;
    double[] along = {0.8, -0.6, 0};
    double[] origin = {0.48 * offset - 4, 0.64 * offset + 3, 0.6 * offset};
    assertEquals(
        5 - Math.sqrt(1 - offset * offset), ball.hit(origin, along).orElseThrow().distance(), 1e-8);
  }

  private static double signedDistance(double[] point) {
    return Math.hypot(Math.hypot(point[0], point[1]) - Shapes.MAJOR, point[2]) - Shapes.MINOR;
  }
}
