package org.capwright.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.kernel.support.Workers;

/** How far a surface and a scan lie from each other. */
public final class Deviation {
  private static final int SPREAD = 20_000;

  private final Distances toSurface;
  private final Distances toScan;
  private final boolean isCloud;
  private final Map<Integer, Miss> farthestOfFace = new TreeMap<>();
  private final Map<Integer, Double> worstOfFace = new HashMap<>();

  /**
   * The distances one way. The means are by area, or for the points of a cloud by their number.
   *
   * @param farthest x, y and z of the point that has the largest
   */
  public record Distances(double largest, double mean, double rms, double[] farthest) {}

  /**
   * One point's distance.
   *
   * @param distance NaN if it has nothing to be compared with
   * @param avoidable the same, less what is due to the scan's {@link Fringe}
   */
  private record Miss(double[] point, int face, double distance, double avoidable, double weight) {}

  /**
   * Measures from all points of the scan and others spread over its faces, and from a fine grid on
   * each patch. Where the surface spans a hole in a mesh it has no distance.
   */
  public Deviation(Scan scan, PatchSurface surface, Progress progress) {
    isCloud = scan.mesh().isEmpty();
    double length = surface.hull().diagonal() / 150;
    var cells = new Cells(surface, face -> length);
    var locator = new SurfaceLocator(surface);
    List<Scan.Probe> spread = scan.spread(SPREAD);
    toSurface =
        measure(
            surface,
            spread.size() + scan.pointCount(),
            (k, evaluator) -> {
              boolean isSpread = k < spread.size();
              double[] point = (isSpread ? spread.get(k) : scan.point(k - spread.size())).point();
              double weight = isSpread || isCloud ? 1 : 0;
              Cells.Foot foot = cells.foot(point, new double[3], 0, evaluator).orElseThrow();
              double distance =
                  foot.isInside()
                      ? Vectors.distance(point, foot.point())
                      : locator.closest(point).orElseThrow().distance();
              return new Miss(
                  point, cells.face(foot.cell()), distance, distance - scan.slack(point), weight);
            },
            progress.part(0, 0.6));
    toScan =
        measure(
            surface,
            cells.count() + cells.vertices().size(),
            (k, evaluator) -> {
              boolean isCentre = k < cells.count();
              Cells.Spot spot =
                  isCentre ? cells.centre(k) : cells.vertices().get(k - cells.count());
              return fromSurface(
                  scan,
                  spot.on(evaluator),
                  surface.face(spot.patch()),
                  isCentre ? cells.area(k) : 0);
            },
            progress.part(0.6, 1));
  }

  /** Returns the distances from the scan to the surface. */
  public Distances toSurface() {
    return toSurface;
  }

  /** Returns those from the surface to the scan; for a cloud they include its spacing. */
  public Distances toScan() {
    return toScan;
  }

  /** Returns the way that a tolerance is held against: the worse, but for a cloud the first. */
  public Distances worse() {
    return isCloud || toSurface.largest >= toScan.largest ? toSurface : toScan;
  }

  /** Returns the largest distance that refinement can lessen. */
  double avoidable() {
    return worstOfFace.values().stream().mapToDouble(distance -> distance).max().orElse(0);
  }

  /** Returns the same for one control face. */
  double at(int face) {
    return worstOfFace.getOrDefault(face, 0.0);
  }

  /** Returns, for each control face that has one, the scan's farthest point beyond a distance. */
  List<Scan.Probe> missed(double distance) {
    return farthestOfFace.values().stream()
        .filter(miss -> miss.avoidable > distance)
        .map(miss -> new Scan.Probe(miss.point, new double[3]))
        .toList();
  }

  private static Miss fromSurface(Scan scan, SurfacePoint at, int face, double weight) {
    double[] point = at.position();
    Scan.Nearest hit = scan.nearest(point);
    return new Miss(
        point, face, hit.isOnBorder() ? Double.NaN : hit.distance(), hit.distance(), weight);
  }

  private Distances measure(
      PatchSurface surface,
      int count,
      BiFunction<Integer, SurfaceEvaluator, Miss> gauge,
      Progress progress) {
    var misses = new Miss[count];
    Workers.run(
        count,
        () -> {
          SurfaceEvaluator evaluator = surface.evaluator();
          return k -> misses[k] = gauge.apply(k, evaluator);
        },
        progress);
    boolean isFromScan = worstOfFace.isEmpty();
    var worst = new Miss(misses[0].point, 0, 0, 0, 0);
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (Miss miss : misses) {
      if (!Double.isNaN(miss.distance)) {
        worst = miss.distance > worst.distance ? miss : worst;
        total += miss.weight;
        sum += miss.weight * miss.distance;
        squares += miss.weight * miss.distance * miss.distance;
        worstOfFace.merge(miss.face, isFromScan || !isCloud ? miss.avoidable : 0, Math::max);
        if (isFromScan) {
          farthestOfFace.merge(
              miss.face, miss, (old, next) -> next.avoidable > old.avoidable ? next : old);
        }
      }
    }
    return new Distances(worst.distance, sum / total, Math.sqrt(squares / total), worst.point);
  }
}
