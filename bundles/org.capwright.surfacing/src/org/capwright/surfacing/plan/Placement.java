package org.capwright.surfacing.plan;

import java.util.List;
import org.capwright.surfacing.SurfaceReport.Cap;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Site;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One use of a cover.
 *
 * @param origin where its u = v = 0 lies
 * @param spread how it lies on several faces, if it does
 * @param cap the cap that it belongs to or is shaped by, if any
 * @param isFrame whether it is no part of a cap
 */
record Placement(
    Cover cover, Site origin, @Nullable Spread spread, @Nullable Cap cap, boolean isFrame) {
  /** Returns the edges around it, or the first of them if it covers one face. */
  List<Site> rim() {
    Spread region = spread;
    return region == null ? List.of(origin) : region.rim();
  }

  /** Returns the control face that a piece belongs to. */
  int face(int piece) {
    Spread region = spread;
    return region == null ? origin.face() : region.faces()[piece];
  }

  String construction() {
    BaseMesh.Part part = origin.part();
    Cap owner = cap;
    if (part != null) {
      return part.construction();
    }
    return owner == null ? "regular" : isFrame ? "frame" : owner.construction();
  }
}
