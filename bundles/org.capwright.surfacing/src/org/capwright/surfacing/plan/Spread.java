package org.capwright.surfacing.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Region;
import org.capwright.surfacing.refine.Level;
import org.capwright.surfacing.refine.Site;

/**
 * How a cover lies on the faces of a {@link Region}.
 *
 * @param rim the edges around it, from its origin on
 * @param faces for each piece, the control face under its middle
 */
record Spread(List<Site> rim, int[] faces) {
  static Spread of(Level level, Region region, Cover cover) {
    return new Spread(
        IntStream.range(0, 4)
            .flatMap(side -> IntStream.of(region.side(side)))
            .mapToObj(level::site)
            .toList(),
        cover.pieces().stream()
            .mapToInt(piece -> level.site(cornerUnder(level, region, piece)).face())
            .toArray());
  }

  /** Walks inwards from the nearest side, across quads. */
  private static int cornerUnder(Level level, Region region, Cover.Piece piece) {
    double u = (piece.u0() + piece.u1()) / 2;
    double v = (piece.v0() + piece.v1()) / 2;
    double[] along = {u, v, 1 - u, 1 - v};
    double[] depths = new double[4];
    int nearest = 0;
    for (int side = 0; side < 4; side++) {
      int across = Math.max(region.side((side + 1) % 4).length, region.side((side + 3) % 4).length);
      depths[side] = along[(side + 1) % 4] * across;
      nearest = depths[side] < depths[nearest] ? side : nearest;
    }
    int[] edges = region.side(nearest);
    int at = edges[(int) (along[nearest] * edges.length)];
    for (int step = 1; step < depths[nearest] && level.isQuad(at); step++) {
      int beyond = level.twin(level.next(level.next(at)));
      at = beyond == Level.NONE ? at : beyond;
    }
    return at;
  }
}
