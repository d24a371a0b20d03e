package org.capwright.viewport;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;

/** The colour of each patch of a surface, and which ones are hidden. Immutable. */
final class Looks {
  private static final int HIDDEN = -1;

  /** The patches that show, in runs of one colour. */
  final List<Run> runs = new ArrayList<>();

  private final BitSet hidden = new BitSet();

  /** Patches from one up to another. */
  record Run(int from, int to, int rgb) {}

  Looks(Surface surface, IntFunction<OptionalInt> colourOfFace, IntPredicate isHiddenFace) {
    int[] colours =
        IntStream.range(0, surface.patchCount())
            .map(surface::face)
            .map(
                face ->
                    isHiddenFace.test(face)
                        ? HIDDEN
                        : colourOfFace.apply(face).orElse(Palette.SURFACE))
            .toArray();
    for (int from = 0, to = 1; to <= colours.length; to++) {
      if (to == colours.length || colours[to] != colours[from]) {
        if (colours[from] == HIDDEN) {
          hidden.set(from, to);
        } else {
          runs.add(new Run(from, to, colours[from]));
        }
        from = to;
      }
    }
  }

  boolean shows(int patch) {
    return !hidden.get(patch);
  }

  boolean showsAll() {
    return hidden.isEmpty();
  }

  /** Returns those of a tessellation's vertices that belong to patches that show. */
  int[] shown(int[] vertices, Tessellation tessellation) {
    if (showsAll()) {
      return vertices;
    }
    var kept = new BitSet();
    runs.forEach(
        run -> kept.set(tessellation.firstVertex(run.from), tessellation.firstVertex(run.to)));
    return IntStream.of(vertices).filter(kept::get).toArray();
  }
}
