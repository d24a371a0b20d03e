package org.capwright.viewport;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.capwright.kernel.support.Vectors;

/**
 * Fills what closed curves in a plane wind around, in strips between the levels of their points.
 */
final class Trapezoids {
  /**
   * A piece of a curve in the plane's coordinates, from its lower end. The turn is 1 if it runs
   * upwards.
   */
  private record Edge(double[] low, double[] high, int turn) {
    double at(double level) {
      return low[0] + (level - low[1]) / (high[1] - low[1]) * (high[0] - low[0]);
    }
  }

  private Trapezoids() {}

  /** Returns x, y and z of three corners for each triangle. */
  static List<double[]> fill(SectionPlane plane, List<Arc> arcs) {
    double[][] axes = plane.axes();
    Deque<Edge> waiting =
        arcs.stream()
            .map(arc -> edge(arc, axes))
            .sorted(Comparator.comparingDouble(edge -> edge.low[1]))
            .collect(Collectors.toCollection(ArrayDeque::new));
    double[] levels =
        waiting.stream()
            .flatMapToDouble(edge -> DoubleStream.of(edge.low[1], edge.high[1]))
            .sorted()
            .distinct()
            .toArray();
    double[] origin = Vectors.times(plane.offset(), plane.normal());
    List<Edge> active = new ArrayList<>();
    List<double[]> corners = new ArrayList<>();
    for (int strip = 1; strip < levels.length; strip++) {
      double bottom = levels[strip - 1];
      double top = levels[strip];
      while (!waiting.isEmpty() && waiting.getFirst().low[1] <= bottom) {
        active.add(waiting.remove());
      }
      active.removeIf(edge -> edge.high[1] <= bottom);
      active.sort(Comparator.comparingDouble(edge -> edge.at((bottom + top) / 2)));
      int winding = 0;
      for (int k = 1; k < active.size(); k++) {
        winding += active.get(k - 1).turn;
        for (int corner : winding == 0 ? new int[0] : new int[] {0, 1, 2, 2, 1, 3}) {
          double level = corner < 2 ? bottom : top;
          double across = active.get(k - 1 + corner % 2).at(level);
          corners.add(Vectors.plus(Vectors.plus(origin, across, axes[0]), level, axes[1]));
        }
      }
    }
    return corners;
  }

  private static Edge edge(Arc arc, double[][] axes) {
    double[] from = {
      Vectors.dot(arc.from().point(), axes[0]), Vectors.dot(arc.from().point(), axes[1])
    };
    double[] to = {Vectors.dot(arc.to().point(), axes[0]), Vectors.dot(arc.to().point(), axes[1])};
    return from[1] < to[1] ? new Edge(from, to, 1) : new Edge(to, from, -1);
  }
}
