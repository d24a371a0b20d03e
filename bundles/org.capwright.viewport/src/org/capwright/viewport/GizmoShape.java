package org.capwright.viewport;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A piece of a gizmo on the screen. The same pieces are drawn and hit, so the two agree. */
record GizmoShape(Handle handle, Outline outline, Style style) {
  /** The length of an axis, in points. */
  static final double SIZE = 84;

  private static final int RING_SEGMENTS = 64;

  /** An axis or a plane seen more nearly end-on than this cannot be dragged, and is left out. */
  private static final double MIN_SHOWN = 0.2;

  /** How an outline is painted. */
  enum Style {
    LINE,
    SOLID,
    PANE
  }

  /** Returns the pieces, the uppermost last. */
  static List<GizmoShape> of(Gizmo gizmo, Camera camera) {
    var shapes = new ArrayList<GizmoShape>();
    Vector3d centre = camera.project(gizmo.centre());
    if (camera.unitsPerPoint(centre.z) <= 0) {
      return shapes;
    }
    var frame = new Frame(camera, gizmo, SIZE * camera.unitsPerPoint(centre.z));
    Vector3dc sight = camera.ray(centre.x, centre.y).direction();
    if (gizmo.mode() == Gizmo.Mode.ROTATE) {
      shapes.add(
          new GizmoShape(Handle.FREE, Outline.circle(centre.x, centre.y, 1.16 * SIZE), Style.LINE));
      for (Handle axis : List.of(Handle.X, Handle.Y, Handle.Z)) {
        shapes.add(ring(frame, axis, sight));
      }
      return shapes;
    }
    for (Handle plane : List.of(Handle.YZ, Handle.ZX, Handle.XY)) {
      if (Math.abs(sight.dot(gizmo.unit(plane, 0))) > MIN_SHOWN) {
        shapes.add(pane(frame, plane));
      }
    }
    for (Handle axis : List.of(Handle.X, Handle.Y, Handle.Z)) {
      if (sight.cross(gizmo.unit(axis, 0), new Vector3d()).length() > MIN_SHOWN) {
        Vector3d tip = frame.at(axis, 0.88, 0, 0);
        shapes.add(
            new GizmoShape(
                axis, new Outline(List.of(frame.at(axis, 0.16, 0, 0), tip)), Style.LINE));
        Outline head =
            gizmo.mode() == Gizmo.Mode.MOVE
                ? arrowhead(centre, tip)
                : Rectangle.around(tip.x, tip.y, 5.5).outline();
        shapes.add(new GizmoShape(axis, head, Style.SOLID));
      }
    }
    shapes.add(new GizmoShape(Handle.FREE, Outline.circle(centre.x, centre.y, 9), Style.PANE));
    return shapes;
  }

  double distance(double x, double y) {
    return style != Style.LINE && outline.surrounds(x, y) ? 0 : outline.distance(x, y);
  }

  private static GizmoShape pane(Frame frame, Handle plane) {
    double from = 0.3;
    double to = 0.54;
    List<Vector3dc> corners =
        List.of(
            frame.at(plane, 0, from, from),
            frame.at(plane, 0, to, from),
            frame.at(plane, 0, to, to),
            frame.at(plane, 0, from, to));
    return new GizmoShape(plane, new Outline(corners).closed(), Style.PANE);
  }

  /** Returns the half of a ring that faces the viewer, or all of one that is seen face on. */
  private static GizmoShape ring(Frame frame, Handle axis, Vector3dc sight) {
    double nearest =
        Math.atan2(-sight.dot(frame.gizmo.unit(axis, 2)), -sight.dot(frame.gizmo.unit(axis, 1)));
    double sweep =
        Math.abs(sight.dot(frame.gizmo.unit(axis, 0))) > 0.95 ? 2 * Math.PI : 1.1 * Math.PI;
    var points = new ArrayList<Vector3dc>();
    for (int k = 0; k <= RING_SEGMENTS; k++) {
      double angle = nearest + sweep * ((double) k / RING_SEGMENTS - 0.5);
      points.add(frame.at(axis, 0, Math.cos(angle), Math.sin(angle)));
    }
    return new GizmoShape(axis, new Outline(points), Style.LINE);
  }

  private static Outline arrowhead(Vector3dc from, Vector3dc base) {
    Vector2d along = new Vector2d(base.x() - from.x(), base.y() - from.y()).normalize(5.5);
    double x = base.x();
    double y = base.y();
    return Outline.of(
            x + 3 * along.x, y + 3 * along.y, x - along.y, y + along.x, x + along.y, y - along.x)
        .closed();
  }

  private record Frame(Camera camera, Gizmo gizmo, double size) {
    /** Projects a point given along a handle's axis and the two that follow it. */
    Vector3d at(Handle handle, double along, double first, double second) {
      return camera.project(
          gizmo
              .centre()
              .fma(size * along, gizmo.unit(handle, 0))
              .fma(size * first, gizmo.unit(handle, 1))
              .fma(size * second, gizmo.unit(handle, 2)));
    }
  }
}
