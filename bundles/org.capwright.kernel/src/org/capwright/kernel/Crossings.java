package org.capwright.kernel;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.capwright.kernel.support.BoxTree;
import org.capwright.kernel.support.Vectors;
import org.capwright.kernel.support.Workers;

/**
 * Finds where a surface passes through itself, within a part or between two.
 *
 * <p>A tree of boxes gives the patches that may meet, and each crossing is then a point that lies
 * on both to rounding error. Sheets that only touch do not cross: those that meet at less than
 * about half a degree, and those of which one ends or turns back there. Closed parts that share
 * volume always do, even if their walls meet only along creases or lie in each other.
 */
public final class Crossings {
  private Crossings() {}

  /** Returns one point for each two control faces that cross, ordered by these faces. */
  public static List<Crossing> of(Surface surface, Progress progress) {
    surface.patches().ifPresent(own -> own.layout().seams(progress.part(0, 0.1)));
    var form = new PatchForm(surface);
    var tree =
        new BoxTree(
            IntStream.range(0, form.patches.patchCount()).toArray(),
            form.patches::hull,
            progress.part(0.1, 0.2));
    var found = new Crossing[form.patches.patchCount()][];
    Workers.run(
        found.length,
        () -> {
          var search = new CrossingSearch(form);
          return patch -> found[patch] = search.withLater(patch, tree);
        },
        progress.part(0.2, 0.9));
    List<Crossing> all = new ArrayList<>();
    for (Crossing[] ofPatch : found) {
      Collections.addAll(all, ofPatch);
    }
    if (form.parts.count() > 1) {
      all.addAll(new Nesting(form, progress.part(0.9, 1)).overlapsBeside(all));
    }
    var byFaces = new TreeMap<Long, Crossing>();
    for (Crossing given : all) {
      Crossing crossing =
          surface.face(given.firstPatch()) <= surface.face(given.secondPatch())
              ? given
              : new Crossing(given.secondPatch(), given.firstPatch(), given.position());
      long first = surface.face(crossing.firstPatch());
      byFaces.putIfAbsent(first << 32 | surface.face(crossing.secondPatch()), crossing);
    }
    return List.copyOf(byFaces.values());
  }

  /** Says in a clause how many crossings a surface has and where the first is, if it has any. */
  public static Optional<String> warning(Surface surface, List<Crossing> crossings) {
    if (crossings.isEmpty()) {
      return Optional.empty();
    }
    Crossing first = crossings.get(0);
    int face = surface.face(first.firstPatch()) + 1;
    int other = surface.face(first.secondPatch()) + 1;
    double[] at = first.position();
    return Optional.of(
        "the surface crosses itself"
            + (crossings.size() == 1 ? "" : " at " + crossings.size() + " pairs of faces, first")
            + (face == other
                ? " within face " + face
                : " where face " + face + " meets face " + other)
            + " at ("
            + rounded(at[0], at)
            + ", "
            + rounded(at[1], at)
            + ", "
            + rounded(at[2], at)
            + ")");
  }

  /** Gives all coordinates of a point the same decimals, so that rounding error shows as 0. */
  private static String rounded(double coordinate, double[] point) {
    int decimals = 4 - (int) Math.floor(Math.log10(Math.max(Vectors.length(point), 1e-9)));
    return BigDecimal.valueOf(coordinate)
        .setScale(Math.max(0, decimals), RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
