package org.capwright.surfacing.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.support.Blossom;

/**
 * The splines on [0, 1] with a given degree, smoothness and breaks, by their B-spline coefficients.
 * A cap that is built from those is smooth inside without a single constraint. Immutable.
 */
public final class SplineSpace {
  private final int degree;
  private final double[] breaks;
  private final double[] knots;

  /** The Bézier form of each span, with the B-spline coefficients as inputs. */
  private final List<StencilCurve> spans = new ArrayList<>();

  /**
   * Makes the space whose breaks cut [0, 1] evenly into each of the given numbers of parts. So it
   * looks the same from both ends.
   *
   * @param smoothness how many derivatives are continuous at a break; less than the degree
   */
  public SplineSpace(int degree, int smoothness, int... parts) {
    this.degree = degree;
    breaks =
        IntStream.of(parts)
            .boxed()
            .flatMapToDouble(
                count -> IntStream.rangeClosed(0, count).mapToDouble(k -> (double) k / count))
            .sorted()
            .distinct()
            .toArray();
    knots = KnotVector.clamped(degree, degree - smoothness, breaks).knots();
    for (int span = 0; span < breaks.length - 1; span++) {
      spans.add(extract(span, span * (degree - smoothness)));
    }
  }

  /** Returns the number of B-spline coefficients. */
  public int size() {
    return knots.length - degree - 1;
  }

  /** Returns the number of polynomial pieces. */
  public int spanCount() {
    return spans.size();
  }

  /** Returns where a span starts; for the number of spans that is 1. */
  public double start(int span) {
    return breaks[span];
  }

  /** Returns one span of the spline with the given coefficients, as a Bézier curve. */
  public StencilCurve curve(int span, IntFunction<Stencil> coefficient) {
    return spans.get(span).map(shares -> shares.substituted(coefficient));
  }

  /**
   * Returns one span along u of the spline whose coefficients are curves along v, of one degree.
   */
  public StencilPatch patch(int span, List<StencilCurve> coefficients) {
    List<StencilCurve> rows =
        IntStream.rangeClosed(0, coefficients.get(0).degree())
            .mapToObj(j -> curve(span, i -> coefficients.get(i).get(j)))
            .toList();
    return StencilPatch.of(degree, rows.size() - 1, (i, j) -> rows.get(j).get(i));
  }

  /** Returns the coefficients of a spline of this space that is given in pieces of equal length. */
  public List<Stencil> coefficients(List<StencilCurve> pieces) {
    List<StencilCurve> raised = pieces.stream().map(piece -> piece.raised(degree)).toList();
    List<Stencil> coefficients = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      double[] inner =
          Arrays.stream(knots, k + 1, k + 1 + degree).map(t -> t * pieces.size()).toArray();
      int piece = Math.min((int) (Arrays.stream(inner).sum() / degree), pieces.size() - 1);
      coefficients.add(
          raised
              .get(piece)
              .sum(Blossom.ofBezier(Arrays.stream(inner).map(t -> t - piece).toArray())));
    }
    return coefficients;
  }

  /**
   * Returns the first three coefficients of the splines that start across a border, as curves along
   * it, all of one degree.
   */
  public List<StencilCurve> layers(CurvedBorder border) {
    double first = knots[degree + 1];
    double second = knots[degree + 2];
    StencilCurve third =
        border
            .edge()
            .plus((first + second) / degree, border.inward())
            .plus(first * second / (degree * (degree - 1)), border.bend());
    return List.of(
        border.edge().raised(third.degree()),
        border.edge().plus(first / degree, border.inward()).raised(third.degree()),
        third);
  }

  /**
   * Returns the patch of each span between two borders, which run along v at u = 0 and u = 1.
   *
   * @throws IllegalStateException unless the space has the six coefficients that they decide
   */
  public List<StencilPatch> between(CurvedBorder start, CurvedBorder end) {
    if (size() != 6) {
      throw new IllegalStateException("Two borders decide 6 coefficients, not " + size());
    }
    List<StencilCurve> layers = new ArrayList<>(layers(start));
    layers(end).forEach(layer -> layers.add(3, layer));
    int degreeV = Math.max(layers.get(0).degree(), layers.get(5).degree());
    layers.replaceAll(layer -> layer.raised(degreeV));
    return IntStream.range(0, spanCount()).mapToObj(span -> patch(span, layers)).toList();
  }

  /** Takes the number of the first coefficient that has a say in the span. */
  private StencilCurve extract(int span, int first) {
    return StencilCurve.of(
        degree,
        i -> {
          double[] at = Blossom.arguments(degree, breaks[span], breaks[span + 1], i);
          double[] weights = new double[size()];
          System.arraycopy(
              Blossom.ofSpan(knots, degree, first + degree, at, 0), 0, weights, first, degree + 1);
          return Stencil.ofWeights(weights);
        });
  }
}
