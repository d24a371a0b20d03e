package org.capwright.modelling.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;
import org.capwright.modelling.Picked;
import org.capwright.surfacing.scheme.LiveSurface;

/**
 * Moves nodes until the surface over some faces lies on a {@link Target}. Each round pulls sample
 * points towards the target's tangent planes, so they may slide. Weak springs along the edges
 * settle how far.
 */
public final class SurfaceFit {
  private static final int ROUNDS = 5;
  private static final int SPREADING_ROUNDS = 1;

  /** Further steps would mostly slide the nodes along the surface. */
  private static final int STEPS_IN_A_ROUND = 120;

  private static final double[] FITTED_AT = {0.11, 0.5, 0.89};
  private static final double[] MEASURED_AT = {0.01, 0.3, 0.5, 0.7, 0.99};
  private static final double SPRING = 0.02;

  /** The rounds end when one moves the nodes by less than this share of the first. */
  private static final double SETTLED = 0.03;

  private final ControlMesh mesh;
  private final LiveSurface live;
  private final SurfaceEvaluator evaluator;
  private final Region region;
  private final int[] patches;
  private final Target target;

  /** How far a point of the surface lies from the target. */
  public record Miss(int face, double[] point, double distance, boolean isOfEdge) {}

  private enum Place {
    INSIDE,
    CREASE,
    BORDER
  }

  private record Sample(int patch, double u, double v, Place place) {}

  /** Takes a mesh with a surface of its own, which {@link #fit} will move. */
  public SurfaceFit(ControlMesh mesh, LiveSurface live, int[] faces, Target target) {
    this.mesh = mesh;
    this.live = live;
    this.target = target;
    evaluator = live.surface().evaluator();
    region = new Region(mesh.topology(), faces);
    patches = Patches.of(live.surface(), faces);
  }

  /**
   * Returns new places for the free nodes.
   *
   * @param relaxed where each node would be if no spring were stretched
   * @throws InputException if the surface is not linear in its nodes
   */
  public Map<Integer, double[]> fit(int[] free, IntFunction<double[]> relaxed, Progress progress) {
    CoefficientMap map = live.map().orElseThrow(Patches::unsuited);
    List<Sample> samples = samples(FITTED_AT);
    List<SparseRow> rows = samples.stream().map(at -> map.pointRow(at.patch, at.u, at.v)).toList();
    int[] samplesOfFace = new int[mesh.topology().faceCount()];
    samples.forEach(sample -> samplesOfFace[live.surface().face(sample.patch)]++);
    double[][] positions = new double[mesh.topology().nodeCount()][];
    Arrays.setAll(positions, mesh::position);
    Map<Integer, double[]> places = Map.of();
    double firstMove = 0;
    double move = 1;
    for (int round = 0; round < ROUNDS && move > SETTLED * firstMove; round++) {
      Progress share = progress.part((double) round / ROUNDS, (round + 1.0) / ROUNDS);
      var fit = new NodeFit(node -> positions[node], free);
      for (int k = 0; k < samples.size(); k++) {
        share.report(0.5 * k / samples.size());
        SparseRow row = rows.get(k);
        double weight =
            (isAtMitre(samples.get(k)) ? target.mitreWeight() : 1)
                * Math.sqrt(1.0 / samplesOfFace[live.surface().face(samples.get(k).patch)]);
        foot(samples.get(k), target::quickFoot)
            .ifPresent(foot -> fit.pullToPlane(row, foot.point(), foot.normal(), weight));
      }
      // Once the nodes are spread, springs that stayed stretched would only bend the result.
      addSprings(fit, round < SPREADING_ROUNDS ? relaxed : node -> positions[node]);
      places = fit.solve(STEPS_IN_A_ROUND, share.part(0.5, 1));
      move =
          places.entrySet().stream()
              .mapToDouble(to -> Vectors.distance(positions[to.getKey()], to.getValue()))
              .max()
              .orElse(0);
      firstMove = round == 0 ? move : firstMove;
      places.forEach((node, place) -> positions[node] = place);
      live.move(free, places.values().stream().flatMapToDouble(Arrays::stream).toArray());
    }
    return places;
  }

  /** Measures the surface as it is now, mostly at other points than those that are fitted. */
  public List<Miss> misses(Progress progress) {
    List<Miss> misses = new ArrayList<>();
    List<Sample> samples = samples(MEASURED_AT);
    for (Sample sample : samples) {
      progress.report((double) misses.size() / samples.size());
      double[] point = evaluator.evaluate(sample.patch, sample.u, sample.v).position();
      // One full search in each patch finds where another part of the shape comes nearer.
      foot(sample, sample.u == 0.5 && sample.v == 0.5 ? target::foot : target::quickFoot)
          .ifPresent(
              at ->
                  misses.add(
                      new Miss(
                          live.surface().face(sample.patch),
                          point,
                          at.distance(point),
                          sample.place != Place.INSIDE)));
    }
    return misses;
  }

  /** Returns the greatest of the {@link #misses}. */
  public double worstMiss(Progress progress) {
    return misses(progress).stream().mapToDouble(Miss::distance).max().orElse(0);
  }

  private Optional<Target.Foot> foot(Sample sample, Target inside) {
    SurfacePoint at = evaluator.evaluate(sample.patch, sample.u, sample.v);
    return sample.place == Place.INSIDE
        ? Optional.of(inside.foot(at.position(), at.normal()))
        : target.edgeFoot(at.position(), at.normal(), sample.place == Place.BORDER);
  }

  private boolean isAtMitre(Sample sample) {
    Seams seams = live.patches().orElseThrow().seams();
    return sample.place == Place.BORDER
        && IntStream.range(0, seams.loopSize(sample.patch))
            .map(k -> seams.loopUse(sample.patch, k) / 2)
            .anyMatch(seam -> seams.isSharp(seam) && !seams.isBorder(seam));
  }

  /** A short edge is stiffer, so that it takes no more than its share of a stretch. */
  private void addSprings(NodeFit fit, IntFunction<double[]> relaxed) {
    Topology topology = mesh.topology();
    int[] edges = region.corners().map(topology::edge).distinct().toArray();
    double usual =
        IntStream.of(edges).mapToDouble(at -> Picked.length(mesh, at)).average().orElse(0);
    for (int edge : edges) {
      SparseRow row = NodeFit.edge(topology.node(edge), topology.endNode(edge));
      double[] rest = NodeFit.sum(row, relaxed);
      double length = Math.max(Vectors.length(rest), 0.01 * usual);
      fit.pull(row, rest, length > 0 ? SPRING * Math.sqrt(usual / length) : SPRING);
    }
  }

  private List<Sample> samples(double[] stations) {
    Seams seams = live.patches().orElseThrow(Patches::unsuited).seams();
    List<Sample> samples = new ArrayList<>();
    for (int patch : patches) {
      for (double u : stations) {
        for (double v : stations) {
          samples.add(new Sample(patch, u, v, Place.INSIDE));
        }
      }
      for (int k = 0; k < seams.loopSize(patch); k++) {
        int use = seams.loopUse(patch, k);
        if (seams.isBorder(use / 2) || seams.isSharp(use / 2)) {
          Place place = seams.isBorder(use / 2) ? Place.BORDER : Place.CREASE;
          int side = seams.side(use);
          DoubleStream.of(stations)
              .map(share -> seams.from(use) + share * (seams.to(use) - seams.from(use)))
              .forEach(
                  t -> samples.add(new Sample(patch, Seams.u(side, t), Seams.v(side, t), place)));
        }
      }
    }
    return samples;
  }
}
