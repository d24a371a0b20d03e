package org.capwright.surfacing.seams;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.capwright.surfacing.construction.Cover;

/** Sorts the sides of a cover's patches into those along its rim, at a pole and inside it. */
final class CoverSides {
  /**
   * Part of a patch's side, from {@code from} to {@code to}, and the stretch of an edge or line
   * that it lies on, from {@code start} to {@code end}. Both run counter-clockwise around the
   * patch.
   *
   * @param along on the rim, the edge, counted from the cover's origin; at a pole, the next edge
   */
  record Span(int piece, int side, double from, double to, int along, double start, double end) {}

  /** Positions that differ by less are the same. */
  static final double ROUNDING = 1e-9;

  private final List<Span> rim = new ArrayList<>();
  private final List<Span> collapsed = new ArrayList<>();

  /** Inner lines by their position: v for those along u, and 1 + u for the others. */
  private final TreeMap<Double, List<Span>> lines = new TreeMap<>();

  CoverSides(Cover cover) {
    for (int index = 0; index < cover.pieces().size(); index++) {
      Cover.Piece piece = cover.pieces().get(index);
      double[] depths = {piece.v0(), 1 - piece.u1(), 1 - piece.v1(), piece.u0()};
      double[] positions = {piece.v0(), 1 + piece.u1(), piece.v1(), 1 + piece.u0()};
      int firstEdge = 0;
      for (int side = 0; side < 4; side++) {
        var whole =
            new Span(index, side, 0, 1, 0, depths[(side + 3) % 4], 1 - depths[(side + 1) % 4]);
        int edges = cover.edgesAlong(side);
        if (depths[side] >= ROUNDING) {
          line(positions[side]).add(whole);
        } else if (edges == 0) {
          collapsed.add(new Span(index, side, 0, 1, firstEdge, 0, 0));
        } else {
          addAlongRim(index, side, firstEdge, whole.start * edges, whole.end * edges);
        }
        firstEdge += edges;
      }
    }
  }

  List<Span> rim() {
    return rim;
  }

  List<Span> collapsed() {
    return collapsed;
  }

  /** Returns the spans on each inner line. */
  Collection<List<Span>> inside() {
    return lines.values();
  }

  private void addAlongRim(int piece, int side, int firstEdge, double start, double end) {
    for (int edge = (int) (start + ROUNDING); edge < end - ROUNDING; edge++) {
      double low = Math.max(start, edge);
      double high = Math.min(end, edge + 1);
      double from = low < start + ROUNDING ? 0 : (low - start) / (end - start);
      double to = high > end - ROUNDING ? 1 : (high - start) / (end - start);
      rim.add(new Span(piece, side, from, to, firstEdge + edge, low - edge, high - edge));
    }
  }

  private List<Span> line(double position) {
    Double near = lines.ceilingKey(position - ROUNDING);
    return lines.computeIfAbsent(
        near != null && near < position + ROUNDING ? near : position, absent -> new ArrayList<>());
  }
}
