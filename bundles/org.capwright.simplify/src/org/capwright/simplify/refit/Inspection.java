package org.capwright.simplify.refit;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Crossing;
import org.capwright.kernel.Crossings;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Defects;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Workers;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the pieces that stray, do not meet smoothly, fold or cross, where the original did not. */
final class Inspection {
  private final PatchSurface original;
  private final Refit.Limits limits;
  private final Progress progress;
  private final double widestGap;
  private final BitSet defective = new BitSet();
  private final BitSet crossing = new BitSet();
  private @Nullable DistanceBound distance;

  Inspection(PatchSurface original, Refit.Limits limits, Runnable checkpoint) {
    this.original = original;
    this.limits = limits;
    progress = fraction -> checkpoint.run();
    Box hull = original.hull();
    widestGap =
        Math.max(
            original.layout().tolerance(),
            1e-10 * hull.diagonal() + 1e-13 * hull.largestCoordinate());
  }

  /** Returns the fitted pieces that are to blame, in their order. */
  List<Piece> toSplit(Quilt quilt) {
    var faulty = new BitSet();
    int[] fitted = IntStream.range(0, quilt.patchCount()).filter(quilt::isFitted).toArray();
    if (fitted.length == 0) {
      return List.of();
    }
    DistanceBound bound = distance();
    Workers.run(
        fitted.length,
        () ->
            k -> {
              Piece piece = quilt.pieces.get(fitted[k]);
              piece.bound = Double.isNaN(piece.bound) ? bound.of(quilt, fitted[k]) : piece.bound;
            },
        progress);
    IntStream.of(fitted)
        .filter(patch -> !(quilt.pieces.get(patch).bound <= limits.distance()))
        .forEach(faulty::set);
    Defects.of(quilt.surface, progress).stream()
        .map(Defect::patch)
        .filter(patch -> isNew(quilt, patch, defective))
        .forEach(faulty::set);
    checkSeams(quilt, faulty);
    if (faulty.isEmpty()) {
      Crossings.of(quilt.surface, progress).stream()
          .flatMap(found -> Stream.of(found.firstPatch(), found.secondPatch()))
          .filter(patch -> isNew(quilt, patch, crossing))
          .forEach(faulty::set);
    }
    return faulty.stream()
        .map(patch -> culprit(quilt, patch))
        .sorted()
        .distinct()
        .mapToObj(quilt.pieces::get)
        .toList();
  }

  /** Looks at the original when the first fit is to be judged; often there is none. */
  private DistanceBound distance() {
    DistanceBound known = distance;
    if (known == null) {
      known = new DistanceBound(original, limits.distance());
      distance = known;
      Defects.of(original, progress).forEach(defect -> defective.set(defect.patch()));
      for (Crossing found : Crossings.of(original, progress)) {
        crossing.set(found.firstPatch());
        crossing.set(found.secondPatch());
      }
    }
    return known;
  }

  private static boolean isNew(Quilt quilt, int patch, BitSet known) {
    return quilt.isFitted(patch)
        && IntStream.of(quilt.pieces.get(patch).cell.patches).noneMatch(known::get);
  }

  private void checkSeams(Quilt quilt, BitSet faulty) {
    Seams seams = quilt.seams();
    // The angle is sampled, and may be larger in between.
    for (int seam :
        SeamQuality.of(quilt.surface, progress).seamsBeyond(widestGap, limits.angle() / 2)) {
      int first = seams.patch(2 * seam);
      int second = seams.patch(2 * seam + 1);
      int larger = size(quilt, first) >= size(quilt, second) ? first : second;
      if (quilt.isFitted(larger) && !faulty.get(first) && !faulty.get(second)) {
        faulty.set(larger);
      }
    }
  }

  /** A single patch can fit itself, so a larger neighbour must be what pulls it away. */
  private static int culprit(Quilt quilt, int patch) {
    Seams seams = quilt.seams();
    int largest = patch;
    for (int k = 0; k < seams.loopSize(patch) && size(quilt, patch) == 1; k++) {
      int other = seams.patch(seams.loopUse(patch, k) ^ 1);
      largest = size(quilt, other) > size(quilt, largest) ? other : largest;
    }
    return largest;
  }

  private static int size(Quilt quilt, int patch) {
    return quilt.isFitted(patch) ? quilt.pieces.get(patch).cell.patches.length : 0;
  }
}
