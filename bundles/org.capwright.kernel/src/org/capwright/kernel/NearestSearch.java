package org.capwright.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.capwright.kernel.support.BoxTree;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Branch and bound for the location of least distance: quarters the pieces that may hold something
 * better than the best so far, and starts Newton's method in the small ones.
 */
abstract class NearestSearch implements BoxTree.Search {
  /** Pieces are 1/16 of a patch wide when Newton's method first takes over. */
  private static final int NEWTON_DEPTH = 4;

  private static final int MAX_DEPTH = 10;

  final PatchEvaluator point;
  private final PatchSurface surface;
  private @Nullable Location best;

  NearestSearch(PatchSurface surface) {
    this.surface = surface;
    point = new PatchEvaluator(surface);
  }

  /** Returns a distance that nothing in the piece undercuts. */
  abstract double lowerBound(BezierNet net);

  /** Iterates from (u, v), offers what it finds, and tells whether that settles the piece. */
  abstract boolean solve(BezierNet net, double u, double v);

  /** Tells whether a piece, however large, could be searched to the end without halving it. */
  boolean searchWhole(BezierNet net) {
    return false;
  }

  final Optional<Location> run(BoxTree tree) {
    tree.search(this);
    Location found = best;
    return found == null ? Optional.empty() : Optional.of(found);
  }

  @Override
  public final boolean mayImprove(double bound) {
    Location known = best;
    return bound < (known == null ? Double.POSITIVE_INFINITY : known.distance());
  }

  final void offer(Location location) {
    if (mayImprove(location.distance())) {
      best = location;
    }
  }

  @Override
  public final void visit(int patch) {
    var net = new BezierNet(surface, patch);
    visit(new Piece(net, lowerBound(net)), 0);
  }

  private void visit(Piece piece, int depth) {
    BezierNet net = piece.net;
    if (!mayImprove(piece.bound)
        || (depth < NEWTON_DEPTH
            ? searchWhole(net)
            : solve(net, net.parameter(0, 0.5), net.parameter(1, 0.5)))
        || depth == MAX_DEPTH) {
      return;
    }
    Arrays.stream(net.quarters())
        .map(quarter -> new Piece(quarter, lowerBound(quarter)))
        .sorted(Comparator.comparingDouble(Piece::bound))
        .forEachOrdered(quarter -> visit(quarter, depth + 1));
  }

  static double clamp(double parameter) {
    return Math.max(0, Math.min(1, parameter));
  }

  private record Piece(BezierNet net, double bound) {}
}
