package org.capwright.surfacing;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;

/** How tightly a surface is rounded across some edges of its control mesh. */
public final class EdgeRadius {
  private static final int INTERVALS = 16;

  /** A radius of so many times the surface's size is what rounding leaves of a plane. */
  private static final double FLAT = 1e9;

  private EdgeRadius() {}

  /**
   * Returns the smallest radius of the sections across the curves where the edges' faces meet. It
   * is 0 at a true crease, infinite if all is flat, and missing if the surface ends at the edges.
   *
   * @param edges by their corners
   */
  public static OptionalDouble smallest(
      PatchSurface surface, Topology mesh, int[] edges, Progress progress) {
    Set<List<Integer>> neighbours = new HashSet<>();
    for (int corner : IntStream.of(edges).filter(at -> mesh.twin(at) != Topology.NONE).toArray()) {
      neighbours.add(pair(mesh.face(corner), mesh.face(mesh.twin(corner))));
    }
    Seams seams = surface.seams();
    SurfaceEvaluator evaluator = surface.evaluator();
    double highest = -1;
    for (int seam = 0; seam < seams.count(); seam++) {
      progress.report((double) seam / seams.count());
      if (!seams.isBorder(seam)
          && !seams.isPole(seam)
          && neighbours.contains(
              pair(surface.face(seams.patch(2 * seam)), surface.face(seams.patch(2 * seam + 1))))) {
        if (seams.isSharp(seam)) {
          return OptionalDouble.of(0);
        }
        highest = Math.max(highest, curvatureAcross(evaluator, seams, 2 * seam));
        highest = Math.max(highest, curvatureAcross(evaluator, seams, 2 * seam + 1));
      }
    }
    boolean isFlat = highest * surface.hull().diagonal() * FLAT < 1;
    return highest < 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(isFlat ? Double.POSITIVE_INFINITY : 1 / highest);
  }

  private static List<Integer> pair(int face, int other) {
    return List.of(Math.min(face, other), Math.max(face, other));
  }

  private static double curvatureAcross(SurfaceEvaluator evaluator, Seams seams, int use) {
    int side = seams.side(use);
    double highest = 0;
    for (int k = 0; k <= INTERVALS; k++) {
      double t = seams.from(use) + k * (seams.to(use) - seams.from(use)) / INTERVALS;
      SurfacePoint point = evaluator.evaluate(seams.patch(use), Seams.u(side, t), Seams.v(side, t));
      if (!point.isDegenerate()) {
        double[] along =
            IntStream.range(0, 3).mapToDouble(side % 2 == 0 ? point::du : point::dv).toArray();
        double[] across = Vectors.cross(point.normal(), along);
        highest =
            Math.max(highest, Math.abs(point.normalCurvature(across[0], across[1], across[2])));
      }
    }
    return highest;
  }
}
