package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.capwright.kernel.map.Block;
import org.capwright.kernel.map.Steps;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.refine.BaseMesh;

/**
 * The plan for some control faces; see {@link Partition}. It refers to nodes and faces by their
 * numbers, but to no corner and to no other section, so it outlives an edit elsewhere. Immutable.
 *
 * @param block has one output step for each of the placements
 */
record Section(
    int[] faces,
    Block block,
    List<Placement> placements,
    List<BaseMesh.Split> splits,
    List<SurfaceReport.Cap> caps,
    List<SurfaceReport.Fallback> fallbacks,
    int refinedQuads) {
  int patchCount() {
    int count = 0;
    for (Placement placement : placements) {
      count += placement.cover().pieces().size();
    }
    return count;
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
    return new Section(faces, fewer, kept, splits, caps, fallbacks, refinedQuads);
  }
}
