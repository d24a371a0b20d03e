package org.capwright.simplify.refit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.SizedLayout;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lays {@link Piece}s out as the patches of a surface. They must be whole parts of the original.
 */
final class Quilt extends SizedLayout {
  final List<Piece> pieces;
  final PatchSurface surface;

  private final PatchSurface original;
  private final Seams seams;

  /** For each seam, a use of the original at its start. */
  private final IntList origins = new IntList();

  Quilt(PatchSurface original, List<Piece> pieces, IntFunction<Piece> pieceOf) {
    super(
        pieces.size(),
        patch -> degree(pieces.get(patch), original.layout()::degreeU),
        patch -> degree(pieces.get(patch), original.layout()::degreeV));
    this.original = original;
    this.pieces = pieces;
    seams = findSeams(pieceOf);
    surface = new PatchSurface(this, new double[3 * firstCoefficient(pieces.size())]);
    IntStream.range(0, pieces.size()).forEach(this::update);
  }

  /** Copies the present shape of a piece into the surface. */
  void update(int patch) {
    Piece piece = pieces.get(patch);
    double[] net =
        piece
            .fit
            .map(fit -> fit.patch.net)
            .orElseGet(() -> original.coefficients(piece.firstPatch()));
    System.arraycopy(net, 0, surface.coefficients(), 3 * firstCoefficient(patch), net.length);
  }

  boolean isFitted(int patch) {
    return patch != Seams.NO_PATCH && pieces.get(patch).fit.isPresent();
  }

  CellFit fit(int patch) {
    return pieces.get(patch).fit.orElseThrow();
  }

  /** Returns the original's normal at the start of a seam. */
  double[] originalNormal(int seam) {
    return SidePoint.onUse(original.evaluator(), original.seams(), origins.get(seam), 0).normal();
  }

  @Override
  public String construction(int patch) {
    return isFitted(patch) ? "refit" : original.layout().construction(source(patch));
  }

  @Override
  public Seams seams() {
    return seams;
  }

  @Override
  public double tolerance() {
    return original.layout().tolerance();
  }

  @Override
  public double @Nullable [] weights(int patch) {
    return isFitted(patch) ? null : original.layout().weights(source(patch));
  }

  private static int degree(Piece piece, IntUnaryOperator original) {
    return piece.fit.isPresent() ? Quintic.DEGREE : original.applyAsInt(piece.firstPatch());
  }

  private int source(int patch) {
    return pieces.get(patch).firstPatch();
  }

  private Seams findSeams(IntFunction<Piece> pieceOf) {
    Map<Piece, Integer> numbers = new HashMap<>();
    Map<Integer, Stretch> byLast = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      numbers.put(piece, numbers.size());
      Stretch.around(piece, pieceOf).forEach(stretch -> byLast.put(stretch.last(), stretch));
    }
    var builder = new Seams.Builder(pieces.size());
    for (Stretch own : byLast.values()) {
      Walls walls = own.piece().cell.walls;
      Stretch mate = byLast.getOrDefault(own.first() ^ 1, own);
      if (mate.last() < own.last()) {
        continue;
      }
      int patch = Objects.requireNonNull(numbers.get(own.piece()));
      if (walls.seams.isPole(own.first() / 2)) {
        builder.pole(patch, own.side());
      } else {
        builder.add(patch, own.side(), own.from(), own.to());
      }
      if (mate != own) {
        int other = Objects.requireNonNull(numbers.get(mate.piece()));
        builder.meets(other, mate.side(), mate.from(), mate.to());
      }
      builder.sharp(walls.isCrease(own.first()));
      origins.add(own.first());
    }
    return builder.build();
  }
}
