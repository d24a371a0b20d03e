package org.capwright.viewport;

import org.capwright.kernel.InputException;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns the pointer's path into a {@link Motion} of the points as they were when it began. */
public final class GizmoDrag {
  /** An axis or plane seen more nearly edge-on than this gives no steady answer. */
  private static final double MIN_SINE = 0.02;

  /** A ring seen flatter than this is pushed like a wheel instead of turned like a dial. */
  private static final double MIN_RING_SINE = 0.25;

  private final Gizmo gizmo;
  private final Vector3dc centre;
  private final Camera camera;
  private final Vector3dc onScreen;
  private final Vector3dc sight;
  private final Vector2d start;
  private Handle handle;

  // The latest steady results, which stand while the pointer is where there is none.
  // The shift is along the gizmo's axes.
  private Vector3d shift = new Vector3d();
  private double angle;

  /** Starts a drag of a handle at a screen position. */
  public GizmoDrag(Gizmo gizmo, Handle handle, Camera camera, double x, double y) {
    this.gizmo = gizmo;
    centre = gizmo.centre();
    this.handle = handle;
    this.camera = camera.copy();
    onScreen = camera.project(centre);
    sight = camera.ray(onScreen.x(), onScreen.y()).direction();
    start = new Vector2d(x, y);
  }

  /** Goes on as if the drag had begun on another handle. */
  public void lock(Handle newHandle) {
    handle = newHandle;
    shift = new Vector3d();
    angle = 0;
  }

  /**
   * Returns the motion for the pointer at (x, y).
   *
   * @param snap the step to round to, or 0: a length, degrees or a factor, as the mode has it
   */
  public Motion to(double x, double y, double snap) {
    return switch (gizmo.mode()) {
      case MOVE -> {
        Vector3dc exact = shiftTo(x, y);
        yield Motion.move(
            gizmo
                .frame()
                .transform(
                    new Vector3d(
                        round(exact.x(), snap), round(exact.y(), snap), round(exact.z(), snap))));
      }
      case ROTATE -> typed(round(Math.toDegrees(angleTo(x, y)), snap));
      case SCALE -> typed(1 + round(factorTo(x, y) - 1, snap));
    };
  }

  /**
   * Returns the motion by a typed length, angle in degrees or factor. A move that is not locked to
   * an axis goes the way that it has been dragged, or else along the first free axis.
   *
   * @throws InputException if the value is not finite
   */
  public Motion typed(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("Type a finite number, not " + value);
    }

    return switch (gizmo.mode()) {
      case MOVE -> Motion.move(gizmo.frame().transform(direction().mul(value)));
      case ROTATE -> Motion.rotate(centre, rotationAxis(), value);
      case SCALE ->
          Motion.scale(
              centre,
              gizmo.frame(),
              new Vector3d(
                  handle.frees(0) ? value : 1,
                  handle.frees(1) ? value : 1,
                  handle.frees(2) ? value : 1));
    };
  }

  private Vector3d direction() {
    if (handle.isAxis()) {
      return handle.unit(0);
    }
    return shift.length() > 0
        ? shift.normalize(new Vector3d())
        : handle.unit(handle == Handle.FREE ? 0 : 1);
  }

  private Vector3dc shiftTo(double x, double y) {
    Vector3dc normal = handle == Handle.FREE ? camera.back() : gizmo.unit(handle, 0);
    Vector3d reached = new Vector3d(Double.NaN);
    if (handle.isAxis()) {
      reached = alongAxis(x, y).sub(alongAxis(start.x, start.y));
    } else if (Math.abs(sight.dot(normal)) > MIN_SINE) {
      reached = onPlane(x, y, normal).sub(onPlane(start.x, start.y, normal));
    }
    if (reached.isFinite()) {
      gizmo.frame().transformTranspose(reached);
      for (int axis = 0; axis < 3; axis++) {
        shift.setComponent(axis, handle.frees(axis) ? reached.get(axis) : 0);
      }
    }
    return shift;
  }

  /** Returns the point of the axis that is nearest to (x, y) on the screen, or NaN. */
  private Vector3d alongAxis(double x, double y) {
    Vector3d axis = gizmo.unit(handle, 0);
    Vector3d across = sight.cross(axis, new Vector3d());
    if (across.length() < MIN_SINE) {
      return new Vector3d(Double.NaN);
    }
    Vector2d along = screenDirection(axis);
    double reach = along.dot(new Vector2d(x - onScreen.x(), y - onScreen.y()));
    return onPlane(
        onScreen.x() + reach * along.x, onScreen.y() + reach * along.y, across.cross(axis));
  }

  /** Returns the point under (x, y) on a plane through the centre, or NaN beyond its horizon. */
  private Vector3d onPlane(double x, double y, Vector3dc normal) {
    Ray ray = camera.ray(x, y);
    return ray.direction().dot(normal) / sight.dot(normal) > MIN_SINE
        ? ray.onPlane(centre, normal)
        : new Vector3d(Double.NaN);
  }

  private Vector3dc rotationAxis() {
    return handle == Handle.FREE ? camera.back() : gizmo.unit(handle, 0);
  }

  private double angleTo(double x, double y) {
    Vector3dc axis = rotationAxis();
    if (Math.abs(sight.dot(axis)) < MIN_RING_SINE) {
      Vector2d push = screenDirection(sight.cross(axis, new Vector3d()));
      return push.dot(new Vector2d(x, y).sub(start)) / GizmoShape.SIZE;
    }
    Vector3d from = onPlane(start.x, start.y, axis).sub(centre);
    Vector3d to = onPlane(x, y, axis).sub(centre);
    double turned = Math.atan2(from.cross(to, new Vector3d()).dot(axis), from.dot(to));
    if (Double.isFinite(turned)) {
      // Going on from the latest angle allows more than half a turn.
      angle += Math.IEEEremainder(turned - angle, 2 * Math.PI);
    }
    return angle;
  }

  /** A handle follows the pointer; from near the centre, a gizmo's length doubles the size. */
  private double factorTo(double x, double y) {
    Vector2d arm = new Vector2d(start).sub(onScreen.x(), onScreen.y());
    Vector2d along = new Vector2d(1, -1).normalize();
    if (handle.isAxis() && sight.cross(gizmo.unit(handle, 0), new Vector3d()).length() > MIN_SINE) {
      along = screenDirection(gizmo.unit(handle, 0));
    } else if (arm.length() > GizmoShape.SIZE / 4) {
      arm.normalize(along);
    }
    double reach = along.dot(arm);
    double lever = Math.abs(reach) > GizmoShape.SIZE / 4 ? reach : GizmoShape.SIZE;
    return 1 + along.dot(new Vector2d(x, y).sub(start)) / lever;
  }

  private Vector2d screenDirection(Vector3dc direction) {
    double step = camera.unitsPerPoint(onScreen.z());
    Vector3d moved = camera.project(new Vector3d(centre).fma(step, direction)).sub(onScreen);
    return new Vector2d(moved.x, moved.y).normalize();
  }

  private static double round(double value, double step) {
    return step > 0 ? step * Math.rint(value / step) : value;
  }
}
