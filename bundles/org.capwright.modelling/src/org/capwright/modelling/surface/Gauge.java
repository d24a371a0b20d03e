package org.capwright.modelling.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.modelling.fitting.SurfaceFit;

/** Collects how far a wall is off, and tells the places where the curvature allows no better. */
final class Gauge {
  /** The share of the radius of curvature from which on an offset is too sharp for a spline. */
  private static final double TIGHT = 0.8;

  private static final int STATIONS = 4;

  private final double wall;
  private final List<Reading> readings = new ArrayList<>();

  /** By what share the wall is off at a point. */
  record Reading(double[] point, double error, boolean isTight) {}

  Gauge(double wall) {
    this.wall = wall;
  }

  /** Takes in one side. Its error counts as if the other side, if fitted too, had as much. */
  void add(PatchSurface sheet, double distance, PatchSurface side, List<SurfaceFit.Miss> misses) {
    double share = Math.abs(distance);
    var locator = new SurfaceLocator(side);
    Set<List<Long>> tightCells = new HashSet<>();
    // The offset of a tight bend is everywhere far enough from the sheet, but not the other way.
    for (double[] point : tightPoints(sheet, distance)) {
      double gap = locator.closest(point).orElseThrow().distance();
      readings.add(new Reading(point, Math.abs(gap - share) / share, true));
      for (int k = 0; k < 27; k++) {
        tightCells.add(
            cell(
                Vectors.plus(point, 2 * wall, new double[] {k % 3 - 1, k / 3 % 3 - 1, k / 9 - 1})));
      }
    }
    for (SurfaceFit.Miss miss : misses.stream().filter(at -> !at.isOfEdge()).toList()) {
      readings.add(
          new Reading(
              miss.point(), miss.distance() / share, tightCells.contains(cell(miss.point()))));
    }
  }

  double worst() {
    return readings.stream().mapToDouble(Reading::error).max().orElse(0);
  }

  /** Returns the worst error that a finer mesh could mend. */
  double worstAvoidable() {
    return readings.stream().filter(at -> !at.isTight).mapToDouble(Reading::error).max().orElse(0);
  }

  /** Returns the points at which the wall is off by more than a share, the worst first. */
  List<double[]> beyond(double error) {
    return readings.stream()
        .filter(at -> at.error > error)
        .sorted(Comparator.comparingDouble(at -> -at.error))
        .map(Reading::point)
        .toList();
  }

  /** Tells whether most of a surface bends too sharply for an offset. */
  static boolean isHopeless(PatchSurface sheet, double distance) {
    return 2 * tightPoints(sheet, TIGHT * distance).size()
        > STATIONS * STATIONS * sheet.patchCount();
  }

  boolean isMostlyOff() {
    return 2 * beyond(0.25).size() > readings.size();
  }

  private static List<double[]> tightPoints(PatchSurface sheet, double distance) {
    SurfaceEvaluator evaluator = sheet.evaluator();
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < STATIONS * STATIONS * sheet.patchCount(); k++) {
      double u = 0.02 + 0.96 * (k % STATIONS) / (STATIONS - 1);
      double v = 0.02 + 0.96 * (k / STATIONS % STATIONS) / (STATIONS - 1);
      SurfacePoint at = evaluator.evaluate(k / (STATIONS * STATIONS), u, v);
      if (Math.min(distance * at.maxCurvature(), distance * at.minCurvature()) < -TIGHT) {
        points.add(at.position());
      }
    }
    return points;
  }

  private List<Long> cell(double[] point) {
    return DoubleStream.of(point).mapToObj(x -> Math.round(x / (2 * wall))).toList();
  }
}
