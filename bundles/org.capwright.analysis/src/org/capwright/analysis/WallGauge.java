package org.capwright.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.support.Vectors;

/** Sends a ray along the normal into the material, and measures to where it leaves that body. */
final class WallGauge implements Gauge {
  /** A ray starts this share of the model's size below the surface, to miss its own origin. */
  private static final double START = 1e-7;

  /** At a crease, a ray from the very side of a patch would run inside the next face. */
  private static final double INSET = 1e-4;

  /**
   * A ray from a pole often ends in another, where finding the hit takes a hundred times as long.
   */
  private static final double POLE_INSET = 0.02;

  private static final int MOST_HITS = 16;

  private final Surface surface;
  private final Bodies bodies;
  private final double start;

  /** What the rays meet: the surface itself, or patches fitted to one that has none. */
  private final Optional<Target> target;

  private record Target(
      PatchSurface patches, SurfaceLocator locator, Map<Integer, Integer> partOfFace) {}

  WallGauge(Surface surface, Bodies bodies, Progress progress) {
    this.surface = surface;
    this.bodies = bodies;
    start = START * surface.hull().diagonal();
    target =
        IntStream.range(0, bodies.partCount()).anyMatch(bodies::isSolid)
            ? Optional.of(target(progress))
            : Optional.empty();
  }

  @Override
  public double at(int patch, double u, double v, SurfacePoint moved) {
    int part = bodies.partOf(patch);
    if (target.isEmpty() || !bodies.isSolid(part) && !bodies.isVoid(part)) {
      return Double.NaN;
    }
    SurfacePoint point =
        surface.evaluator().evaluate(patch, inside(patch, u, 3, 1), inside(patch, v, 0, 2));
    double[] inwards = Vectors.times(-outwards(part), point.normal());
    return Vectors.length(inwards) > 0
        ? through(target.get(), bodies.bodyOf(part), point.position(), inwards)
        : Double.NaN;
  }

  /**
   * Passes other bodies, and places where the ray enters material, as it may enter fitted patches.
   */
  private double through(Target met, int body, double[] origin, double[] inwards) {
    double distance = 0;
    for (int count = 0; count < MOST_HITS; count++) {
      distance += start;
      Optional<Location> hit = met.locator.hit(Vectors.plus(origin, distance, inwards), inwards);
      if (hit.isEmpty()) {
        break;
      }
      Location at = hit.get();
      distance += at.distance();
      int part = met.partOfFace.getOrDefault(met.patches.face(at.patch()), body);
      double[] normal = met.patches.evaluator().evaluate(at.patch(), at.u(), at.v()).normal();
      if (bodies.bodyOf(part) == body && outwards(part) * Vectors.dot(normal, inwards) > 0) {
        return distance;
      }
    }
    return Double.NaN;
  }

  /** Keeps a parameter off the sides at which it is 0 and 1. */
  private double inside(int patch, double parameter, int lowSide, int highSide) {
    if (surface.isTriangular()) {
      return parameter + INSET * (1 - 3 * parameter);
    }
    return Math.max(inset(patch, lowSide), Math.min(1 - inset(patch, highSide), parameter));
  }

  private double inset(int patch, int side) {
    return surface.patches().filter(patches -> patches.seams().isPole(patch, side)).isPresent()
        ? POLE_INSET
        : INSET;
  }

  private int outwards(int part) {
    return bodies.facesMaterial(part) ? -1 : 1;
  }

  private Target target(Progress progress) {
    PatchSurface patches =
        surface.patches().orElseGet(() -> surface.fit(OptionalDouble.empty(), progress).patches());
    Map<Integer, Integer> partOfFace = new HashMap<>();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      partOfFace.put(surface.face(patch), bodies.partOf(patch));
    }
    return new Target(patches, new SurfaceLocator(patches), partOfFace);
  }
}
