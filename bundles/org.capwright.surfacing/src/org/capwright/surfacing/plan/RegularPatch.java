package org.capwright.surfacing.plan;

import org.capwright.kernel.map.Rule;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;

/** The Bézier form of a uniform bicubic B-spline patch, in a third of its stencils' operations. */
final class RegularPatch extends Rule {
  static final Cover COVER = Cover.of(StencilPatch.ofBSpline((x, y) -> Stencil.of(4 * x + y)));
  static final Rule RULE = new RegularPatch();

  private static final double SIXTH = 1.0 / 6;

  private RegularPatch() {
    super(16, 16);
  }

  /** Converts the columns of the net, and then the rows of that. */
  @Override
  public void apply(double[] points, int[] inputs, int from, double[] target, int at) {
    for (int x = 0; x < 4; x++) {
      int a = 3 * inputs[from + 4 * x];
      int b = 3 * inputs[from + 4 * x + 1];
      int c = 3 * inputs[from + 4 * x + 2];
      int d = 3 * inputs[from + 4 * x + 3];
      int to = at + 12 * x;
      convert(points[a], points[b], points[c], points[d], target, to, 3);
      convert(points[a + 1], points[b + 1], points[c + 1], points[d + 1], target, to + 1, 3);
      convert(points[a + 2], points[b + 2], points[c + 2], points[d + 2], target, to + 2, 3);
    }
    for (int place = 0; place < 12; place++) {
      int k = at + place;
      convert(target[k], target[k + 12], target[k + 24], target[k + 36], target, k, 12);
    }
  }

  @Override
  public void addWeights(int output, double factor, double[] sums) {
    COVER.stencils().rule().addWeights(output, factor, sums);
  }

  private static void convert(
      double a, double b, double c, double d, double[] target, int to, int stride) {
    double halfStep = (c - b) * SIXTH;
    double step = halfStep + halfStep;
    target[to] = b + ((a - b) * SIXTH + halfStep);
    target[to + stride] = b + step;
    target[to + 2 * stride] = c - step;
    target[to + 3 * stride] = c + ((d - c) * SIXTH - halfStep);
  }
}
