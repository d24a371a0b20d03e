package org.capwright.simplify.refit;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceParts;

/**
 * A surface of fewer patches near another one, with the same parts, creases and borders. It divides
 * the original, fits all pieces together, checks them, and splits those that fail, until none does.
 * A part that would not become lighter stays as it is.
 */
public final class Refit {
  /** The share of the tolerance that a piece may take by itself; joining it takes more. */
  private static final double ALONE = 0.6;

  private final PatchSurface original;
  private final Limits limits;
  private final Division division;
  private final SurfaceParts parts;
  private final long[] weights;
  private final Progress progress;
  private final Quilt result;
  private double done;

  /**
   * What the result must keep to.
   *
   * @param distance how far it may be from the original
   * @param angle by how many degrees the normals may differ at a new seam that is no crease
   * @param mayChange tells which patches of the original may change
   * @param weight gives the cost of a surface, which must not rise
   */
  public record Limits(
      double distance, double angle, IntPredicate mayChange, ToLongFunction<PatchSurface> weight) {}

  /** Refits a surface whose weights, if it has any, are positive. */
  public Refit(PatchSurface original, Limits limits, Progress progress) {
    this.original = original;
    this.limits = limits;
    this.progress = progress;
    parts = SurfaceParts.of(original);
    weights = weighParts();
    division =
        new Division(original, limits.mayChange.negate(), ALONE * limits.distance, this::report);
    result = run();
  }

  /** Returns the result. */
  public PatchSurface surface() {
    return result.surface;
  }

  /** Returns a distance from the original that no point exceeds, and the same the other way. */
  public double errorBound() {
    return result.pieces.stream()
        .filter(piece -> piece.fit.isPresent())
        .mapToDouble(piece -> piece.bound)
        .max()
        .orElse(0);
  }

  /** Returns one of the original's patches that a patch of the result stands for. */
  public int source(int patch) {
    return result.pieces.get(patch).firstPatch();
  }

  private void report() {
    progress.report(done);
  }

  private long[] weighParts() {
    var whole = new Division(original, patch -> true, 0, this::report);
    return byPart(whole.settle()).stream()
        .mapToLong(
            part -> limits.weight.applyAsLong(new Quilt(original, part, whole::pieceOf).surface))
        .toArray();
  }

  private Collection<List<Piece>> byPart(List<Piece> pieces) {
    return pieces.stream()
        .collect(Collectors.groupingBy(this::partOf, TreeMap::new, Collectors.toList()))
        .values();
  }

  private int partOf(Piece piece) {
    return parts.partOf(piece.firstPatch());
  }

  private Quilt run() {
    var inspection = new Inspection(original, limits, this::report);
    while (true) {
      done += (1 - done) / 4;
      List<Piece> pieces = division.settle();
      if (keepHeavyParts(pieces)) {
        continue;
      }
      var quilt = new Quilt(original, pieces, division::pieceOf);
      Joining.run(quilt, limits, this::report);
      Closing.run(quilt);
      Collection<Piece> faulty = inspection.toSplit(quilt);
      if (faulty.isEmpty() && !keepHeavyParts(pieces)) {
        return quilt;
      }
      faulty.forEach(division::split);
    }
  }

  /** Gives up the parts that have become too heavy, and tells whether there were any. */
  private boolean keepHeavyParts(List<Piece> pieces) {
    boolean any = false;
    for (List<Piece> part : byPart(pieces)) {
      if (part.stream().anyMatch(piece -> piece.fit.isPresent()) && isHeavy(part)) {
        part.forEach(piece -> division.keep(piece.cell));
        any = true;
      }
    }
    return any;
  }

  private boolean isHeavy(List<Piece> part) {
    return part.stream().noneMatch(Piece::canSplit)
        || limits.weight.applyAsLong(new Quilt(original, part, division::pieceOf).surface)
            > weights[partOf(part.get(0))];
  }
}
