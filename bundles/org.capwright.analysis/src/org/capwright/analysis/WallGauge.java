package org.capwright.analysis;

import java.util.Optional;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.support.Vectors;

/** Sends a ray along the normal into the material, and measures to where it leaves that body. */
final class WallGauge implements Gauge {
  /** A ray starts this share of the model's size below the surface, to miss its own origin. */
  private static final double START = 1e-7;

  /**
   * The share of a patch by which rays keep off creases and poles. From a crease one would run
   * inside the next face, and from a pole it often ends in another, where the hit is very slow to
   * find.
   */
  private static final double INSET = 0.02;

  private static final int MOST_HITS = 16;

  private final PatchSurface surface;
  private final Bodies bodies;
  private final SurfaceLocator locator;
  private final double start;

  WallGauge(PatchSurface surface, Bodies bodies) {
    this.surface = surface;
    this.bodies = bodies;
    locator = new SurfaceLocator(surface);
    start = START * surface.hull().diagonal();
  }

  @Override
  public double at(int patch, double u, double v, SurfacePoint moved) {
    int part = bodies.partOf(patch);
    if (!bodies.isSolid(part) && !bodies.isVoid(part)) {
      return Double.NaN;
    }
    SurfacePoint point =
        surface.evaluator().evaluate(patch, inside(patch, u, 3, 1), inside(patch, v, 0, 2));
    double[] inwards = Vectors.times(-outwards(part), point.normal());
    return Vectors.length(inwards) > 0
        ? through(bodies.bodyOf(part), point.position(), inwards)
        : Double.NaN;
  }

  /** Passes the faces of other bodies, and those by which the ray enters material. */
  private double through(int body, double[] origin, double[] inwards) {
    double distance = 0;
    for (int count = 0; count < MOST_HITS; count++) {
      distance += start;
      Optional<Location> hit = locator.hit(Vectors.plus(origin, distance, inwards), inwards);
      if (hit.isEmpty()) {
        break;
      }
      Location at = hit.get();
      distance += at.distance();
      int part = bodies.partOf(at.patch());
      double[] normal = surface.evaluator().evaluate(at.patch(), at.u(), at.v()).normal();
      if (bodies.bodyOf(part) == body && outwards(part) * Vectors.dot(normal, inwards) > 0) {
        return distance;
      }
    }
    return Double.NaN;
  }

  /** Keeps a parameter off the sides at which it is 0 and 1. */
  private double inside(int patch, double parameter, int lowSide, int highSide) {
    return Math.max(inset(patch, lowSide), Math.min(1 - inset(patch, highSide), parameter));
  }

  private double inset(int patch, int side) {
    return surface.seams().isPole(patch, side) || surface.isEdge(patch, side) ? INSET : INSET / 100;
  }

  private int outwards(int part) {
    return bodies.facesMaterial(part) ? -1 : 1;
  }
}
