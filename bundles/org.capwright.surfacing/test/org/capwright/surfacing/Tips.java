package org.capwright.surfacing;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;

/** A small construction for tests of the core: it ends any fan of quads in a tip at its node. */
public final class Tips implements Construction {
  private static final Cover TIP = Cover.of(tip());

  private final int depth;
  private final AtomicInteger offers = new AtomicInteger();

  /** Has each fan refined so often first. */
  public Tips(int depth) {
    this.depth = depth;
  }

  public ConstructionInfo as(
      String id, int priority, int degree, Continuity continuity, String... superseded) {
    return new ConstructionInfo(
        id, id, priority, degree, continuity, true, () -> this, List.of(superseded));
  }

  public Surfacer surfacer() {
    return new Surfacer(List.of(as("tip", 1, 3, Continuity.G1)));
  }

  public int offers() {
    return offers.get();
  }

  @Override
  public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
    offers.incrementAndGet();
    if (mesh.depth() < depth) {
      claim.refine();
    } else if (fan.isolated()) {
      for (int corner : fan.corners()) {
        claim.cover(corner, TIP, mesh.net(corner));
      }
    }
  }

  private static StencilPatch tip() {
    StencilPatch plain = StencilPatch.ofBSpline((x, y) -> Stencil.of(4 * x + y));
    return StencilPatch.of(3, 3, (i, j) -> i < 2 && j < 2 ? Stencil.of(5) : plain.get(i, j));
  }
}
