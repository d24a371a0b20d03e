package org.capwright.io.cad;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.support.Blossom;

/** Turns a block of patches into one B-spline surface of the same shape, over the unit square. */
final class BlockSpline {
  /** How far a Bézier coefficient may move, as a share of the largest coordinate. */
  private static final double EXACT = 1e-13;

  /** A control point's row or column, as a sum of those of one tile. */
  private record Source(int span, double[] shares) {}

  private final Tiles tiles;
  private final Block block;
  private final int first;

  /** The homogeneous coefficients of each tile, by its place along u and along v. */
  private final double[][][] nets;

  private BlockSpline(Tiles tiles, Block block) {
    this.tiles = tiles;
    this.block = block;
    first = block.tiles()[0][0];
    nets = new double[block.size(0)][block.size(1)][];
    int rows = tiles.degree(first, 1) + 1;
    for (int k = 0; k < nets.length; k++) {
      int[] column = block.tiles()[k];
      Arrays.setAll(nets[k], place -> tiles.homogeneous(column[place], rows));
    }
  }

  static BSplineSurface of(Tiles tiles, Block block) {
    int first = block.tiles()[0][0];
    if (block.size(0) * block.size(1) == 1 && first % 4 == 0) {
      return tiles.asSpline(Tiles.patch(first));
    }
    var spline = new BlockSpline(tiles, block);
    BSplineSurface pieces = spline.withSmoothness(0);
    // Dropping knots extrapolates, which very uneven intervals could make inexact.
    for (int order = 2; order > 0 && block.size(0) * block.size(1) > 1; order--) {
      BSplineSurface smooth = spline.withSmoothness(order);
      double[] points = smooth.over(pieces.u(), pieces.v()).points();
      if (IntStream.range(0, points.length)
          .allMatch(k -> Math.abs(points[k] - pieces.points()[k]) <= EXACT * tiles.reach())) {
        return smooth;
      }
    }
    return pieces;
  }

  private BSplineSurface withSmoothness(int order) {
    KnotVector u = knots(0, order);
    KnotVector v = knots(1, order);
    Source[] columns = sources(u);
    Source[] rows = sources(v);
    double[] weights = new double[columns.length * rows.length];
    double[] points = new double[3 * weights.length];
    boolean rational = tiles.isRational(first);
    for (int k = 0; k < weights.length; k++) {
      double[] sum = sum(columns[k / rows.length], rows[k % rows.length]);
      weights[k] = rational ? sum[3] : 1;
      for (int axis = 0; axis < 3; axis++) {
        points[3 * k + axis] = sum[axis] / weights[k];
      }
    }
    if (order > 0 && rational && Arrays.stream(weights).anyMatch(weight -> !(weight > 0))) {
      return withSmoothness(order - 1);
    }
    return new BSplineSurface(name(), u, v, points, rational ? weights : null);
  }

  private String name() {
    PatchLayout layout = tiles.layout();
    int last = block.tiles()[block.size(0) - 1][block.size(1) - 1];
    String name = layout.name(Tiles.patch(first));
    return last == first ? name : name + ".." + layout.name(Tiles.patch(last));
  }

  private KnotVector knots(int axis, int order) {
    int degree = tiles.degree(first, axis);
    double[] breaks = block.breaks(axis);
    DoubleStream.Builder knots = DoubleStream.builder();
    for (int k = 0; k < breaks.length; k++) {
      int smoothness = k == 0 || k == breaks.length - 1 ? -1 : Math.min(order, degree - 1);
      if (smoothness == 2 && !isTwiceSmooth(axis, k)) {
        smoothness = 1;
      }
      for (int copy = smoothness; copy < degree; copy++) {
        knots.add(breaks[k]);
      }
    }
    return new KnotVector(degree, knots.build().toArray());
  }

  private boolean isTwiceSmooth(int axis, int line) {
    double ratio = block.intervals()[axis][line] / block.intervals()[axis][line - 1];
    return IntStream.range(0, block.size(1 - axis))
        .map(k -> axis == 0 ? block.tiles()[line - 1][k] : block.tiles()[k][line - 1])
        .allMatch(tile -> tiles.isSmooth(tile, axis + 1, ratio, 2));
  }

  /** Any span under a function gives its coefficient; the best one extrapolates least. */
  private static Source[] sources(KnotVector basis) {
    double[] breaks = basis.breaks();
    Source[] sources = new Source[basis.functionCount()];
    for (int function = 0; function < sources.length; function++) {
      double least = Double.POSITIVE_INFINITY;
      int span = Arrays.binarySearch(breaks, basis.knot(function));
      for (; breaks[span] < basis.knot(function + basis.degree() + 1); span++) {
        double[] shares = blossom(basis, function, breaks[span], breaks[span + 1]);
        double growth = 0;
        for (double share : shares) {
          growth += Math.abs(share);
        }
        if (growth < least) {
          least = growth;
          sources[function] = new Source(span, shares);
        }
      }
    }
    return sources;
  }

  /** Returns the shares of a Bézier segment's coefficients in that of a B-spline. */
  private static double[] blossom(KnotVector basis, int function, double start, double end) {
    double[] arguments = new double[basis.degree()];
    Arrays.setAll(arguments, k -> (basis.knot(function + 1 + k) - start) / (end - start));
    return Blossom.ofBezier(arguments);
  }

  private double[] sum(Source column, Source row) {
    double[] net = nets[column.span][row.span];
    double[] sum = new double[4];
    for (int i = 0; i < column.shares.length; i++) {
      for (int j = 0; column.shares[i] != 0 && j < row.shares.length; j++) {
        double share = column.shares[i] * row.shares[j];
        for (int component = 0; share != 0 && component < 4; component++) {
          sum[component] += share * net[4 * (j * column.shares.length + i) + component];
        }
      }
    }
    return sum;
  }
}
