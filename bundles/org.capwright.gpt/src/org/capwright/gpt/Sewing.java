package org.capwright.gpt;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.capwright.gpt.Atlas.Join;
import org.capwright.gpt.Atlas.Stretch;
import org.capwright.gpt.Atlas.Tip;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;

/**
 * Makes the fits of an {@link Atlas} meet. A join is one cubic spline, with knots at the vertices
 * that both its sides have; a vertex of one side alone takes its data from that. A smooth join
 * shares the derivative across it in the same way.
 */
final class Sewing {
  final List<SquareFit> squares;
  private final List<Join> joins;
  private final List<Tip> tips;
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
    tips.forEach(tip -> squares.get(tip.chart()).requireVertex(place(tip.place())));
  }

  /** Works out the data of all vertices. */
  void interpolate() {
    squares.forEach(SquareFit::sample);
    tips.forEach(this::dropDerivatives);
    seams = joins.stream().map(this::seam).toList();
    for (Seam seam : seams) {
      share(seam, 0);
      if (!seam.isSharp) {
        share(seam, 2);
      }
    }
    squares.forEach(square -> new Junctions(square.data).solveAll());
  }

  /** A marked cell inherits the error of a larger one across a join, so that is marked too. */
  void markAcross() {
    for (Seam seam : seams) {
      Double[] knots = seam.knots();
      for (int k = 1; k < knots.length; k++) {
        markLarger(seam.first, seam.second, knots[k - 1], knots[k]);
        markLarger(seam.second, seam.first, knots[k - 1], knots[k]);
      }
    }
  }

  PatchSurface surface() {
    List<PatchSurface> parts =
        squares.stream().map(square -> CellMap.surface(square.data, Progress.NONE)).toList();
    return parts.size() == 1 && seams.isEmpty() ? parts.get(0) : SewnSquares.of(parts, seams);
  }

  private static void markLarger(Rim fine, Rim coarse, double from, double to) {
    Collection<Integer> cells = fine.cells.subMap(from, to).values();
    if (cells.size() > 1 && cells.stream().anyMatch(fine.square.strays::get)) {
      coarse.square.mark(coarse.use(from, to).cell());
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
  private static void share(Seam seam, int item) {
    Double[] knots = seam.knots();
    for (double s : knots) {
      for (int each = item; each < item + 2; each++) {
        double[] mean = Vectors.between(seam.first.get(s, each), seam.second.get(s, each), 0.5);
        seam.first.set(s, each, mean);
        seam.second.set(s, each, mean);
      }
    }
    for (Rim rim : seam.rims()) {
      for (int k = 1; k < knots.length; k++) {
        fillSpan(rim, item, knots[k - 1], knots[k]);
      }
    }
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
