package org.capwright.modelling.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.Surface;
import org.capwright.kernel.support.SizedLayout;
import org.capwright.surfacing.scheme.LiveSurface;
import org.eclipse.jdt.annotation.Nullable;

/** The layout of those patches of a surface that belong to some faces. */
public final class Patches extends SizedLayout {
  private final PatchLayout whole;
  private final int[] members;
  private final Seams seams;

  private Patches(PatchLayout whole, int[] members) {
    super(
        members.length,
        patch -> whole.degreeU(members[patch]),
        patch -> whole.degreeV(members[patch]));
    this.whole = whole;
    this.members = members;
    seams = seamsWithin(whole.seams());
  }

  /**
   * Returns a copy of the surface over some faces, with a border where it was cut off.
   *
   * @throws InputException if the scheme has no patches
   */
  public static PatchSurface over(LiveSurface live, int... faces) {
    PatchSurface surface = live.patches().orElseThrow(Patches::unsuited);
    int[] members = of(surface, faces);
    return new PatchSurface(
        new Patches(surface.layout(), members),
        IntStream.of(members)
            .mapToObj(surface::coefficients)
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  /** Returns the patches of some faces, in ascending order. */
  public static int[] of(Surface surface, int... faces) {
    var chosen = new BitSet();
    IntStream.of(faces).forEach(chosen::set);
    return IntStream.range(0, surface.patchCount())
        .filter(patch -> chosen.get(surface.face(patch)))
        .toArray();
  }

  static InputException unsuited() {
    return new InputException("This kind of spline cannot be fitted; it takes the scheme gt");
  }

  @Override
  public String name(int patch) {
    return whole.name(members[patch]);
  }

  @Override
  public String construction(int patch) {
    return whole.construction(members[patch]);
  }

  @Override
  public int face(int patch) {
    return whole.face(members[patch]);
  }

  @Override
  public Seams seams() {
    return seams;
  }

  @Override
  public double @Nullable [] weights(int patch) {
    return whole.weights(members[patch]);
  }

  private Seams seamsWithin(Seams all) {
    var kept = new Seams.Builder(members.length);
    for (int use = 0; use < 2 * all.count(); use++) {
      int patch = Arrays.binarySearch(members, all.patch(use));
      int mate = Arrays.binarySearch(members, all.patch(use ^ 1));
      if (patch >= 0 && (mate < 0 || use % 2 == 0)) {
        kept.add(patch, all.side(use), all.from(use), all.to(use));
        if (mate >= 0) {
          kept.meets(mate, all.side(use + 1), all.from(use + 1), all.to(use + 1));
          kept.sharp(all.isSharp(use / 2));
        }
      }
    }
    return kept.build();
  }
}
