package org.capwright.viewport;

import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** Handles at (x, y, z), of constant size on the screen. Its Z axis is along (nx, ny, nz). */
public record Gizmo(Mode mode, double x, double y, double z, double nx, double ny, double nz) {
  /** How near, in points, the pointer must be to a handle. */
  private static final double REACH = 7;

  /** What dragging a handle does. */
  public enum Mode {
    MOVE,
    ROTATE,
    SCALE
  }

  /** Returns the handle at a screen position. */
  public Optional<Handle> handleAt(Camera camera, double screenX, double screenY) {
    Optional<Handle> nearest = Optional.empty();
    double reach = REACH;
    for (GizmoShape shape : GizmoShape.of(this, camera)) {
      double distance = shape.distance(screenX, screenY);
      if (distance <= reach) {
        nearest = Optional.of(shape.handle());
        reach = distance;
      }
    }
    return nearest;
  }

  /** Returns its axes as columns. X is level, and the world's X if Z is upright. */
  Matrix3d frame() {
    Vector3d normal = new Vector3d(nx, ny, nz).normalize();
    Vector3d first =
        Math.hypot(nx, ny) > 1e-9 * Math.abs(nz)
            ? new Vector3d(-ny, nx, 0).normalize()
            : new Vector3d(1, 0, 0);
    return new Matrix3d(first, normal.cross(first, new Vector3d()), normal);
  }

  /** Returns the direction of a handle's axis, turned {@code shift} axes on. */
  Vector3d unit(Handle handle, int shift) {
    return frame().transform(handle.unit(shift));
  }

  Vector3d centre() {
    return new Vector3d(x, y, z);
  }
}
