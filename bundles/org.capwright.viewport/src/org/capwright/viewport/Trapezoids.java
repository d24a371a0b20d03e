package org.capwright.viewport;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.capwright.kernel.support.Vectors;

/**
 * Fills what closed curves in a plane wind around, in strips between the levels of their points.
 */
final class Trapezoids {
  private final double[][] axes;
  private final double[] origin;
  private final List<Edge> edges;

  /**
   * A piece of a curve in the plane's coordinates, from its lower end. The turn is 1 if it runs
   * upwards.
   */
  private record Edge(double[] low, double[] high, int turn) {
    double at(double level) {
      return low[0] + (level - low[1]) / (high[1] - low[1]) * (high[0] - low[0]);
    }
  }

  Trapezoids(SectionPlane plane, List<Arc> arcs) {
    axes = plane.axes();
    origin = Vectors.times(plane.offset(), plane.normal());
    edges =
        arcs.stream()
            .map(arc -> edge(arc, axes))
            .sorted(Comparator.comparingDouble(edge -> edge.low[1]))
            .toList();
  }

  /** Tells whether a point of the plane is in the filling. */
  boolean covers(double[] point) {
    double across = Vectors.dot(point, axes[0]);
    double level = Vectors.dot(point, axes[1]);
    return edges.stream()
            .filter(edge -> edge.low[1] <= level && level < edge.high[1] && edge.at(level) < across)
            .mapToInt(Edge::turn)
            .sum()
        != 0;
  }

  /** Returns x, y and z of three corners for each triangle. */
  List<double[]> triangles() {
    Deque<Edge> waiting = new ArrayDeque<>(edges);
    double[] levels =
        waiting.stream()
            .flatMapToDouble(edge -> DoubleStream.of(edge.low[1], edge.high[1]))
            .sorted()
            .distinct()
            .toArray();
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
