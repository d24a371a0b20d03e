package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.capwright.mesh.Sharpness;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;
import org.capwright.surfacing.refine.EvenCreases;

/**
 * The exact limit of Catmull–Clark steps on a quad with {@link EvenCreases}: the tensor product of
 * two cubic splines, whose knots halve their distance to a crease once for each step of sharpness.
 * So the patches are strips along the creases, and a CAD face needs only more knots for them.
 *
 * <p>One step is no tensor product: where two creases cross and use up their sharpness together,
 * the node is blended by the mean of the two fractions. That offset is added as one more B-spline.
 */
final class CreasedQuad {
  /** A curve's inputs are its four nodes, and then the offsets of the two inner ones. */
  private static final int FIRST_OFFSET = 4;

  private record Span(StencilCurve curve, double from, double to) {}

  private CreasedQuad() {}

  /** Returns the cover, whose inputs are the quad's 4×4 net. */
  static Cover cover(EvenCreases creases) {
    double[] acrossU = {creases.left(), creases.right()};
    double[] acrossV = {creases.bottom(), creases.top()};
    StencilPatch inputs =
        StencilPatch.of(
            5,
            5,
            (x, y) -> {
              if (x < FIRST_OFFSET || y < FIRST_OFFSET) {
                return x < FIRST_OFFSET && y < FIRST_OFFSET ? node(x, y) : Stencil.ZERO;
              }
              int i = x - FIRST_OFFSET;
              int j = y - FIRST_OFFSET;
              return offset(1 + i, 1 + j, acrossU[i], acrossV[j]);
            });
    Cover.Builder cover = Cover.forQuad();
    List<Span> rows = spans(acrossV);
    for (Span u : spans(acrossU)) {
      StencilPatch strip = inputs.mapRows(row -> apply(u.curve, row));
      for (Span v : rows) {
        cover.add(strip.mapColumns(column -> apply(v.curve, column)), u.from, v.from, u.to, v.to);
      }
    }
    return cover.build();
  }

  private static List<Span> spans(double[] sharpness) {
    List<Span> spans = new ArrayList<>();
    addSpans(Stencil::of, sharpness[0], sharpness[1], 0, 1, spans);
    return spans;
  }

  /** Subdivides a segment with four nodes until neither of the inner two is sharp. */
  private static void addSpans(
      IntFunction<Stencil> node, double start, double end, double from, double to, List<Span> out) {
    if (start == 0 && end == 0) {
      out.add(new Span(StencilCurve.ofBSpline(node), from, to));
      return;
    }
    Stencil[] fine = {
      node.apply(0).towards(node.apply(1), 0.5),
      refined(node, 1, start),
      node.apply(1).towards(node.apply(2), 0.5),
      refined(node, 2, end),
      node.apply(2).towards(node.apply(3), 0.5)
    };
    double middle = (from + to) / 2;
    addSpans(k -> fine[k], Sharpness.refined(start), 0, from, middle, out);
    addSpans(k -> fine[k + 1], 0, Sharpness.refined(end), middle, to, out);
  }

  private static Stencil refined(IntFunction<Stencil> node, int index, double sharpness) {
    Stencil moved = node.apply(index).plus(Math.max(0, 1 - sharpness), smoothing(node, index));
    return sharpness > 0 && sharpness <= 1
        ? moved.plus(Stencil.of(FIRST_OFFSET + index - 1))
        : moved;
  }

  /** Returns how far the smooth rule moves a node of a curve. */
  private static Stencil smoothing(IntFunction<Stencil> node, int index) {
    return node.apply(index - 1)
        .plus(node.apply(index + 1))
        .plus(-2, node.apply(index))
        .times(0.125);
  }

  /** Returns what the last sharp step adds to the tensor product at a node of the net. */
  private static Stencil offset(int x, int y, double acrossU, double acrossV) {
    double steps = Math.ceil(acrossU);
    if (steps == 0 || steps != Math.ceil(acrossV)) {
      return Stencil.ZERO;
    }
    double smoothU = steps - acrossU;
    double smoothV = steps - acrossV;
    double mean = (smoothU + smoothV) / 2;
    // Each of the sharp steps before has halved the second differences at the node.
    double scale = Math.pow(0.5, steps - 1);
    IntFunction<Stencil> alongU = row -> smoothing(i -> node(i, row), x);
    return alongU
        .apply(y)
        .times(scale * (mean - smoothU))
        .plus(scale * (mean - smoothV), smoothing(j -> node(x, j), y))
        .plus(scale * scale * (mean - smoothU * smoothV), smoothing(alongU, y));
  }

  private static Stencil node(int x, int y) {
    return Stencil.of(4 * x + y);
  }

  private static StencilCurve apply(StencilCurve weights, StencilCurve inputs) {
    return weights.map(
        row -> {
          Stencil sum = Stencil.ZERO;
          for (int k = 0; k <= inputs.degree(); k++) {
            sum = sum.plus(row.weight(k), inputs.get(k));
          }
          return sum;
        });
  }
}
