package org.capwright.modelling.fitting;

import java.util.Optional;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/** The shape at a distance from a surface, mitred at its creases; at distance 0, that surface. */
public final class Offset implements Target {
  /** The sine of the angle from the normal beyond which a point lies past an edge. */
  private static final double PAST_EDGE = 0.02;

  private final SurfaceLocator locator;
  private final Tracker tracker;
  private final double slack;
  private final SurfaceEvaluator evaluator;
  private final EdgeCurves borders;
  private final EdgeCurves edges;
  private final double distance;
  private final double facing;

  /**
   * Takes a distance along the surface's normals.
   *
   * @param isFlipped whether what is fitted faces the other way
   */
  public Offset(PatchSurface surface, double distance, boolean isFlipped) {
    locator = new SurfaceLocator(surface);
    tracker = new Tracker(surface, locator);
    slack = distance == 0 ? 1e-3 * surface.hull().diagonal() : 0.1 * Math.abs(distance);
    evaluator = surface.evaluator();
    borders = new EdgeCurves(surface, false);
    edges = new EdgeCurves(surface, true);
    this.distance = distance;
    facing = isFlipped ? -1 : 1;
  }

  @Override
  public Foot foot(double[] point, double[] normal) {
    return distance == 0
        ? quickFoot(point, normal)
        : footAt(locator.closest(point).orElseThrow(), point, normal);
  }

  @Override
  public Foot quickFoot(double[] point, double[] normal) {
    return footAt(
        tracker.closest(
            point, Vectors.times(facing, normal), height -> Math.abs(height - distance) < slack),
        point,
        normal);
  }

  /** Where a crease meets a border, both sides cannot keep theirs; the wall matters more. */
  @Override
  public double mitreWeight() {
    return distance == 0 ? 1 : 0.03;
  }

  private Foot footAt(Location nearest, double[] point, double[] normal) {
    SurfacePoint at = evaluator.evaluate(nearest.patch(), nearest.u(), nearest.v());
    Foot plain = lifted(at.position(), at.normal());
    double aside = Vectors.length(Vectors.cross(at.normal(), Vectors.minus(point, at.position())));
    if (distance == 0 || aside <= PAST_EDGE * nearest.distance()) {
      return plain;
    }
    return edges
        .nearest(point, Vectors.times(facing, normal))
        .map(spot -> lifted(spot.point(), spot.normal()))
        .orElse(plain);
  }

  /** The creases of an offset lie where its sides meet, and need no help. */
  @Override
  public Optional<Foot> edgeFoot(double[] point, double[] normal, boolean isBorder) {
    if (distance != 0 && !isBorder) {
      return Optional.empty();
    }
    return (isBorder ? borders : edges)
        .nearest(point, Vectors.times(facing, normal))
        .map(
            spot ->
                new Foot(spot.point(), Vectors.unit(Vectors.cross(spot.tangent(), spot.normal()))));
  }

  private Foot lifted(double[] base, double[] normal) {
    return new Foot(Vectors.plus(base, distance, normal), normal);
  }
}
