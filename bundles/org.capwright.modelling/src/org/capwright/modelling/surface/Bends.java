package org.capwright.modelling.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.LeastSquares;
import org.capwright.surfacing.scheme.LiveSurface;

/** The mean curvature around some nodes, at four points of each patch, as they are lifted. */
final class Bends {
  /** The samples lie at these parameters, counter-clockwise like a patch's corners. */
  private static final double[] U = {0.25, 0.75, 0.75, 0.25};

  private static final double[] V = {0.25, 0.25, 0.75, 0.75};

  /** Holds back lifts that hardly change the curvature, such as a whole ball's growth. */
  private static final double DAMPING = 0.01;

  private final ControlMesh mesh;
  private final LiveSurface live;
  private final SurfaceEvaluator evaluator;
  private final int[] nodes;
  private final double[][] normals;
  private final double edge;
  private double damping;

  /** Neighbouring samples, each numbered 4 times its patch plus its place. */
  private final List<int[]> pairs = new ArrayList<>();

  Bends(ControlMesh mesh, LiveSurface live, int[] nodes) {
    this.mesh = mesh;
    this.live = live;
    this.nodes = nodes;
    evaluator = live.surface().evaluator();
    normals = IntStream.of(nodes).mapToObj(n -> Picked.normal(mesh, n)).toArray(double[][]::new);
    edge =
        IntStream.of(nodes)
            .mapToDouble(node -> Picked.length(mesh, mesh.topology().nodeCorner(node)))
            .average()
            .orElseThrow();
    damping = DAMPING / (edge * edge);
    var reached = new BitSet();
    IntStream.of(nodes).flatMap(node -> IntStream.of(live.patchesOf(node))).forEach(reached::set);
    reached.stream()
        .flatMap(patch -> IntStream.range(4 * patch, 4 * patch + 4))
        .forEach(sample -> pairs.add(new int[] {sample, sample / 4 * 4 + (sample + 1) % 4}));
    live.patches().ifPresent(patches -> pairAcross(patches.seams(), reached));
  }

  double unevenness() {
    return pairs.stream().mapToDouble(pair -> Math.pow(at(pair[0]) - at(pair[1]), 2)).sum();
  }

  /** Tells whether the curvature differs by no more than rounding. */
  boolean isEven() {
    return edge * Math.sqrt(unevenness() / pairs.size()) < 1e-9;
  }

  /** Puts each node so far from where it started, and returns the places. */
  Map<Integer, double[]> lift(double[] lifts) {
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (int k = 0; k < nodes.length; k++) {
      places.put(nodes[k], place(k, lifts[k]));
    }
    live.move(nodes, places.values().stream().flatMapToDouble(Arrays::stream).toArray());
    return places;
  }

  /**
   * Returns a Gauss–Newton step from the present lifts, damped until none exceeds a limit. That
   * gives up the long waves, which are the shape, before the short ones.
   */
  double[] step(double[] lifts, double limit, Progress progress) {
    Map<Integer, Double> present = new HashMap<>();
    Map<Integer, Map<Integer, Double>> slopes = new HashMap<>();
    pairs.forEach(pair -> IntStream.of(pair).forEach(s -> present.computeIfAbsent(s, this::at)));
    double nudge = 1e-6 * edge;
    for (int k = 0; k < nodes.length; k++) {
      progress.report((double) k / nodes.length);
      int[] node = {nodes[k]};
      for (int patch : live.move(node, place(k, lifts[k] + nudge))) {
        for (int sample = 4 * patch; sample < 4 * patch + 4; sample++) {
          double now = at(sample);
          slopes
              .computeIfAbsent(sample, any -> new HashMap<>())
              .put(k, (now - present.getOrDefault(sample, now)) / nudge);
        }
      }
      live.move(node, place(k, lifts[k]));
    }
    for (; ; damping *= 1.4) {
      double[] step = equations(present, slopes, lifts).solve(progress.part(1, 1));
      if (IntStream.range(0, step.length).noneMatch(k -> Math.abs(lifts[k] + step[k]) > limit)) {
        return step;
      }
    }
  }

  private LeastSquares equations(
      Map<Integer, Double> present, Map<Integer, Map<Integer, Double>> slopes, double[] lifts) {
    var equations = new LeastSquares(nodes.length);
    for (int[] pair : pairs) {
      Map<Integer, Double> row = new HashMap<>(slopes.getOrDefault(pair[0], Map.of()));
      slopes.getOrDefault(pair[1], Map.of()).forEach((k, by) -> row.merge(k, -by, Double::sum));
      equations.add(
          row.keySet().stream().mapToInt(Integer::intValue).toArray(),
          row.values().stream().mapToDouble(Double::doubleValue).toArray(),
          present.get(pair[1]) - present.get(pair[0]));
    }
    for (int k = 0; k < nodes.length; k++) {
      equations.add(new int[] {k}, new double[] {damping}, -damping * lifts[k]);
    }
    return equations;
  }

  private void pairAcross(Seams seams, BitSet reached) {
    for (int seam = 0; seam < seams.count(); seam++) {
      int use = 2 * seam;
      boolean isSmooth = !seams.isBorder(seam) && !seams.isSharp(seam) && !seams.isPole(seam);
      if (isSmooth && (reached.get(seams.patch(use)) || reached.get(seams.patch(use + 1)))) {
        pairs.add(new int[] {beside(seams, use, 0.25), beside(seams, use + 1, 0.75)});
        pairs.add(new int[] {beside(seams, use, 0.75), beside(seams, use + 1, 0.25)});
      }
    }
  }

  private static int beside(Seams seams, int use, double share) {
    double along = seams.from(use) + share * (seams.to(use) - seams.from(use));
    return 4 * seams.patch(use) + (seams.side(use) + (along < 0.5 ? 0 : 1)) % 4;
  }

  private double[] place(int rank, double lift) {
    return Vectors.plus(mesh.position(nodes[rank]), lift, normals[rank]);
  }

  private double at(int sample) {
    double mean = evaluator.evaluate(sample / 4, U[sample % 4], V[sample % 4]).meanCurvature();
    return Double.isFinite(mean) ? mean : 0;
  }
}
