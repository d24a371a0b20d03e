package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.Seams;

/**
 * A rectangle of {@link Tiles} that becomes one face.
 *
 * @param tiles by their place along u, then along v
 * @param intervals the knot intervals along u, then those along v
 */
record Block(int[][] tiles, double[][] intervals) {
  /**
   * A seam's use on the block's outline.
   *
   * @param side the block's side
   * @param place where the use's tile lies along u and along v
   */
  record OutlineUse(int use, int side, int[] place) {}

  static Block single(int patch) {
    return new Block(new int[][] {{4 * patch}}, new double[][] {{1}, {1}});
  }

  int size(int axis) {
    return intervals[axis].length;
  }

  /** Returns where the tiles meet along an axis, from 0 to 1. */
  double[] breaks(int axis) {
    double[] breaks = new double[size(axis) + 1];
    for (int k = 0; k < size(axis); k++) {
      breaks[k + 1] = breaks[k] + intervals[axis][k];
    }
    double length = breaks[size(axis)];
    return Arrays.stream(breaks).map(value -> value / length).toArray();
  }

  /** Returns the uses around the block, counter-clockwise from u = v = 0. */
  List<OutlineUse> outline(Seams seams) {
    List<OutlineUse> outline = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      int along = side % 2;
      for (int step = 0; step < size(along); step++) {
        int[] place = new int[2];
        place[along] = side < 2 ? step : size(along) - 1 - step;
        place[1 - along] = side == 1 || side == 2 ? size(1 - along) - 1 : 0;
        int tile = Tiles.turned(tiles[place[0]][place[1]], side);
        for (int k = 0; k < seams.loopSize(Tiles.patch(tile)); k++) {
          int use = seams.loopUse(Tiles.patch(tile), k);
          if (seams.side(use) == tile % 4) {
            outline.add(new OutlineUse(use, side, place));
          }
        }
      }
    }
    return outline;
  }

  /** Halves the block until no piece touches itself: many CAD kernels take no closed face. */
  void addOpenPieces(Seams seams, List<Block> pieces) {
    Map<Integer, int[]> visited = new HashMap<>();
    for (OutlineUse next : outline(seams)) {
      int[] place = next.place;
      // The use after a pole stands for its vertex.
      int[] earlier =
          seams.isPole(next.use / 2) ? null : visited.put(seams.startVertex(next.use), place);
      if (earlier != null && !Arrays.equals(earlier, place)) {
        int axis = Math.abs(place[0] - earlier[0]) >= Math.abs(place[1] - earlier[1]) ? 0 : 1;
        int cut = (place[axis] + earlier[axis] + 1) / 2;
        part(axis, 0, cut).addOpenPieces(seams, pieces);
        part(axis, cut, size(axis)).addOpenPieces(seams, pieces);
        return;
      }
    }
    pieces.add(this);
  }

  private Block part(int axis, int from, int to) {
    double[][] kept = intervals.clone();
    kept[axis] = Arrays.copyOfRange(intervals[axis], from, to);
    return new Block(
        axis == 0
            ? Arrays.copyOfRange(tiles, from, to)
            : Arrays.stream(tiles)
                .map(column -> Arrays.copyOfRange(column, from, to))
                .toArray(int[][]::new),
        kept);
  }
}
