package org.capwright.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What every kind of spline surface offers: points, normals, curvature and a tessellation. It
 * consists of numbered patches, each with parameters u and v of its own. These fill the unit
 * square, unless the surface {@link #isTriangular}. The default methods need nothing but the
 * evaluator and the tessellation.
 */
public interface Surface {
  /** Returns the number of patches. */
  int patchCount();

  /** Returns the control face that a patch belongs to. */
  int face(int patch);

  /** Tells whether the parameters of each patch fill only the triangle u + v ≤ 1. */
  default boolean isTriangular() {
    return false;
  }

  /** Tells whether all of a side of a patch is known to lie on the border or on a crease. */
  default boolean isEdge(int patch, int side) {
    return false;
  }

  /** Returns the same surface, patch for patch, in Bézier form, if it has that form. */
  default Optional<PatchSurface> patches() {
    return Optional.empty();
  }

  /**
   * Fits Bézier patches, for formats that hold nothing else, to a surface without {@link #patches}.
   * By default they are the flat triangles of a tessellation.
   *
   * @param tolerance how far they may lie from the surface; without one, it follows the size
   * @throws InputException if the tolerance cannot be met
   */
  default TriangularSurface.Fit fit(OptionalDouble tolerance, Progress progress) {
    return FlatPatches.fit(this, tolerance.orElse(1e-3 * hull().diagonal()), progress);
  }

  /** Returns a place in each patch that folds or has no normal there. */
  default List<Defect> defects(Progress progress) {
    return patches()
        .map(exact -> Defects.of(exact, progress))
        .orElseGet(() -> Defects.sampled(this, progress));
  }

  /** Returns area, volume and centroid. */
  default Measures measures(Progress progress) {
    return Measures.of(this, progress);
  }

  /** Returns a new evaluator, which sees later moves of the control points. */
  SurfaceEvaluator evaluator();

  /** Returns the smallest box around the surface, to within 1e-7 of its size. */
  Box bounds();

  /** Returns a box around the surface: quicker than {@link #bounds}, and never smaller. */
  Box hull();

  /** Returns a box around one patch. */
  Box hull(int patch);

  /** Returns a surface that later edits leave alone. */
  Surface copy();

  /**
   * Tessellates with {@code segments} along each side of a patch, or more where a side meets
   * several patches.
   *
   * @throws InputException if the count is below 1, or the result would be too large to hold
   */
  default Tessellation tessellate(int segments) {
    int[] counts = new int[2 * patchCount()];
    Arrays.fill(counts, segments);
    return tessellate(counts);
  }

  /**
   * Tessellates patch p with at least {@code segments[2 * p]} along u and {@code segments[2 * p +
   * 1]} along v. A seam follows the finer of its two patches.
   *
   * @throws InputException if a count is below 1, or the result would be too large to hold
   */
  Tessellation tessellate(int[] segments);

  /**
   * Tessellates so that no triangle lies farther than {@code chordTolerance} from the surface. If a
   * surface is too steep for that, {@link Tessellation#deviationBeyondTolerance} says so.
   *
   * @throws InputException if the tolerance is not positive, or so small that the result would be
   *     too large to hold
   */
  Tessellation tessellateWithin(double chordTolerance);
}
