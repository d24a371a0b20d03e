package org.capwright.caps;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.CurvedBorder;
import org.capwright.surfacing.construction.Fairing;
import org.capwright.surfacing.construction.Layout;
import org.capwright.surfacing.construction.RegionBorder;
import org.capwright.surfacing.construction.SplineSpace;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * Fills a four-sided hole in a B-spline surface with one C² tensor-product spline, although its
 * opposite sides have different numbers of edges.
 *
 * <p>Each side runs evenly over the unit square's. It is crossed at a speed that goes from the
 * number of edges on the side before it to the number on the side after, along a ramp that is flat
 * to second order at both ends. So the corners agree by themselves, and a ramp costs degree 9. The
 * inner coefficients minimise the layout energy.
 */
final class HoleCap {
  /** A ramp needs so many spans, and so do three layers of coefficients from either end. */
  private static final int FEWEST_SPANS = 3;

  /** Beyond this, deriving the stencils would take over a second. */
  private static final int MOST_COEFFICIENTS = 3600;

  private static final double[] X = {1, 0};
  private static final double[] Y = {0, 1};

  private final IdealHole ideal;
  private final RegionBorder border;
  private final SplineSpace alongU;
  private final SplineSpace alongV;

  HoleCap(IdealHole ideal) {
    this.ideal = ideal;
    border = ideal.border();
    alongU = space(0);
    alongV = space(1);
  }

  /** Tells whether a hole with such sides can be filled. */
  static boolean fits(RegionBorder border) {
    int coefficients = 1;
    for (int side = 0; side < 2; side++) {
      int own = border.edges(side);
      int opposite = border.edges(side + 2);
      if (hasRamp(border, side) && Math.min(own, opposite) < FEWEST_SPANS) {
        return false;
      }
      int spans =
          own + opposite - BigInteger.valueOf(own).gcd(BigInteger.valueOf(opposite)).intValue();
      coefficients *= 3 + spans * (hasRamp(border, side) ? 7 : 1);
    }
    return coefficients <= MOST_COEFFICIENTS;
  }

  Cover derive() {
    Map<List<Integer>, Stencil> rim = rim();
    Map<List<Double>, Layout> rectangles = new HashMap<>();
    List<StencilPatch> flat =
        fairest(2, rim, ideal.places(), piece -> rectangle(piece, rectangles));
    List<StencilPatch> patches =
        fairest(
            border.inputCount(),
            rim,
            stencil -> stencil,
            piece -> Layout.of(flat.get(piece), X, Y));
    Cover.Builder cover = border.newCover();
    for (int piece = 0; piece < patches.size(); piece++) {
      int x = piece / alongV.spanCount();
      int y = piece % alongV.spanCount();
      cover.add(
          patches.get(piece),
          alongU.start(x),
          alongV.start(y),
          alongU.start(x + 1),
          alongV.start(y + 1));
    }
    return cover.build();
  }

  private static boolean hasRamp(RegionBorder border, int side) {
    return border.edges((side + 1) % 4) != border.edges((side + 3) % 4);
  }

  private SplineSpace space(int side) {
    int own = border.edges(side);
    int opposite = border.edges(side + 2);
    int finest = Math.max(own, opposite);
    return new SplineSpace(
        hasRamp(border, side) ? 9 : 3, 2, own, opposite, finest < FEWEST_SPANS ? 4 : finest);
  }

  /** Returns the three outer layers of B-spline coefficients, by their places. */
  private Map<List<Integer>, Stencil> rim() {
    Map<List<Integer>, Stencil> rim = new HashMap<>();
    for (int side = 0; side < 4; side++) {
      SplineSpace along = side % 2 == 0 ? alongU : alongV;
      SplineSpace across = side % 2 == 0 ? alongV : alongU;
      List<List<StencilCurve>> edges = crossed(side).stream().map(across::layers).toList();
      for (int depth = 0; depth < 3; depth++) {
        int layer = depth;
        List<Stencil> row =
            along.coefficients(edges.stream().map(edge -> edge.get(layer)).toList());
        for (int k = 0; k < row.size(); k++) {
          rim.put(place(side, k, depth), row.get(k));
        }
      }
    }
    return rim;
  }

