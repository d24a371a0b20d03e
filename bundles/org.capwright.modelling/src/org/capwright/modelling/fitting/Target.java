package org.capwright.modelling.fitting;

import java.util.Optional;
import org.capwright.kernel.support.Vectors;

/** A shape for a {@link SurfaceFit} to meet. Normals are those of the surface that is fitted. */
@FunctionalInterface
public interface Target {
  /** The plane in which a point ought to lie. */
  record Foot(double[] point, double[] normal) {
    public double distance(double[] from) {
      return Math.abs(Vectors.dot(normal, Vectors.minus(from, point)));
    }
  }

  /** Returns the tangent plane nearest to a point of the surface. */
  Foot foot(double[] point, double[] normal);

  /**
   * The same, but for a point that is nearly in place it may overlook another part of the shape.
   */
  default Foot quickFoot(double[] point, double[] normal) {
    return foot(point, normal);
  }

  /** Returns how much an {@link #edgeFoot} counts on a border next to a crease. */
  default double mitreWeight() {
    return 1;
  }

  /** For a point on a border or a crease, returns the plane that keeps it from sliding off. */
  default Optional<Foot> edgeFoot(double[] point, double[] normal, boolean isBorder) {
    return Optional.empty();
  }
}
