package org.capwright.surfacing.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.capwright.kernel.map.Block;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.refine.BaseMesh;

/**
 * The plan for some control faces; see {@link Partition}. It refers to nodes and faces by their
 * numbers, but to no corner and to no other section, so it outlives an edit elsewhere. Immutable.
 *
 * @param block has one output step for each placement
 * @param placements by patch, so one with several pieces stands there several times in a row
 * @param pieces by patch
 * @param capCovers those of the placements that are no frames
 */
record Section(
    int[] faces,
    Block block,
    Placement[] placements,
    Cover.Piece[] pieces,
    Set<Cover> capCovers,
    List<BaseMesh.Split> splits,
    List<SurfaceReport.Cap> caps,
    List<SurfaceReport.Fallback> fallbacks,
    int refinedQuads) {
  /** Tells whether a patch is the first of its placement. */
  boolean isFirst(int patch) {
    return patch == 0 || placements[patch] != placements[patch - 1];
  }

  /** Returns it with only some of the placements. */
  Section with(Predicate<Placement> isKept) {
    if (Arrays.stream(placements).allMatch(isKept)) {
      return this;
    }
    var kept = new Placed();
    for (int patch = 0, step = 0; patch < placements.length; patch++) {
      if (isFirst(patch)) {
        if (isKept.test(placements[patch])) {
          kept.add(placements[patch]);
          kept.outputs.add(block.outputs(), step);
        }
        step++;
      }
    }
    var fewer = new Block(block.firstOwn(), block.derived(), kept.outputs);
    return new Section(
        faces,
        fewer,
        kept.placements(),
        kept.pieces(),
        capCovers,
        splits,
        caps,
        fallbacks,
        refinedQuads);
  }
}
