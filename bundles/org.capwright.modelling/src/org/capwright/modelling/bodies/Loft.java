package org.capwright.modelling.bodies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.NodeFit;

/** Makes a body whose surface runs through the curves of some chains of edges. */
public final class Loft implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    return Profile.fields(work, Field.count("segments", "Segments between two", 2, 1, 50));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    List<Profile> profiles = Profile.given(work, values);
    if (profiles.size() < 2) {
      throw new EditException(
          "Draw two or more curves, or select chains of edges, in the order of the loft");
    }
    if (profiles.stream().map(Profile::isClosed).distinct().count() > 1) {
      throw new EditException("The curves must be all open or all closed");
    }
    int most = profiles.stream().mapToInt(profile -> profile.points().length).max().orElseThrow();
    List<Resampled> matched =
        profiles.stream().map(profile -> Resampled.of(profile, most)).toList();
    List<Profile> aligned = new ArrayList<>();
    for (Resampled next : matched) {
      aligned.add(
          aligned.isEmpty()
              ? next.profile()
              : aligned(next.profile(), aligned.get(aligned.size() - 1)));
    }
    IntPredicate creased = at -> aligned.stream().anyMatch(profile -> profile.corners().test(at));
    Workpiece lofted =
        Insertion.ofMesh(work, skin(aligned, values.count("segments"), creased), "Loft");
    List<double[]> kinks = newCorners(aligned, creased);
    if (!kinks.isEmpty()) {
      lofted =
          lofted.warning(
              "A crease runs from each corner through all curves, so some have gained a corner.",
              kinks);
    }
    double deviation = matched.stream().mapToDouble(Resampled::deviation).max().orElseThrow();
    return profiles.stream().allMatch(profile -> profile.points().length == most)
        ? lofted
        : lofted.telling(
            "Each curve now has %d points, which moved it by at most %s."
                .formatted(most, Picked.text(work, deviation)));
  }

  private static List<double[]> newCorners(List<Profile> profiles, IntPredicate creased) {
    List<double[]> places = new ArrayList<>();
    for (Profile profile : profiles) {
      int end = profile.isClosed() ? 0 : 1;
      IntStream.range(end, profile.points().length - end)
          .filter(creased.and(profile.corners().negate()))
          .forEach(at -> places.add(profile.points()[at]));
    }
    return places;
  }

  private static ControlMesh skin(List<Profile> profiles, int segments, IntPredicate creased) {
    Profile first = profiles.get(0);
    List<double[][]> given = profiles.stream().map(Profile::points).toList();
    double[][][] sections = new double[(given.size() - 1) * segments + 1][first.points().length][];
    for (int at = 0; at < first.points().length; at++) {
      int place = at;
      double[][] run = through(given.stream().map(points -> points[place]).toList(), segments);
      for (int k = 0; k < run.length; k++) {
        sections[k][at] = run[k];
      }
    }
    return Skin.over(sections, first.isClosed(), false, creased);
  }

  /** Returns the least bent polygon whose cubic B-spline meets a point at every so many knots. */
  private static double[][] through(List<double[]> points, int segments) {
    int last = (points.size() - 1) * segments;
    IntFunction<double[]> straight =
        k ->
            Vectors.between(
                points.get(k / segments),
                points.get(Math.min(k / segments + 1, points.size() - 1)),
                (double) (k % segments) / segments);
    var fit = new NodeFit(straight, IntStream.range(1, last).toArray());
    for (int k = 1; k < last; k++) {
      int[] near = {k - 1, k, k + 1};
      fit.pull(new SparseRow(near, new double[] {1, -2, 1}), new double[3], 1e-3);
      if (k % segments == 0) {
        fit.pull(
            new SparseRow(near, new double[] {1 / 6.0, 4 / 6.0, 1 / 6.0}), straight.apply(k), 1);
      }
    }
    Map<Integer, double[]> inner = fit.solve(Progress.NONE);
    return IntStream.rangeClosed(0, last)
        .mapToObj(k -> inner.getOrDefault(k, straight.apply(k)))
        .toArray(double[][]::new);
  }

  /** Returns a profile in the direction, and from the start, that twists least. */
  private static Profile aligned(Profile profile, Profile previous) {
    double[][] points = profile.points();
    int count = points.length;
    List<int[]> orders = new ArrayList<>();
    for (int start : profile.isClosed() ? IntStream.range(0, count).toArray() : new int[] {0}) {
      orders.add(IntStream.range(0, count).map(k -> (start + k) % count).toArray());
      orders.add(IntStream.range(0, count).map(k -> (start + count - 1 - k) % count).toArray());
    }
    ToDoubleFunction<int[]> stretch =
        order ->
            IntStream.range(0, count)
                .mapToDouble(
                    k -> Math.pow(Vectors.distance(points[order[k]], previous.points()[k]), 2))
                .sum();
    int[] best = Collections.min(orders, Comparator.comparingDouble(stretch));
    return new Profile(
        IntStream.of(best).mapToObj(at -> points[at]).toArray(double[][]::new),
        profile.isClosed(),
        at -> profile.corners().test(best[at]));
  }
}
