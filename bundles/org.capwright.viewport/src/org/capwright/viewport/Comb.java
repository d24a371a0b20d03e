package org.capwright.viewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/**
 * Teeth along curves, as long as the curvature is large and pointing away from its centre, and the
 * line through their tips.
 */
final class Comb {
  private static final double TEETH_PER_DIAGONAL = 110;
  private static final double MOST_TEETH = 5000;
  private static final double WIDEST_FAN = 3;
  private static final double COVERED_LENGTH = 0.97;

  // As shares of the model's size.
  private static final double USUAL_TOOTH = 0.07;
  private static final double LONGEST_TOOTH = 0.14;

  /** The root and the tip of each tooth. */
  final List<double[]> teeth = new ArrayList<>();

  /** The ends of each piece of the line through the tips. */
  final List<double[]> rim = new ArrayList<>();

  private final SurfaceEvaluator evaluator;
  private final Bend bend;
  private final double scale;
  private final double longest;

  /** The curvature vector of a curve at a point of one of its arcs. */
  @FunctionalInterface
  interface Bend {
    double[] at(Arc arc, SurfacePoint point);
  }

  /**
   * Takes the model's size, the length of a tooth at a curvature of 1, and the user's factor for
   * all teeth.
   */
  Comb(
      Surface surface,
      List<List<Arc>> curves,
      Bend bend,
      double size,
      double scale,
      double factor) {
    evaluator = surface.evaluator();
    this.bend = bend;
    this.scale = factor * scale;
    longest = factor * LONGEST_TOOTH * size;
    double total = curves.stream().flatMap(List::stream).mapToDouble(Arc::length).sum();
    curves.forEach(
        curve ->
            add(
                curve.stream().flatMap(Arc::thirds).toList(),
                Math.max(size / TEETH_PER_DIAGONAL, total / MOST_TEETH)));
  }

  /** Returns the scale at which the teeth along most of the curves' length are easy to read. */
  static double usualScale(Surface surface, List<List<Arc>> curves, Bend bend, double size) {
    record Piece(double curvature, double length) {}
    SurfaceEvaluator evaluator = surface.evaluator();
    List<Piece> pieces =
        curves.stream()
            .flatMap(List::stream)
            .map(
                arc ->
                    new Piece(
                        Vectors.length(
                            curvature(arc, arc.from().towards(arc.to(), 0.5), bend, evaluator)),
                        arc.length()))
            .filter(piece -> Double.isFinite(piece.curvature))
            .sorted(Comparator.comparingDouble(Piece::curvature))
            .toList();
    double left = COVERED_LENGTH * pieces.stream().mapToDouble(Piece::length).sum();
    // Without a floor, a straight line would show its rounding error.
    double usual = 0.05 / size;
    for (int k = 0; k < pieces.size() && left > 0; k++) {
      usual = Math.max(usual, pieces.get(k).curvature);
      left -= pieces.get(k).length;
    }
    return USUAL_TOOTH * size / usual;
  }

  private static double[] curvature(
      Arc arc, Arc.Station at, Bend bend, SurfaceEvaluator evaluator) {
    return bend.at(
        arc,
        evaluator.evaluate(
            arc.patch(), Math.min(1, Math.max(0, at.u())), Math.min(1, Math.max(0, at.v()))));
  }

  private void add(List<Arc> curve, double wantedSpacing) {
    // Teeth stand closer where they fan out.
    double[] rooms = new double[curve.size()];
    double[] last = {};
    for (int k = 0; k < rooms.length; k++) {
      Arc arc = curve.get(k);
      // Each arc has the curvature of its own patch, so a jump at a seam shows as a step.
      double[] first = tip(arc, arc.from());
      rim.addAll(last.length > 0 ? List.of(last, first) : List.of());
      last = tip(arc, arc.to());
      rim.addAll(List.of(first, last));
      rooms[k] = Math.max(arc.length(), Vectors.distance(first, last) / WIDEST_FAN);
    }
    double room = Arrays.stream(rooms).sum();
    double spacing = room / Math.max(1, Math.rint(room / wantedSpacing));
    double due = spacing / 2;
    for (int k = 0; k < rooms.length; k++) {
      Arc arc = curve.get(k);
      for (; due < rooms[k]; due += spacing) {
        Arc.Station root = arc.from().towards(arc.to(), due / rooms[k]);
        teeth.addAll(List.of(root.point(), tip(arc, root)));
      }
      due -= rooms[k];
    }
  }

  private double[] tip(Arc arc, Arc.Station root) {
    double[] curvature = curvature(arc, root, bend, evaluator);
    double size = Vectors.length(curvature);
    return size > 0 && Double.isFinite(size)
        ? Vectors.plus(root.point(), -Math.min(scale, longest / size), curvature)
        : root.point();
  }
}
