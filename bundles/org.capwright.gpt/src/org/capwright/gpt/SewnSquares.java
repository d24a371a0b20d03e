package org.capwright.gpt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.SizedLayout;

/** The bicubic patches of several squares, one after another, with the seams of their joins. */
final class SewnSquares extends SizedLayout {
  /** The first patch of each square, and then the number of all. */
  private final int[] firsts;

  private final Seams seams;

  private SewnSquares(List<PatchSurface> parts, List<Sewing.Seam> joins) {
    super(parts.stream().mapToInt(PatchSurface::patchCount).sum(), patch -> 3, patch -> 3);
    firsts = new int[parts.size() + 1];
    for (int part = 0; part < parts.size(); part++) {
      firsts[part + 1] = firsts[part] + parts.get(part).patchCount();
    }
    var builder = new Seams.Builder(patchCount());
    var joinedSides = new BitSet();
    joins.forEach(join -> addJoin(join, builder, joinedSides));
    for (int part = 0; part < parts.size(); part++) {
      addOwn(parts.get(part).seams(), firsts[part], builder, joinedSides);
    }
    seams = builder.build();
  }

  static PatchSurface of(List<PatchSurface> parts, List<Sewing.Seam> joins) {
    return new PatchSurface(
        new SewnSquares(parts, joins),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.coefficients())).toArray());
  }

  private void addJoin(Sewing.Seam join, Seams.Builder builder, BitSet joinedSides) {
    Rim left = join.first();
    Rim right = join.second();
    var ends = new TreeSet<>(left.vertices.keySet());
    ends.addAll(right.vertices.keySet());
    double from = 0;
    for (double to : ends.tailSet(from, false)) {
      Rim.CellSide first = left.use(from, to);
      Rim.CellSide second = right.use(from, to);
      int patch = firsts[left.stretch.chart()] + first.cell();
      int mate = firsts[right.stretch.chart()] + second.cell();
      builder
          .add(patch, left.side, first.from(), first.to())
          .meets(mate, right.side, second.from(), second.to())
          .sharp(join.isSharp());
      joinedSides.set(4 * patch + left.side);
      joinedSides.set(4 * mate + right.side);
      from = to;
    }
  }

  private static void addOwn(Seams own, int first, Seams.Builder builder, BitSet joinedSides) {
    for (int use = 0; use < 2 * own.count(); use += 2) {
      int patch = first + own.patch(use);
      if (!joinedSides.get(4 * patch + own.side(use))) {
        builder.add(patch, own.side(use), own.from(use), own.to(use));
        if (!own.isBorder(use / 2)) {
          int mate = use + 1;
          builder.meets(first + own.patch(mate), own.side(mate), own.from(mate), own.to(mate));
        }
      }
    }
  }

  @Override
  public String construction(int patch) {
    return "regular";
  }

  @Override
  public Seams seams() {
    return seams;
  }
}
