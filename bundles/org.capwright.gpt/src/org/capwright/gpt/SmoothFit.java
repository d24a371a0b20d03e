package org.capwright.gpt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.capwright.gpt.AdaptiveInterpolation.Shape;

/** Fits a shape with smooth parameters: it takes its derivatives, and measures at equal ones. */
final class SmoothFit extends SquareFit {
  /** The step of a finite difference, as a share of the cells around the vertex. */
  private static final double STEP = 1.0 / 16;

  private final Map<Tiling.Place, double[]> known = new HashMap<>();

  /** The vertices that take secants for their tangents. */
  private final Set<Tiling.Place> gentle = new HashSet<>();

  SmoothFit(Shape shape, Cell domain, List<double[]> checks) {
    super(shape, domain, checks);
  }

  /** Tries gentler tangents before it marks a cell. */
  @Override
  boolean unfold(int[] folding) {
    var chosen = new HashSet<Tiling.Place>();
    for (int cell : folding) {
      List<Tiling.Place> steep =
          sourcesOf(cell).mapToObj(places::get).filter(place -> !gentle.contains(place)).toList();
      chosen.addAll(steep);
      if (steep.isEmpty()) {
        mark(cell);
      }
    }
    return gentle.addAll(chosen) || !strays.isEmpty();
  }

  @Override
  double[] dataAt(Tiling.Place place, double size) {
    var differences = new Differences(this::position);
    return gentle.contains(place)
        ? differences.secants(place, size / 2)
        : known.computeIfAbsent(place, at -> differences.derivatives(place, STEP * size, false));
  }

  @Override
  double deviation(Cell cell, double[] net, double tolerance) {
    return samplesIn(cell).stream()
        .mapToDouble(
            at -> Nets.distanceBound(Nets.position(net, at[0], at[1]), position(cell, at), 3))
        .max()
        .orElseThrow();
  }
}
