package org.capwright.viewport;

import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Vector3d;

/** A section, ready to be drawn. Its filling hides what lies behind it, from picking too. */
final class Cut {
  final Section section;
  final Figure filling;
  final Figure lines;

  private final SectionPlane plane;
  private final Trapezoids material;

  Cut(Section section, SectionPlane plane, IntPredicate isOfClosedPart) {
    this.section = section;
    this.plane = plane;
    material =
        new Trapezoids(
            plane,
            section.curves.stream()
                .flatMap(List::stream)
                .filter(arc -> isOfClosedPart.test(arc.patch()))
                .toList());
    filling = Figure.of(material.triangles());
    lines = Figure.of(section.lines());
  }

  /** Returns the distance along a ray to the filling, or infinity. */
  double distanceAlong(Ray ray) {
    var normal = new Vector3d(plane.normal());
    double distance = (plane.offset() - ray.origin().dot(normal)) / ray.direction().dot(normal);
    Vector3d at = ray.at(distance);
    return at.isFinite() && material.covers(new double[] {at.x, at.y, at.z})
        ? distance
        : Double.POSITIVE_INFINITY;
  }
}
