package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.capwright.kernel.map.Block;
import org.capwright.kernel.map.Steps;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.SurfaceReport.Cap;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Region;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.EvenCreases;
import org.capwright.surfacing.refine.Level;
import org.capwright.surfacing.refine.Marks;
import org.capwright.surfacing.refine.PointPool;
import org.eclipse.jdt.annotation.Nullable;

/** What one thread plans its sections in, and the covers of the pass that is under way. */
final class Workspace {
  final BaseMesh base;
  final Marks marks;
  final PointPool pool;
  final List<Cap> caps = new ArrayList<>();
  final List<SurfaceReport.Fallback> fallbacks = new ArrayList<>();
  private final Placed placed = new Placed();
  private final Set<Cover> capCovers = new HashSet<>();
  private final int[] net = new int[16];
  private final Map<EvenCreases, Cover> creased = new HashMap<>();

  Workspace(BaseMesh base) {
    this.base = base;
    marks = new Marks(base.corners());
    pool = new PointPool(base.controlNodeCount());
  }

  /** Starts a pass, with the given steps for derived points. */
  void restart(Steps derived) {
    caps.clear();
    fallbacks.clear();
    placed.clear();
    capCovers.clear();
    pool.steps().clear();
    for (int step = 0; step < derived.size(); step++) {
      pool.steps().add(derived, step);
    }
  }

  /** Covers a quad by the B-spline rules. */
  void placeRegular(Level level, int face, @Nullable Cap beside) {
    int first = level.faceCorner(face);
    level.rings().fillNet(first, net);
    level.setFree(face, false);
    placed.add(new Placement(RegularPatch.COVER, level.site(first), null, beside, true));
    placed.outputs.add(RegularPatch.RULE, net);
  }

  /** Covers a quad beside soft creases that run evenly past it. */
  void placeCreased(Level level, int face, EvenCreases creases, @Nullable Cap beside) {
    Cover cover = creased.computeIfAbsent(creases, CreasedQuad::cover);
    placeFrame(level, face, cover, level.rings().softNet(level.faceCorner(face)), beside);
  }

  /** Covers a quad that is no part of a cap. */
  void placeFrame(Level level, int face, Cover cover, int[] points, @Nullable Cap cap) {
    level.setFree(face, false);
    placed.add(new Placement(cover, level.site(level.faceCorner(face)), null, cap, true));
    placed.outputs.add(cover.stencils().rule(), pool.inputs(cover.stencils(), points));
  }

  /** Places the covers of a claim, approximated by bicubics if they have to be. */
  void place(Level level, Offer offer, Cap cap) {
    boolean approximate =
        offer.maxDegree() == 3 && offer.coverings.stream().anyMatch(c -> c.cover().degree() > 3);
    Cover latest = null;
    for (Offer.Covering covering : offer.coverings) {
      Cover cover = covering.cover();
      int[] points = covering.points();
      if (approximate) {
        int[] exact = level.derive(cover.stencils(), points);
        cover = Bicubics.of(cover, offer.splits());
        points = pool.inputs(cover.stencils(), exact);
      }
      Region region = covering.region();
      Spread spread = region == null ? null : Spread.of(level, region, cover);
      placed.add(new Placement(cover, level.site(covering.corner()), spread, cap, false));
      // The sectors of a star share one cover, which need be hashed only once.
      if (cover != latest) {
        capCovers.add(cover);
        latest = cover;
      }
      placed.outputs.add(cover.stencils().rule(), points);
    }
    for (int face : offer.covered()) {
      level.setFree(face, false);
    }
  }

  Section toSection(int[] faces, List<BaseMesh.Split> splits, int refinedQuads) {
    var block = new Block(base.controlNodeCount(), pool.steps().copy(), placed.outputs.copy());
    Predicate<Placement> isShown = placement -> !base.isHole(placement.origin().face());
    var section =
        new Section(
            faces,
            block,
            placed.placements(),
            placed.pieces(),
            Set.copyOf(capCovers),
            List.copyOf(splits),
            List.copyOf(caps),
            List.copyOf(fallbacks),
            refinedQuads);
    return base.hasHoles() ? section.with(isShown) : section;
  }
}
