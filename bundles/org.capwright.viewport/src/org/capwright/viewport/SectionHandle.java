package org.capwright.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.Vectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The frame of a section plane, with an arrow at a corner, as one view shows them. Either drags the
 * plane.
 */
public final class SectionHandle {
  /** How near, in points, the pointer must be. */
  private static final double REACH = 7;

  private static final double ARROW = 46;
  private static final double MARGIN_SHARE = 0.04;

  /** A normal that is foreshortened more than this points too much at the viewer to be followed. */
  private static final double STEEPEST = 0.2;

  private final SectionPlane plane;
  private final Camera camera;
  private final List<double[]> corners = new ArrayList<>();

  /** Takes the view as it is now. */
  public SectionHandle(SectionPlane plane, Camera view) {
    this.plane = plane;
    camera = view.copy();
    Box box = camera.extent().isEmpty() ? new Box(-1, -1, -1, 1, 1, 1) : camera.extent();
    double[] centre = {box.centre(0), box.centre(1), box.centre(2)};
    double[] middle =
        Vectors.plus(centre, -plane.heightOf(centre[0], centre[1], centre[2]), plane.normal());
    double[][] axes = plane.axes();
    for (int[] signs : new int[][] {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}) {
      double[] corner = middle;
      for (int k = 0; k < 2; k++) {
        corner =
            Vectors.plus(
                corner,
                signs[k] * (SectionPlane.reach(box, axes[k]) + MARGIN_SHARE * box.diagonal()),
                axes[k]);
      }
      corners.add(corner);
    }
  }

  /** Tells whether the frame or the arrow is at a screen position. */
  public boolean isAt(double x, double y) {
    List<Vector3dc> projected = corners.stream().map(this::project).toList();
    return projected.stream().allMatch(at -> at.z() >= camera.near())
            && new Outline(projected).closed().distance(x, y) <= REACH
        || arrow().filter(shaft -> shaft.distance(x, y) <= REACH).isPresent();
  }

  /** Returns the plane after a drag by some points. It stays within the model's box. */
  public SectionPlane dragged(double dx, double dy) {
    Vector3d way = camera.toView(new Vector3d(plane.normal()));
    double slant = Math.hypot(way.x, way.y);
    double points =
        slant > STEEPEST ? (dx * way.x - dy * way.y) / (slant * slant) : dy * Math.signum(way.z);
    double unit = camera.unitsPerPoint(Math.max(project(anchor()).z(), camera.distance() / 2));
    double offset = plane.withOffset(plane.offset() + points * unit).rounded(unit).offset();
    Box box = camera.extent();
    if (box.isEmpty()) {
      return plane.withOffset(offset);
    }
    double middle = camera.centre().dot(new Vector3d(plane.normal()));
    double reach = SectionPlane.reach(box, plane.normal());
    return plane.withOffset(Math.max(middle - reach, Math.min(middle + reach, offset)));
  }

  /** Returns the ends of each side of the frame. */
  List<double[]> sides() {
    return IntStream.of(0, 1, 1, 2, 2, 3, 3, 0).mapToObj(corners::get).toList();
  }

  /** Returns the arrow's shaft, unless it is behind the eye. */
  Optional<Outline> arrow() {
    Vector3dc root = project(anchor());
    Vector3d way = camera.toView(new Vector3d(plane.normal())).mul(ARROW);
    return root.z() < camera.near()
        ? Optional.empty()
        : Optional.of(Outline.of(root.x(), root.y(), root.x() + way.x, root.y() - way.y));
  }

  /** Returns the corner that is highest on the screen, among those in view if there are any. */
  private double[] anchor() {
    var view = new Rectangle(ARROW, ARROW, camera.width() - ARROW, camera.height() - ARROW);
    return corners.stream()
        .min(
            Comparator.comparing(
                    (double[] corner) -> !view.contains(project(corner).x(), project(corner).y()))
                .thenComparingDouble(corner -> project(corner).y()))
        .orElseThrow();
  }

  private Vector3dc project(double[] point) {
    return new Vector3d(camera.project(point));
  }
}
