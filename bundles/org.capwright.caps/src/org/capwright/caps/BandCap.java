package org.capwright.caps;

import java.util.List;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.CurvedBorder;
import org.capwright.surfacing.construction.RegionBorder;
import org.capwright.surfacing.construction.SplineSpace;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * One polygon of a band of equal ones, with the quads below and above it. A band has no left and
 * right, so it needs no ramp: cubic splines with three spans join its lower border to its upper.
 */
final class BandCap {
  private BandCap() {}

  static Cover derive(RegionBorder border) {
    var along = new SplineSpace(3, 2, border.bottom(), border.top());
    var across = new SplineSpace(3, 2, 3);
    Cover.Builder cover = border.newCover();
    for (int x = 0; x < along.spanCount(); x++) {
      double from = along.start(x);
      double to = along.start(x + 1);
      CurvedBorder top = part(border, 2, 1 - to, 1 - from).map(StencilCurve::reversed);
      List<StencilPatch> column = across.between(part(border, 0, from, to), top);
      for (int y = 0; y < column.size(); y++) {
        cover.add(column.get(y).transposed(), from, across.start(y), to, across.start(y + 1));
      }
    }
    return cover.build();
  }

  /** Returns a stretch of a side that lies within one of its edges. */
  private static CurvedBorder part(RegionBorder border, int side, double from, double to) {
    int edges = border.edges(side);
    int edge = (int) (edges * (from + to) / 2);
    return border
        .along(side)
        .get(edge)
        .map(curve -> curve.part(edges * from - edge, edges * to - edge))
        .crossedAt(border.left());
  }
}