  private List<Integer> place(int side, int along, int depth) {
    int right = alongU.size() - 1;
    int top = alongV.size() - 1;
    return switch (side) {
      case 0 -> List.of(along, depth);
      case 1 -> List.of(right - depth, along);
      case 2 -> List.of(right - along, top - depth);
      default -> List.of(depth, top - along);
    };
  }

  /** Returns the border at each edge of a side, with derivatives per unit of the whole hole. */
  private List<CurvedBorder> crossed(int side) {
    List<CurvedBorder> edges = border.along(side);
    int count = edges.size();
    double from = border.edges((side + 3) % 4);
    double to = border.edges((side + 1) % 4);
    if (from == to) {
      return edges.stream().map(edge -> edge.crossedAt(from)).toList();
    }
    var spans = new SplineSpace(3, 2, count);
    IntFunction<Stencil> ramp =
        k ->
            Stencil.ofWeights(from + (to - from) * Math.min(Math.max(k - 2.0, 0) / (count - 2), 1));
    List<CurvedBorder> crossed = new ArrayList<>();
    for (int edge = 0; edge < count; edge++) {
      StencilCurve speed = spans.curve(edge, ramp);
      crossed.add(
          edges
              .get(edge)
              .crossedAt(
                  IntStream.rangeClosed(0, 3).mapToDouble(k -> speed.get(k).sum()).toArray()));
    }
    return crossed;
  }

  /** Returns the pieces, column by column, with the least energy over their layouts. */
  private List<StencilPatch> fairest(
      int inputCount,
      Map<List<Integer>, Stencil> rim,
      UnaryOperator<Stencil> given,
      IntFunction<Layout> layouts) {
    var fairing = new Fairing(inputCount);
    var net = new Stencil[alongU.size()][alongV.size()];
    for (int i = 0; i < net.length; i++) {
      for (int j = 0; j < net[i].length; j++) {
        Stencil known = rim.get(List.of(i, j));
        net[i][j] = known == null ? fairing.unknown() : given.apply(known);
      }
    }
    List<StencilPatch> open = pieces((i, j) -> net[i][j]);
    for (int piece = 0; piece < open.size(); piece++) {
      fairing.minimise(open.get(piece), layouts.apply(piece));
    }
    UnaryOperator<Stencil> best = fairing.solve();
    for (Stencil[] column : net) {
      Arrays.setAll(column, j -> best.apply(column[j]));
    }
    return pieces((i, j) -> net[i][j]);
  }

  private List<StencilPatch> pieces(StencilPatch.Grid net) {
    List<List<StencilCurve>> strips =
        IntStream.range(0, alongV.spanCount())
            .mapToObj(
                y ->
                    IntStream.range(0, alongU.size())
                        .mapToObj(i -> alongV.curve(y, j -> net.at(i, j)))
                        .toList())
            .toList();
    return IntStream.range(0, alongU.spanCount())
        .boxed()
        .flatMap(x -> strips.stream().map(strip -> alongU.patch(x, strip)))
        .toList();
  }

  private Layout rectangle(int piece, Map<List<Double>, Layout> known) {
    int x = piece / alongV.spanCount();
    int y = piece % alongV.spanCount();
    double width =
        (alongU.start(x + 1) - alongU.start(x)) * Math.max(border.bottom(), border.top());
    double height =
        (alongV.start(y + 1) - alongV.start(y)) * Math.max(border.left(), border.right());
    return known.computeIfAbsent(
        List.of(Math.rint(1e9 * width), Math.rint(1e9 * height)),
        size -> Layout.rectangle(width, height));
  }
}
