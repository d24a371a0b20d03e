package org.capwright.gpt;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.gpt.atlas.Atlas;
import org.capwright.gpt.atlas.Atlas.Join;
import org.capwright.gpt.atlas.Atlas.Stretch;
import org.capwright.gpt.atlas.Atlas.Tip;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;

/**
 * Makes the fits of an {@link Atlas} meet. A join is one cubic spline, with knots at the vertices
 * that both its sides have; a vertex of one side alone takes its data from that. A smooth join
 * shares the derivative across it in the same way, up to a constant factor.
 */
final class Sewing {
  final List<SquareFit> squares;
  private final List<Join> joins;
  private final List<Tip> tips;

  /** For each join, how much longer the derivatives across it are on its second side. */
  private final double[] ratios;

  private List<Seam> seams = List.of();

  /** A join, on the cells as they now are. */
  record Seam(Rim first, Rim second, boolean isSharp) {
    List<Rim> rims() {
      return List.of(first, second);
    }

    Double[] knots() {
      var shared = new TreeSet<>(first.vertices.keySet());
      shared.retainAll(second.vertices.keySet());
      return shared.toArray(Double[]::new);
    }
  }

  /** A part of a join between two knots, where one side may have several cells. */
  private record Span(Rim fine, Rim coarse, double from, double to) {
    Collection<Integer> cells() {
      return fine.cells.subMap(from, to).values();
    }
  }

  /** A vertex inside a join: its rim, its s there, and the nearest knots before and after it. */
  record Stitch(Seam seam, double ratio, Rim rim, double s, double from, double to) {
    /** Makes both sides follow the vertex, or if it is no knot, puts it back on the join. */
    void pull() {
      Rim mate = rim == seam.first ? seam.second : seam.first;
      boolean isKnot = mate.vertices.containsKey(s);
      for (int item = 0; item < (seam.isSharp ? 2 : 4); item += 2) {
        double factor = item == 0 ? 1 : rim == seam.first ? ratio : 1 / ratio;
        if (isKnot) {
          mate.set(s, item, Vectors.times(factor, rim.get(s, item)));
          mate.set(s, item + 1, Vectors.times(factor, rim.get(s, item + 1)));
          for (Rim each : seam.rims()) {
            fillSpan(each, item, from, s);
            fillSpan(each, item, s, to);
          }
        } else {
          fillSpan(rim, item, from, to);
        }
      }
    }

    int[] moved(Rim side) {
      return side.vertices.subMap(from, false, to, false).values().stream()
          .mapToInt(k -> k)
          .toArray();
    }
  }

  Sewing(List<SquareFit> squares, List<Join> joins, List<Tip> tips) {
    this.squares = squares;
    this.joins = joins;
    this.tips = tips;
    for (Join join : joins) {
      for (Stretch stretch : List.of(join.first(), join.second())) {
        squares.get(stretch.chart()).requireVertex(place(stretch.from()));
        squares.get(stretch.chart()).requireVertex(place(stretch.to()));
      }
    }
    tips.stream()
        .collect(groupingBy(Tip::chart, mapping(Tip::place, toList())))
        .forEach((chart, places) -> requireTips(squares.get(chart), places));
    squares.forEach(SquareFit::sample);
    ratios = joins.stream().map(this::seam).mapToDouble(Sewing::ratio).toArray();
  }

  /** Works out the data of all vertices. */
  void interpolate() {
    squares.forEach(SquareFit::sample);
    tips.forEach(this::dropDerivatives);
    seams = joins.stream().map(this::seam).toList();
    for (int k = 0; k < seams.size(); k++) {
      share(seams.get(k), 0, 1);
      if (!seams.get(k).isSharp) {
        share(seams.get(k), 2, ratios[k]);
      }
    }
    squares.forEach(square -> new Junctions(square.data).solveAll());
  }

  /** A marked cell inherits the error of a larger one across a join, so that is split instead. */
  void markAcross() {
    List<Span> uneven = new ArrayList<>();
    for (Seam seam : seams) {
      Double[] knots = seam.knots();
      for (int k = 1; k < knots.length; k++) {
        uneven.add(new Span(seam.first, seam.second, knots[k - 1], knots[k]));
        uneven.add(new Span(seam.second, seam.first, knots[k - 1], knots[k]));
      }
    }
    uneven.removeIf(
        span ->
            span.cells().size() < 2
                || span.cells().stream().noneMatch(span.fine.square.strays::get));
    uneven.forEach(span -> span.cells().forEach(span.fine.square.strays::clear));
    uneven.forEach(span -> span.coarse.square.mark(span.coarse.use(span.from, span.to).cell()));
  }

  /** Returns the vertices that shape a patch, but for tips and the ends of smooth joins. */
  List<Handle> handlesOf(Handle.Patch patch) {
    SquareFit square = patch.square();
    return square
        .sourcesOf(patch.cell())
        .flatMap(vertex -> withKnots(square, vertex))
        .distinct()
        .filter(
            vertex -> !isTip(square, vertex) && endingAt(square, vertex).allMatch(Seam::isSharp))
        .mapToObj(
            vertex ->
                new Handle(
                    square,
                    vertex,
                    stitchAt(square, vertex),
                    endingAt(square, vertex).findAny().isPresent()))
        .toList();
  }

