package org.capwright.gpt;

import java.util.LinkedHashMap;
import java.util.Map;
import org.capwright.gpt.AdaptiveInterpolation.Shape;

/** Remembers a shape's latest points: cells share samples, and untangling asks for them often. */
final class RecentPoints implements Shape {
  private static final int MOST = 4096;

  private final Shape shape;
  private final Map<Tiling.Place, double[]> points = new LinkedHashMap<>();

  RecentPoints(Shape shape) {
    this.shape = shape;
  }

  void forget() {
    points.clear();
  }

  @Override
  public double[] position(double u, double v) {
    if (points.size() > MOST) {
      points.remove(points.keySet().iterator().next());
    }
    return points.computeIfAbsent(new Tiling.Place(u, v), any -> shape.position(u, v).clone());
  }
}
