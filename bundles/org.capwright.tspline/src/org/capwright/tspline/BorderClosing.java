package org.capwright.tspline;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Box;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Vectors;
import org.capwright.tspline.patches.Gaps;
import org.eclipse.jdt.annotation.Nullable;

/** Closes the gaps of one imported surface: between opposite borders, and around its poles. */
final class BorderClosing {
  private static final double SAME_WEIGHT = 1e-4;

  private final BSplineSurface surface;
  private final double[] points;
  private final double @Nullable [] weights;
  private final double near;
  private final Gaps gaps;

  private BorderClosing(BSplineSurface surface, double tolerance) {
    this.surface = surface;
    points = surface.points().clone();
    double[] given = surface.weights();
    weights = given == null ? null : given.clone();
    double size = Box.around(points, 0, points.length / 3).diagonal();
    near = Math.min(Gaps.OF_SIDE * size, Math.max(tolerance, Gaps.NEAR * size));
    gaps = new Gaps(size, tolerance);
  }

  /** Returns the surface with borders that meet within a tolerance made to meet exactly. */
  static BSplineSurface of(BSplineSurface given, double tolerance, Consumer<String> notes) {
    var closing = new BorderClosing(given.clamped(), tolerance);
    closing.join(0, 2);
    closing.join(3, 1);
    IntStream.range(0, 4).forEach(closing::collapse);
    closing.gaps.tell(notes);
    return new BSplineSurface(
        given.name(), closing.surface.u(), closing.surface.v(), closing.points, closing.weights);
  }

  private void join(int side, int opposite) {
    int[] first = along(side);
    int[] last = along(opposite);
    double[] known = weights;
    double gap = 0;
    for (int k = 0; k < first.length; k++) {
      int mate = last[last.length - 1 - k];
      gap = Math.max(gap, Vectors.distance(point(first[k]), point(mate)));
      if (known != null && Math.abs(known[mate] / known[first[k]] - 1) > SAME_WEIGHT) {
        return;
      }
    }
    // The borders of a narrow strip are near each other too, but it does not go away between them.
    if (gap <= Math.min(near, Gaps.OF_SIDE * width(side))
        && gaps.add(gap, () -> "between opposite borders")) {
      for (int k = 0; k < first.length; k++) {
        int mate = last[last.length - 1 - k];
        System.arraycopy(points, 3 * first[k], points, 3 * mate, 3);
        if (known != null) {
          known[mate] = known[first[k]];
        }
      }
    }
  }

  private void collapse(int side) {
    int[] numbers = along(side);
    double[] first = point(numbers[0]);
    double spread =
        IntStream.of(numbers).mapToDouble(k -> Vectors.distance(point(k), first)).max().orElse(0);
    if (spread <= Math.min(near, Gaps.OF_SIDE * width((side + 1) % 4))
        && gaps.add(spread, () -> "at a pole")) {
      IntStream.of(numbers).forEach(k -> System.arraycopy(first, 0, points, 3 * k, 3));
    }
  }

  /** Returns how far the net gets from a side, along the lines that start there. */
  private double width(int side) {
    int[] starts = along(side);
    int rows = (side % 2 == 0 ? surface.v() : surface.u()).functionCount();
    double width = 0;
    for (int row = 1; row < rows; row++) {
      for (int k = 0; k < starts.length; k++) {
        width = Math.max(width, Vectors.distance(point(starts[k]), point(number(side, k, row))));
      }
    }
    return width;
  }

  private int[] along(int side) {
    int count = (side % 2 == 0 ? surface.u() : surface.v()).functionCount();
    return IntStream.range(0, count).map(k -> number(side, k, 0)).toArray();
  }

  private int number(int side, int along, int inward) {
    return Seams.coefficient(
        surface.u().functionCount() - 1, surface.v().functionCount() - 1, side, along, inward);
  }

  private double[] point(int number) {
    return Arrays.copyOfRange(points, 3 * number, 3 * number + 3);
  }
}
