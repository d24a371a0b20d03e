package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GizmoTest {
  private static final double[] CENTRE = {0.25, -0.5, 0.125};

  private final Scene scene = Scenes.of(null, Scenes.cube(), 1.25);
  private final Camera camera = scene.camera();

  @Test
  void handlesAreHitWhereTheyShow() {
    Scenes.lookFlat(scene, StandardView.FRONT);
    assertEquals(Optional.of(Handle.X), handleAt(Gizmo.Mode.MOVE, 60, 4));
    assertEquals(Optional.of(Handle.Z), handleAt(Gizmo.Mode.SCALE, 0, -75));
    assertEquals(Optional.of(Handle.ZX), handleAt(Gizmo.Mode.MOVE, 35, -35));
    assertEquals(Optional.of(Handle.FREE), handleAt(Gizmo.Mode.MOVE, 1, 1));
    assertEquals(Optional.empty(), handleAt(Gizmo.Mode.MOVE, -40, 40));
    assertEquals(Optional.of(Handle.Y), handleAt(Gizmo.Mode.ROTATE, -59, 59));
    assertEquals(Optional.of(Handle.FREE), handleAt(Gizmo.Mode.ROTATE, 70, 70));
  }

  @ParameterizedTest
  @EnumSource(names = "FREE", mode = EnumSource.Mode.EXCLUDE)
  void aMovedPointStaysUnderThePointerAndKeepsItsOtherCoordinates(Handle handle) {
    double[] goal = CENTRE.clone();
    Arrays.setAll(goal, axis -> CENTRE[axis] + (handle.frees(axis) ? 0.3 + axis / 10.0 : 0));
    double[] to = camera.project(goal);
    double[] moved = drag(Gizmo.Mode.MOVE, handle, CENTRE).to(to[0], to[1], 0).apply(CENTRE, 1);
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(goal[axis], moved[axis], handle.frees(axis) ? 1e-12 : 0);
    }
  }

  @Test
  void aFreeMoveCanBeLockedSnappedAndTyped() {
    GizmoDrag drag = drag(Gizmo.Mode.MOVE, Handle.FREE, CENTRE);
    double[] seen = camera.project(drag.to(200, 50, 0).apply(CENTRE, 1));
    assertArrayEquals(new double[] {200, 50, camera.project(CENTRE)[2]}, seen, 1e-10);
    drag.lock(Handle.Z);
    double[] to = camera.project(new double[] {0.25, -0.5, 0.7});
    assertArrayEquals(
        new double[] {0.25, -0.5, 0.625}, drag.to(to[0], to[1], 0.25).apply(CENTRE, 1));
    assertEquals("Move 0, 0, -2", drag.typed(-2).describe(verb -> verb));
    assertThrows(InputException.class, () -> drag.typed(Double.POSITIVE_INFINITY));
  }

  @Test
  void anAxisSeenEndOnDoesNotThrowThePointAway() {
    Scenes.lookFlat(scene, StandardView.FRONT);
    for (Handle handle : List.of(Handle.Y, Handle.XY)) {
      double[] moved = drag(Gizmo.Mode.MOVE, handle, CENTRE).to(300, 10, 0).apply(CENTRE, 1);
      assertEquals(CENTRE[1], moved[1]);
    }
  }

  @Test
  void aRingFollowsThePointerPastHalfATurn() {
    GizmoDrag drag = drag(Gizmo.Mode.ROTATE, Handle.Z, onCircle(0));
    double[] to = {};
    for (int degrees = 67; degrees <= 268; degrees += 67) {
      to = camera.project(onCircle(degrees));
      assertArrayEquals(onCircle(degrees), drag.to(to[0], to[1], 0).apply(onCircle(0), 1), 1e-12);
    }
    Motion snapped = drag.to(to[0], to[1], 15);
    assertEquals("Rotate 270°", snapped.describe(verb -> verb));
    assertArrayEquals(new double[] {0.25, -1.5, 0.125}, snapped.apply(onCircle(0), 1));
  }

  @Test
  void aRingSeenEdgeOnTurnsLikeAWheel() {
    Scenes.lookFlat(scene, StandardView.FRONT);
    double[] from = camera.project(CENTRE);
    Motion motion = drag(Gizmo.Mode.ROTATE, Handle.Z, CENTRE).to(from[0] + 44, from[1], 30);
    assertArrayEquals(onCircle(-60), motion.apply(onCircle(-90), 1), 1e-15);
  }

  @Test
  void scalesAlongAnAxisInAPlaneOrEvenly() {
    Scenes.lookFlat(scene, StandardView.FRONT);
    double[] point = {1.25, 0.5, 1.125};
    double[] to = camera.project(new double[] {1.75, -0.5, 0.3});
    double[] stretched =
        drag(Gizmo.Mode.SCALE, Handle.X, onCircle(0)).to(to[0], to[1], 0).apply(point, 1);
    assertArrayEquals(new double[] {1.75, 0.5, 1.125}, stretched, 1e-12);
    assertArrayEquals(
        new double[] {0.25, -0.5, 1.125},
        drag(Gizmo.Mode.SCALE, Handle.XY, CENTRE).typed(0).apply(point, 1));
    double[] from = camera.project(CENTRE);
    assertEquals(
        "Scale 2, 2, 2",
        drag(Gizmo.Mode.SCALE, Handle.FREE, CENTRE)
            .to(from[0] + 60, from[1] - 60, 0.1)
            .describe(verb -> verb));
  }

  private static double[] onCircle(double degrees) {
    double angle = Math.toRadians(degrees);
    return new double[] {CENTRE[0] + Math.cos(angle), CENTRE[1] + Math.sin(angle), CENTRE[2]};
  }

  private static Gizmo gizmo(Gizmo.Mode mode) {
    return new Gizmo(mode, CENTRE[0], CENTRE[1], CENTRE[2], 0, 0, 1);
  }

  private Optional<Handle> handleAt(Gizmo.Mode mode, double dx, double dy) {
    double[] centre = camera.project(CENTRE);
    return gizmo(mode).handleAt(camera, centre[0] + dx, centre[1] + dy);
  }

  private GizmoDrag drag(Gizmo.Mode mode, Handle handle, double[] grabbed) {
    double[] from = camera.project(grabbed);
    return new GizmoDrag(gizmo(mode), handle, camera, from[0], from[1]);
  }
}