  private IntStream withKnots(SquareFit square, int vertex) {
    return stitchAt(square, vertex)
        .filter(at -> at.seam.rims().stream().anyMatch(rim -> !rim.vertices.containsKey(at.s)))
        .map(at -> IntStream.of(vertex, at.rim.vertexAt(at.from), at.rim.vertexAt(at.to)))
        .orElse(IntStream.of(vertex));
  }

  private boolean isTip(SquareFit square, int vertex) {
    return tips.stream()
        .anyMatch(
            tip ->
                squares.get(tip.chart()) == square
                    && place(tip.place()).equals(square.places.get(vertex)));
  }

  private Stream<Seam> endingAt(SquareFit square, int vertex) {
    return seams.stream()
        .filter(
            seam ->
                seam.rims().stream().anyMatch(rim -> rim.square == square && rim.endsAt(vertex)));
  }

  private Optional<Stitch> stitchAt(SquareFit square, int vertex) {
    for (int k = 0; k < seams.size(); k++) {
      Seam seam = seams.get(k);
      for (Rim rim : seam.rims()) {
        if (rim.square == square && rim.hasInside(vertex)) {
          double s = rim.parameter(vertex);
          var knots = new TreeSet<>(List.of(seam.knots()));
          return Optional.of(
              new Stitch(
                  seam,
                  ratios[k],
                  rim,
                  s,
                  knots.headSet(s).last(),
                  knots.tailSet(s, false).first()));
        }
      }
    }
    return Optional.empty();
  }

  PatchSurface surface() {
    List<PatchSurface> parts =
        squares.stream().map(square -> CellMap.surface(square.data, Progress.NONE)).toList();
    return parts.size() == 1 && seams.isEmpty() ? parts.get(0) : SewnSquares.of(parts, seams);
  }

  /** A cell's side between two tips would have no derivative across it, so a vertex parts them. */
  private static void requireTips(SquareFit square, List<Double> places) {
    List<Double> sorted = places.stream().sorted().toList();
    double before = sorted.get(sorted.size() - 1) - 4;
    for (double place : sorted) {
      square.requireVertex(place(place));
      if (place - before <= 1.0 / SquareFit.FIRST_CELLS) {
        square.requireVertex(place((place + before) / 2 + 4));
      }
      before = place;
    }
  }

  private Seam seam(Join join) {
    return new Seam(
        new Rim(squares.get(join.first().chart()), join.first(), false),
        new Rim(squares.get(join.second().chart()), join.second(), true),
        join.isSharp());
  }

  private void dropDerivatives(Tip tip) {
    SquareFit square = squares.get(tip.chart());
    int vertex = square.places.indexOf(place(tip.place()));
    Arrays.fill(square.data.values, square.data.at(vertex, 1), square.data.at(vertex, 4), 0);
  }

  /** Makes an item and the next, its derivative along the join, the same on both sides. */
  private static void share(Seam seam, int item, double ratio) {
    Double[] knots = seam.knots();
    for (double s : knots) {
      double share = item == 0 ? 0.5 : shareOfSecond(seam, s, ratio);
      for (int each = item; each < item + 2; each++) {
        double[] second = Vectors.times(1 / ratio, seam.second.get(s, each));
        double[] mean = Vectors.between(seam.first.get(s, each), second, share);
        seam.first.set(s, each, mean);
        seam.second.set(s, each, Vectors.times(ratio, mean));
      }
    }
    for (Rim rim : seam.rims()) {
      for (int k = 1; k < knots.length; k++) {
        fillSpan(rim, item, knots[k - 1], knots[k]);
      }
    }
  }

  private static double ratio(Seam seam) {
    double ratio = meanSlope(seam.second) / meanSlope(seam.first);
    return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
  }

  private static double meanSlope(Rim rim) {
    return rim.vertices.keySet().stream()
        .mapToDouble(s -> Vectors.length(rim.get(s, 2)))
        .average()
        .orElseThrow();
  }

  /**
   * The shorter derivative across a join counts for more: a cell folds if it gets too long a one.
   */
  private static double shareOfSecond(Seam seam, double s, double ratio) {
    double first = Vectors.length(seam.first.get(s, 2));
    double second = Vectors.length(seam.second.get(s, 2)) / ratio;
    return first + second == 0 ? 0.5 : first * first / (first * first + second * second);
  }

  /** Puts the vertices within a span on the cubic between its ends. */
  private static void fillSpan(Rim rim, int item, double from, double to) {
    double width = to - from;
    double[] start = rim.get(from, item);
    double[] end = rim.get(to, item);
    double[] second = Vectors.plus(start, width / 3, rim.get(from, item + 1));
    double[] third = Vectors.plus(end, -width / 3, rim.get(to, item + 1));
    for (double s : rim.vertices.subMap(from, false, to, false).keySet()) {
      double t = (s - from) / width;
      double[] middle = Vectors.between(second, third, t);
      double[] left = Vectors.between(Vectors.between(start, second, t), middle, t);
      double[] right = Vectors.between(middle, Vectors.between(third, end, t), t);
      rim.set(s, item, Vectors.between(left, right, t));
      rim.set(s, item + 1, Vectors.times(3 / width, Vectors.minus(right, left)));
    }
  }

  private static Tiling.Place place(double onRim) {
    double[] at = Atlas.onRim(onRim);
    return new Tiling.Place(at[0], at[1]);
  }
}
