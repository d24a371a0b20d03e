package org.capwright.io.cad;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;

/**
 * The patches of a surface, turned to lie in a grid. Tile {@code 4 * patch + side} is the patch
 * with that side as its side 0, so that u runs along it.
 */
final class Tiles {
  static final int NONE = -1;

  /** What rounding may leave of an exact relation, as a share of the largest coordinate. */
  private static final double NOISE = 1e-14;

  private static final int LARGEST_DENOMINATOR = 12;

  private final Map<Integer, KnotVector> bezierKnots = new ConcurrentHashMap<>();
  private final PatchSurface surface;
  private final PatchLayout layout;
  private final double[] coefficients;
  private final double reach;

  /** For each tile, the tile whose side 0 is the whole of its own side 0, without a crease. */
  private final int[] mates;

  Tiles(PatchSurface surface) {
    this.surface = surface;
    layout = surface.layout();
    coefficients = surface.coefficients();
    reach = surface.hull().largestCoordinate();
    mates = new int[4 * surface.patchCount()];
    Arrays.fill(mates, NONE);
    Seams seams = surface.seams();
    for (int seam = 0; seam < seams.count(); seam++) {
      int use = 2 * seam;
      if (!seams.isBorder(seam)
          && !seams.isSharp(seam)
          && !seams.isPole(seam)
          && isWholeSide(seams, use)
          && isWholeSide(seams, use + 1)) {
        pairIfAlike(
            4 * seams.patch(use) + seams.side(use), 4 * seams.patch(use + 1) + seams.side(use + 1));
      }
    }
  }

  static boolean isWholeSide(Seams seams, int use) {
    return seams.from(use) == 0 && seams.to(use) == 1;
  }

  static int patch(int tile) {
    return tile >> 2;
  }

  /** Returns the tile whose side 0 is that side of the given one. */
  static int turned(int tile, int side) {
    return tile & ~3 | tile + side & 3;
  }

  PatchLayout layout() {
    return layout;
  }

  /** Returns the largest magnitude of a coordinate. */
  double reach() {
    return reach;
  }

  /** Returns the tile beyond a side, turned like this one, or {@link #NONE}. */
  int neighbour(int tile, int side) {
    int mate = mates[turned(tile, side)];
    return mate == NONE ? NONE : turned(mate, 6 - side);
  }

  /** Returns the degree along u for axis 0, and along v for axis 1. */
  int degree(int tile, int axis) {
    return (tile + axis) % 2 == 0 ? layout.degreeU(patch(tile)) : layout.degreeV(patch(tile));
  }

  boolean isRational(int tile) {
    return layout.weights(patch(tile)) != null;
  }

  /** Returns a patch just as it is. */
  BSplineSurface asSpline(int patch) {
    return new BSplineSurface(
        layout.name(patch),
        bezierKnots(layout.degreeU(patch)),
        bezierKnots(layout.degreeV(patch)),
        surface.coefficients(patch),
        layout.weights(patch));
  }

  private KnotVector bezierKnots(int degree) {
    return bezierKnots.computeIfAbsent(degree, absent -> KnotVector.clamped(degree, 1, 0, 1));
  }

  /** Returns wx, wy, wz and w of the coefficients (i, j) with j below {@code rows}, i fastest. */
  double[] homogeneous(int tile, int rows) {
    int patch = patch(tile);
    int degreeU = layout.degreeU(patch);
    int degreeV = layout.degreeV(patch);
    int first = layout.firstCoefficient(patch);
    double[] weights = layout.weights(patch);
    int length = degree(tile, 0) + 1;
    double[] values = new double[4 * length * rows];
    for (int j = 0, to = 0; j < rows; j++) {
      for (int i = 0; i < length; i++, to += 4) {
        int number = Seams.coefficient(degreeU, degreeV, tile & 3, i, j);
        double weight = weights == null ? 1 : weights[number];
        values[to] = weight * coefficients[3 * (first + number)];
        values[to + 1] = weight * coefficients[3 * (first + number) + 1];
        values[to + 2] = weight * coefficients[3 * (first + number) + 2];
        values[to + 3] = weight;
      }
    }
    return values;
  }

  /**
   * Returns by what factor the knot interval beyond a side must be longer than the tile's own for
   * the first derivatives to agree, if any does. The tile must have a neighbour there.
   */
  double intervalRatio(int tile, int side) {
    int near = turned(tile, side);
    int degree = degree(near, 0);
    double[] inside = differences(near, 1);
    double[] beyond = differences(mates[near], 1);
    double product = 0;
    double square = 0;
    for (int i = 0; i <= degree; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double own = inside[4 * (degree + 1 + i) + axis];
        product -= own * beyond[4 * (2 * degree + 1 - i) + axis];
        square += own * own;
      }
    }
    double ratio = product / square;
    // A simple fraction, if one fits, is free of the estimate's rounding.
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      double simple = Math.rint(ratio * denominator) / denominator;
      if (Math.abs(simple - ratio) < 1e-3 && isSmooth(tile, side, simple, 1)) {
        return simple;
      }
    }
    return ratio;
  }

  /** Tells whether the derivatives up to {@code order}, 1 or 2, agree across a side. */
  boolean isSmooth(int tile, int side, double intervalRatio, int order) {
    int near = turned(tile, side);
    int degree = degree(near, 0);
    double[] inside = differences(near, order);
    double[] beyond = differences(mates[near], order);
    double factor = 1;
    for (int level = 0; level <= order; level++, factor *= -intervalRatio) {
      int row = level * (degree + 1);
      for (int i = 0; i <= degree; i++) {
        double noise = NOISE * (1 + Math.abs(factor)) * inside[4 * i + 3];
        for (int component = 0; component < 4; component++) {
          double jump =
              factor * inside[4 * (row + i) + component]
                  - beyond[4 * (row + degree - i) + component];
          if (!(Math.abs(jump) <= (component < 3 ? noise * reach : noise))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns the row along side 0, then its forward differences inwards, up to order 1 or 2. */
  private double[] differences(int tile, int order) {
    double[] rows = homogeneous(tile, order + 1);
    int length = rows.length / (order + 1);
    for (int at = 0; at < length; at++) {
      if (order == 2) {
        rows[at + 2 * length] += rows[at] - 2 * rows[at + length];
      }
      rows[at + length] -= rows[at];
    }
    return rows;
  }

  private boolean isPole(int tile, int side) {
    return layout.seams().isPole(patch(tile), turned(tile, side) % 4);
  }

  /** A face's side must be a pole as a whole, or nowhere. */
  private void pairIfAlike(int first, int second) {
    if (degree(first, 0) == degree(second, 0)
        && degree(first, 1) == degree(second, 1)
        && isRational(first) == isRational(second)
        && isPole(first, 1) == isPole(second, 3)
        && isPole(first, 3) == isPole(second, 1)) {
      mates[first] = second;
      mates[second] = first;
    }
  }
}
