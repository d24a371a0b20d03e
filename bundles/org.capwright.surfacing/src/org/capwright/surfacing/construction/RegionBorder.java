package org.capwright.surfacing.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.support.DisjointSets;

/**
 * What the B-spline rules give along the rim of a {@link Region} with so many edges on each side,
 * to second order. The stencils' inputs are the {@link Region#points}: the nodes of the rim, and
 * one row on either side of it. Use it as the key under which to keep a cover.
 */
public record RegionBorder(int bottom, int right, int top, int left) {
  /** Returns the number of edges along a side, counter-clockwise from the bottom. */
  public int edges(int side) {
    return new int[] {bottom, right, top, left}[side];
  }

  /** Starts a cover for such a region. */
  public Cover.Builder newCover() {
    return Cover.forPolygon(bottom, right, top, left);
  }

  /** Returns the number of inputs. */
  public int inputCount() {
    return Arrays.stream(inputs()).flatMapToInt(Arrays::stream).max().orElse(0) + 1;
  }

  /** Returns the input x edges along a side, from −1 on, and y inwards, from −1 to 1. */
  public int input(int side, int x, int y) {
    return inputs()[side][slot(x, y)];
  }

  /** Returns the border at each edge of a side, counter-clockwise, per unit of one face. */
  public List<CurvedBorder> along(int side) {
    int[] inputs = inputs()[side];
    List<CurvedBorder> borders = new ArrayList<>();
    for (int edge = 0; edge < edges(side); edge++) {
      int first = edge - 1;
      // The second row inwards is missing, and has no say in these derivatives.
      StencilPatch.Grid net = (i, j) -> Stencil.of(inputs[slot(first + i, Math.min(j - 1, 1))]);
      borders.add(CurvedBorder.atBottom(StencilPatch.ofBSpline(net)));
    }
    return borders;
  }

  /** Numbers the slots of each side. Two sides share the nine nodes around their corner. */
  int[][] inputs() {
    int[] starts = new int[5];
    for (int side = 0; side < 4; side++) {
      starts[side + 1] = starts[side] + 3 * (edges(side) + 3);
    }
    var same = new DisjointSets(starts[4]);
    for (int side = 0; side < 4; side++) {
      for (int x = -1; x <= 1; x++) {
        for (int y = -1; y <= 1; y++) {
          same.join(starts[side] + slot(edges(side) + x, y), starts[(side + 1) % 4] + slot(y, -x));
        }
      }
    }
    int[] numbers = new int[starts[4]];
    same.number(numbers);
    int[][] inputs = new int[4][];
    Arrays.setAll(inputs, side -> Arrays.copyOfRange(numbers, starts[side], starts[side + 1]));
    return inputs;
  }

  private static int slot(int x, int y) {
    return 3 * (x + 1) + y + 1;
  }
}
