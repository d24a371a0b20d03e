package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.capwright.kernel.map.Block;
import org.capwright.kernel.map.Steps;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.refine.BaseMesh;

/**
 * The plan for some control faces; see {@link Partition}. It refers to nodes and faces by their
 * numbers, but to no corner and to no other section, so it outlives an edit elsewhere. Immutable.
 *
 * @param block has one output step for each of the placements
 * @param capCovers those of the placements that are no frames
 */
record Section(
    int[] faces,
    Block block,
    List<Placement> placements,
    Patches patches,
    Set<Cover> capCovers,
    List<BaseMesh.Split> splits,
    List<SurfaceReport.Cap> caps,
    List<SurfaceReport.Fallback> fallbacks,
    int refinedQuads) {
  /**
   * The placement and the piece of each patch. They are listed with the section, while its
   * placements are still in the processor's cache.
   */
  record Patches(Placement[] placements, Cover.Piece[] pieces) {
    static Patches of(List<Placement> covers) {
      int count = 0;
      for (Placement placement : covers) {
        count += placement.cover().pieces().size();
      }
      var patches = new Patches(new Placement[count], new Cover.Piece[count]);
      int patch = 0;
      for (Placement placement : covers) {
        List<Cover.Piece> pieces = placement.cover().pieces();
        for (int k = 0; k < pieces.size(); k++) {
          patches.placements[patch] = placement;
          patches.pieces[patch++] = pieces.get(k);
        }
      }
      return patches;
    }
  }

  /** Returns a copy with only some of the placements. */
  Section with(Predicate<Placement> isKept) {
    List<Placement> kept = new ArrayList<>();
    var outputs = new Steps();
    for (int k = 0; k < placements.size(); k++) {
      if (isKept.test(placements.get(k))) {
        kept.add(placements.get(k));
        outputs.add(block.outputs(), k);
      }
    }
    var fewer = new Block(block.firstOwn(), block.derived(), outputs);
    return new Section(
        faces, fewer, kept, Patches.of(kept), capCovers, splits, caps, fallbacks, refinedQuads);
  }
}
