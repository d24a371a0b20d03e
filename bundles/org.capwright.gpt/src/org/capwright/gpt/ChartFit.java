package org.capwright.gpt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.gpt.atlas.Atlas;
import org.capwright.gpt.atlas.Atlas.Stretch;

/** Fits a chart, whose parameters are rough: it takes secants, and lets points slide. */
final class ChartFit extends SquareFit {
  /**
   * As a share of the cells around a vertex: the slope at one point says little of a whole cell.
   */
  private static final double STEP = 0.4;

  /** Where the surface goes on smoothly beyond the square. */
  private final List<Stretch> smoothRims;

  private final Map<Probe, double[]> known = new HashMap<>();

  /** A vertex, and the size of the cells around it. */
  private record Probe(Tiling.Place place, double size) {}

  ChartFit(Atlas atlas, int chart) {
    super(
        atlas.charts().get(chart).shape(),
        new Cell(0, 0, 1, 1),
        atlas.charts().get(chart).checks());
    smoothRims =
        atlas.joins().stream()
            .filter(join -> !join.isSharp())
            .flatMap(join -> Stream.of(join.first(), join.second()))
            .filter(rim -> rim.chart() == chart)
            .toList();
  }

  /** The smaller cells can be untangled within the tolerance. The others keep their data. */
  @Override
  boolean unfold(int[] folding) {
    for (int vertex : IntStream.range(0, places.size()).filter(data.mesh::isBasis).toArray()) {
      known.put(
          new Probe(places.get(vertex), smallestAround(vertex)),
          Arrays.copyOfRange(data.values, data.at(vertex, 0), data.at(vertex, 4)));
    }
    IntStream.of(folding).forEach(this::mark);
    return !strays.isEmpty();
  }

  /** The error may be a slide that is too far for the small cell. */
  @Override
  boolean waitsForLargerNeighbour() {
    return true;
  }

  @Override
  double[] dataAt(Tiling.Place place, double size) {
    return known.computeIfAbsent(
        new Probe(place, size),
        at -> new Differences(this::position).derivatives(place, STEP * size, true));
  }

  /** Stops at the first sample that is beyond the tolerance. */
  @Override
  double deviation(Cell cell, double[] net, double tolerance) {
    var sliding = new Sliding(net, side -> isCurve(cell, side));
    double worst = 0;
    for (double[] at : samplesIn(cell)) {
      double[] exact = position(cell, at);
      double distance = Nets.distanceBound(Nets.position(net, at[0], at[1]), exact, 3);
      if (distance > worst) {
        worst = Math.max(worst, Math.min(distance, sliding.distance(exact, at)));
      }
      if (worst > tolerance) {
        break;
      }
    }
    return worst;
  }

  /** Tells whether a side of a cell lies on a crease or the border. */
  private boolean isCurve(Cell cell, int side) {
    double[] depths = {cell.v0(), 1 - cell.u1(), 1 - cell.v1(), cell.u0()};
    double place = side + depths[(side + 3) % 4];
    return depths[side] == 0
        && smoothRims.stream().noneMatch(rim -> rim.from() <= place && place < rim.to());
  }
}
