package org.capwright.kernel;

import java.util.Optional;
import org.capwright.kernel.support.BoxTree;

/**
 * Finds the closest point of a surface and the first point on a ray, both to rounding error. It
 * holds the surface's patches in a tree of boxes, so make a new one after control points move. Safe
 * to share between threads.
 */
public final class SurfaceLocator {
  private final PatchSurface surface;
  private final BoxTree tree;

  /** Indexes the surface as it is now; make a new locator after its control points move. */
  public SurfaceLocator(PatchSurface surface) {
    this.surface = surface;
    tree = new BoxTree(surface.patchCount(), surface::hull);
  }

  /** Returns the point closest to x, y and z; nothing only if the surface has no patches. */
  public Optional<Location> closest(double[] point) {
    return new ClosestSearch(surface, point).run(tree);
  }

  /** Returns the first point that a ray meets, from either side. Its direction has any length. */
  public Optional<Location> hit(double[] origin, double[] direction) {
    return new RaySearch(surface, origin, direction).run(tree);
  }
}
