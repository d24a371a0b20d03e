package org.capwright.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.support.BoxTree;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Looks for a crossing of two patches. It halves them until a plane parts the pieces, or both are
 * flat enough for Newton's method. For one thread.
 */
final class CrossingSearch {
  /** Pieces that are joined must turn their normals right round to meet again. */
  private static final double SAFE_IF_JOINED = Math.toRadians(165);

  /** Those that share only a point of a crease can cross sooner. */
  private static final double SAFE_AT_CREASE = Math.toRadians(30);

  /**
   * Around a tip or along a fold, pieces never get flat or come apart. After so many halvings for
   * two patches, Newton's method starts from the pieces as they are.
   */
  private static final int MOST_HALVINGS = 500;

  private final PatchForm form;
  private final Seams seams;
  private final CommonPoint onPatches;
  private final CommonPoint onSurface;
  private final Passage passage;
  private int halvingsLeft;

  CrossingSearch(PatchForm form) {
    this.form = form;
    seams = form.patches.seams();
    onPatches = new CommonPoint(form.patches);
    onSurface = form.isExact() ? onPatches : new CommonPoint(form.surface);
    passage = new Passage(form.patches, onPatches);
  }

  /** Returns a crossing of a patch with itself and with each later one that it has any with. */
  Crossing[] withLater(int patch, BoxTree tree) {
    List<Crossing> crossings = new ArrayList<>(0);
    for (int other : neighbours(patch, tree)) {
      halvingsLeft = MOST_HALVINGS;
      Crossing crossing =
          other == patch ? within(form.piece(patch)) : other > patch ? between(patch, other) : null;
      if (crossing != null) {
        crossings.add(crossing);
      }
    }
    return crossings.toArray(new Crossing[0]);
  }

  /** Tells whether a patch crosses any in a tree that does not hold it. */
  boolean crossesAny(int patch, BoxTree tree) {
    return IntStream.of(neighbours(patch, tree)).anyMatch(other -> between(patch, other) != null);
  }

  private int[] neighbours(int patch, BoxTree tree) {
    Box box = form.piece(patch).box;
    return tree.meeting(box, slack(box));
  }

  private @Nullable Crossing between(int patch, int other) {
    PatchPiece first = form.piece(patch);
    PatchPiece second = form.piece(other);
    double safe = safeSpread(patch, other);
    halvingsLeft = MOST_HALVINGS;
    return first.isAlignedWith(second, safe) ? null : between(first, second, safe);
  }

  /** Returns the spread of normals below which two patches cannot cross, or 0 if not joined. */
  private double safeSpread(int patch, int other) {
    double safe = 0;
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      if (seams.patch(use ^ 1) == other) {
        return SAFE_IF_JOINED;
      }
      int vertex = seams.startVertex(use);
      for (int j = 0; safe == 0 && j < seams.loopSize(other); j++) {
        if (seams.startVertex(seams.loopUse(other, j)) == vertex) {
          safe = form.isOnCrease(vertex) ? SAFE_AT_CREASE : SAFE_IF_JOINED;
        }
      }
    }
    return safe;
  }

  private @Nullable Crossing within(PatchPiece piece) {
    if (2 * piece.spread < SAFE_IF_JOINED || piece.isFinal() || --halvingsLeft < 0) {
      return null;
    }
    PatchPiece[] halves = piece.halves();
    Crossing found = between(halves[0], halves[1], SAFE_IF_JOINED);
    for (int k = 0; k < halves.length && found == null; k++) {
      found = within(halves[k]);
    }
    return found;
  }

  private @Nullable Crossing between(PatchPiece first, PatchPiece second, double safe) {
    if (cannotCross(first, second, safe)) {
      return null;
    }
    if (first.isFinal() && second.isFinal() || --halvingsLeft < 0) {
      return solve(first, second);
    }
    if (first.isFinal() || !second.isFinal() && second.spread > first.spread) {
      return between(second, first, safe);
    }
    PatchPiece[] halves = first.halves();
    Crossing found = between(halves[0], second, safe);
    return found != null ? found : between(halves[1], second, safe);
  }

  private static boolean cannotCross(PatchPiece first, PatchPiece second, double safe) {
    double slack = slack(first.box);
    return first.isAlignedWith(second, safe) && first.sharesCorner(second, slack)
        || first.isApartFrom(second, slack);
  }

  private @Nullable Crossing solve(PatchPiece first, PatchPiece second) {
    onPatches.start(
        new Location(first.patch, first.middle(0), first.middle(1), 0),
        new Location(second.patch, second.middle(0), second.middle(1), 0));
    if (!passage.isFound(
        Math.min(
            form.piece(first.patch).box.diagonal(), form.piece(second.patch).box.diagonal()))) {
      return null;
    }
    if (!form.isExact()) {
      // Flat triangles may cross where the surface does not.
      onSurface.start(onSurface(0), onSurface(1));
      if (!(onSurface.approach(0) == 0 && onSurface.angle() > Passage.LEAST_ANGLE)) {
        return null;
      }
    }
    return new Crossing(form.owner(first.patch), form.owner(second.patch), onSurface.position());
  }

  private Location onSurface(int sheet) {
    Location at = onPatches.location(sheet);
    return form.onSurface(at.patch(), at.u(), at.v());
  }

  private static double slack(Box box) {
    return PatchEvaluator.NOISE * box.largestCoordinate();
  }
}
