package org.capwright.model;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.Content;

/** The figures of a surface's seams, and those seams that are less smooth than was asked. */
public record SeamCheck(SeamQuality seams, Fairness fairness, List<Fault> faults) {
  private static final double GAP_SHARE_OF_SIZE = 1e-9;
  private static final double EXACT_ANGLE = 1e-4;
  private static final double EXACT_CURVATURE = 1e-6;

  /** A seam out of tolerance, with its {@link Fairness#jump} as {@code relativeJump}. */
  public record Fault(Location middle, SeamJump jump, double relativeJump) {}

  /**
   * Measures the surface of some content against the continuity of some options. At degree 3, or
   * without control points, it need only keep to their angle tolerance.
   */
  public static SeamCheck of(
      PatchSurface surface, Content content, SurfaceOptions asked, Progress progress) {
    SeamQuality quality = SeamQuality.of(surface, progress.part(0, 0.4));
    Fairness fairness = Fairness.of(surface, progress.part(0.4, 1));
    double gap = GAP_SHARE_OF_SIZE * surface.hull().diagonal();
    boolean isApproximate = asked.maxDegree() == 3 || content.positions().length == 0;
    double angle = isApproximate ? asked.angleTolerance() : EXACT_ANGLE;
    int[] bent =
        asked.continuity() == Continuity.G2 ? fairness.seamsBeyond(EXACT_CURVATURE) : new int[0];
    List<Fault> faults =
        IntStream.concat(IntStream.of(quality.seamsBeyond(gap, angle)), IntStream.of(bent))
            .distinct()
            .mapToObj(
                seam ->
                    new Fault(
                        middle(surface.seams(), seam), quality.jump(seam), fairness.jump(seam)))
            .toList();
    return new SeamCheck(quality, fairness, faults);
  }

  private static Location middle(Seams seams, int seam) {
    int use = 2 * seam;
    double along = (seams.from(use) + seams.to(use)) / 2;
    int side = seams.side(use);
    return new Location(seams.patch(use), Seams.u(side, along), Seams.v(side, along), 0);
  }
}
