package org.capwright.viewport;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A polyline on the screen. The points' third coordinates are ignored. */
record Outline(List<Vector3dc> points) {
  private static final int CIRCLE_SEGMENTS = 48;

  /** Makes an outline from x and y of each point. */
  static Outline of(double... coordinates) {
    var points = new ArrayList<Vector3dc>();
    for (int at = 0; at < coordinates.length; at += 2) {
      points.add(new Vector3d(coordinates[at], coordinates[at + 1], 0));
    }
    return new Outline(points);
  }

  static Outline circle(double x, double y, double radius) {
    var points = new ArrayList<Vector3dc>();
    for (int k = 0; k < CIRCLE_SEGMENTS; k++) {
      double angle = 2 * Math.PI * k / CIRCLE_SEGMENTS;
      points.add(new Vector3d(x + radius * Math.cos(angle), y + radius * Math.sin(angle), 0));
    }
    return new Outline(points).closed();
  }

  /** Returns how far from a to b, between 0 and 1, their segment comes nearest to (x, y). */
  static double nearestShare(Vector3dc a, Vector3dc b, double x, double y) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double share = ((x - a.x()) * dx + (y - a.y()) * dy) / (dx * dx + dy * dy);
    return share > 0 ? Math.min(1, share) : 0;
  }

  /** Returns this with a last segment back to the start. */
  Outline closed() {
    var loop = new ArrayList<>(points);
    loop.add(points.get(0));
    return new Outline(loop);
  }

  double distance(double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1; k < points.size(); k++) {
      Vector3dc a = points.get(k - 1);
      Vector3dc b = points.get(k);
      least = Math.min(least, Line2D.ptSegDist(a.x(), a.y(), b.x(), b.y(), x, y));
    }
    return least;
  }

  /** Tells whether a closed outline surrounds (x, y). */
  boolean surrounds(double x, double y) {
    var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.forEach(point -> path.lineTo(point.x(), point.y()));
    return path.contains(x, y);
  }
}
