package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.capwright.kernel.Box;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.colouring.Finish;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
  private final Scene scene = Scenes.ofSurface(Scenes.torus(), Finish.SHADED);
  private final Camera camera = scene.camera();

  @ParameterizedTest
  @CsvSource({
    "FRONT, false, 1, -3, 2", "BACK, false, -1, -3, -2", "RIGHT, false, 2, -3, -1",
    "LEFT, false, -2, -3, 1", "TOP, false, 1, -2, -3", "BOTTOM, false, 1, 2, 3",
    "FRONT, true, 1, -2, -3", "TOP, true, 1, 3, -2"
  })
  void standardViewsShowTheAxesAsUsual(
      StandardView view, boolean yUp, double x, double y, double depth) {
    camera.setYUp(yUp);
    Scenes.lookFlat(scene, view);
    Vector3d seen = camera.project(new Vector3d(1, 2, 3)).sub(camera.project(new Vector3d()));
    double unit = camera.unitsPerPoint(1);
    assertArrayEquals(
        new double[] {x, y, depth}, new double[] {seen.x * unit, seen.y * unit, seen.z}, 1e-12);
  }

  @Property(tries = 30, seed = "1")
  void projectionRayAndMatricesAgree(
      @ForAll long seed, @ForAll boolean perspective, @ForAll boolean yUp) {
    var random = new Random(seed);
    camera.setPerspective(perspective);
    camera.setYUp(yUp);
    camera.orbit(random.nextDouble(-400, 400), random.nextDouble(-100, 100));
    camera.pan(random.nextDouble(-20, 20), random.nextDouble(-20, 20));
    var point = new Vector3d(random.doubles(3, -1, 1).toArray());
    Vector3d screen = camera.project(point);
    Ray ray = camera.ray(screen.x, screen.y);
    assertEquals(0, point.sub(ray.origin(), new Vector3d()).cross(ray.direction()).length(), 1e-11);
    Vector3d clip = camera.projection().mul(camera.view(point)).transformProject(new Vector3d());
    assertEquals(screen.x, (1 + clip.x) * Scenes.WIDTH / 2, 1e-9);
    assertEquals(screen.y, (1 - clip.y) * Scenes.HEIGHT / 2, 1e-9);
    assertTrue(Math.abs(clip.z) < 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fitCentresTheModelAndFillsTheView(boolean perspective) {
    camera.setPerspective(perspective);
    camera.pan(500, 90);
    scene.zoom(30, 5, 5);
    scene.fit();
    double[] points = scene.surface().mesh().tessellation.positions().clone();
    for (int at = 0; at < points.length; at += 3) {
      camera.project(points, at, points);
    }
    Box seen = Box.around(points, 0, points.length / 3);
    assertEquals(Scenes.WIDTH / 2.0, seen.centre(0), 5);
    assertEquals(Scenes.HEIGHT / 2.0, seen.centre(1), 5);
    double filled =
        Math.max(
            (seen.maxX() - seen.minX()) / Scenes.WIDTH,
            (seen.maxY() - seen.minY()) / Scenes.HEIGHT);
    assertEquals(0.84, filled, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void zoomKeepsThePointUnderTheCursorAndStaysOutside(boolean perspective) {
    camera.setPerspective(perspective);
    Ray ray = camera.ray(190, 160);
    Location hit =
        new SurfaceLocator((PatchSurface) scene.surface().mesh().surface)
            .hit(
                new double[] {ray.origin().x(), ray.origin().y(), ray.origin().z()},
                new double[] {ray.direction().x(), ray.direction().y(), ray.direction().z()})
            .orElseThrow();
    for (int step = 0; step < 30; step++) {
      scene.zoom(1.5, 190, 160);
      scene.refine();
    }
    Vector3d screen = camera.project(ray.at(hit.distance()));
    assertEquals(190, screen.x, 1e-5);
    assertEquals(160, screen.y, 1e-5);
    assertTrue(screen.z > camera.near());
    assertTrue(camera.unitsPerPoint(screen.z) < 1e-5);
  }

  @Test
  void theModelFollowsPanAndOrbit() {
    Scenes.lookFlat(scene, StandardView.FRONT);
    camera.pan(30, -20);
    Vector3d middle = camera.project(new Vector3d());
    assertEquals(190, middle.x, 1e-9);
    assertEquals(100, middle.y, 1e-9);
    camera.orbit(10, 10);
    assertEquals(0, camera.project(new Vector3d()).distance(middle), 1e-9);
    Vector3d front = camera.project(new Vector3d(0, -4, 0));
    assertTrue(front.x > 191 && front.y > 101);
  }

  @Test
  void anEmptySceneAndASinglePointLeaveAUsableCamera() {
    var empty = new Scene();
    empty.camera().resize(0, 0, 1);
    empty.fit();
    empty.zoom(2, 0, 0);
    empty.camera().orbit(5, 5);
    assertTrue(empty.camera().projection().isFinite());
    assertEquals(-1, empty.pick(Element.NODE, 0, 0));
    camera.fit(new Box(1, 2, 3, 1, 2, 3));
    assertEquals(Scenes.WIDTH / 2.0, camera.project(new double[] {1, 2, 3})[0], 1e-9);
  }
}
