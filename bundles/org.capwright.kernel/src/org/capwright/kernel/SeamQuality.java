package org.capwright.kernel;

import java.util.stream.IntStream;
import org.capwright.kernel.support.Workers;

/**
 * The {@link SeamJump} of every seam of a surface, and the worst of them. Creases count towards the
 * worst gap, but not towards the worst jumps of normal and curvature.
 */
public final class SeamQuality {
  private final Seams seams;
  private final SeamJump[] jumps;

  private SeamQuality(PatchSurface surface, Progress progress) {
    seams = surface.layout().seams(progress.part(0, 0.2));
    jumps = new SeamJump[seams.count()];
    Workers.run(
        jumps.length,
        () -> {
          var gauge = new SeamGauge(surface);
          return seam -> jumps[seam] = gauge.measure(seam);
        },
        progress.part(0.2, 1));
  }

  /** Does as {@link #of(PatchSurface, Progress)}, with no progress. */
  public static SeamQuality of(PatchSurface surface) {
    return of(surface, Progress.NONE);
  }

  /** Measures each seam that has a patch on both sides. */
  public static SeamQuality of(PatchSurface surface, Progress progress) {
    return new SeamQuality(surface, progress);
  }

  /** Returns one seam's figures, also if it is a crease. */
  public SeamJump jump(int seam) {
    return jumps[seam];
  }

  /** Returns the largest of each figure; they may come from different seams. */
  public SeamJump worst() {
    return new SeamJump(
        all().mapToDouble(seam -> jumps[seam].gap()).max().orElse(0),
        smooth().mapToDouble(seam -> jumps[seam].normalJump()).max().orElse(0),
        smooth().mapToDouble(seam -> jumps[seam].curvatureJump()).max().orElse(0));
  }

  /** Returns the seams with a wider gap, and the smooth ones with a larger angle in degrees. */
  public int[] seamsBeyond(double gap, double normalJump) {
    return all()
        .filter(
            seam ->
                jumps[seam].gap() > gap
                    || !seams.isSharp(seam) && jumps[seam].normalJump() > normalJump)
        .toArray();
  }

  /** Returns the number of seams with a patch on one side only. */
  public int borderCount() {
    return (int) all().filter(seams::isBorder).count();
  }

  /** Returns the number of sharp seams between two patch sides. */
  public int creaseCount() {
    return (int)
        all()
            .filter(seam -> seams.isSharp(seam) && !seams.isBorder(seam) && !seams.isPole(seam))
            .count();
  }

  private IntStream all() {
    return IntStream.range(0, seams.count());
  }

  private IntStream smooth() {
    return all().filter(seam -> !seams.isSharp(seam));
  }
}
