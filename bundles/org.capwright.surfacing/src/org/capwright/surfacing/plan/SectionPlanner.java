package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capwright.kernel.map.Steps;
import org.capwright.kernel.support.IntList;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Level;

/**
 * Makes passes over one section until one holds, and remembers what the earlier ones showed: faces
 * to split, and claims to withdraw.
 */
final class SectionPlanner {

  private final int section;
  private final Partition partition;
  private final Candidates candidates;
  private final Map<Surroundings.Key, String> withdrawn = new HashMap<>();
  private final List<BaseMesh.Split> splits = new ArrayList<>();
  private List<BaseMesh.Split> wantedSplits = List.of();

  /** The steps that the centres of the splits need. */
  private Steps centres = new Steps();

  SectionPlanner(int section, Partition partition, Candidates candidates) {
    this.section = section;
    this.partition = partition;
    this.candidates = candidates;
  }

  int section() {
    return section;
  }

  Partition partition() {
    return partition;
  }

  Candidates candidates() {
    return candidates;
  }

  /** Returns why a claim was withdrawn, or nothing if it was not. */
  String whyWithdrawn(Surroundings.Key claim) {
    return withdrawn.isEmpty() ? "" : withdrawn.getOrDefault(claim, "");
  }

  /** Returns the splits that the base mesh must have before {@link #plan} can go on. */
  List<BaseMesh.Split> wantedSplits() {
    return wantedSplits;
  }

  /** Returns the section, or nothing if there are {@link #wantedSplits}. */
  Optional<Section> plan(Workspace space) {
    while (true) {
      space.restart(centres);
      var base = new Level(space.base, space.pool, space.marks, baseFaces(space.base));
      reset(base, true);
      try {
        List<Surroundings> claims = new PolygonOffers(this, space, base).make();
        wantedSplits = claims.stream().flatMap(claim -> claim.splitFaces.stream()).toList();
        if (!wantedSplits.isEmpty()) {
          splits.addAll(wantedSplits);
          centres = space.pool.steps().copy();
          return Optional.empty();
        }
        var pass = new Pass(this, space, base, claims);
        List<Surroundings> failed = pass.run();
        if (failed.isEmpty()) {
          splits.forEach(
              split ->
                  space.caps.add(new SurfaceReport.Cap(split.construction(), split.face(), -1, 0)));
          return Optional.of(
              space.toSection(partition.faces(section), splits, pass.refinedQuads()));
        }
        failed.forEach(claim -> withdrawn.put(claim.key, Withdrawals.reason(claim)));
      } finally {
        reset(base, false);
      }
    }
  }

  /** Opens the faces that are not plain for a pass, or closes them after it. */
  private void reset(Level base, boolean isFree) {
    for (int face : base.faces()) {
      if (!partition.isPlain(face)) {
        base.setFree(face, isFree);
        for (int corner = base.faceCorner(face); corner < base.faceCorner(face + 1); corner++) {
          base.setOffered(corner, false);
        }
      }
    }
  }

  private int[] baseFaces(BaseMesh base) {
    if (splits.isEmpty()) {
      return partition.faces(section);
    }
    var faces = new IntList();
    faces.addAll(partition.faces(section));
    for (BaseMesh.Split split : splits) {
      for (int index = 1; index < split.corners().length; index++) {
        faces.add(base.face(split.face(), index));
      }
    }
    return faces.toArray();
  }
}
