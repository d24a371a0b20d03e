package org.capwright.modelling.bodies;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Turns;

/** Makes a body by carrying one chain of edges along another, with no more twist than is asked. */
public final class Sweep implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    return Profile.fields(
        work,
        Field.toggle("swap", "Swap profile and path", false),
        Field.angle("twist", "Twist", 0, -3600, 3600),
        Field.number("scale", "Scale at the end", 1, 0, 100));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    List<Profile> chains = Profile.given(work, values);
    if (chains.size() != 2) {
      throw new EditException(
          "Draw a profile and then a path, or select two chains of edges that do not touch");
    }
    Profile profile = chains.get(values.isOn("swap") ? 1 : 0);
    Profile path = chains.get(values.isOn("swap") ? 0 : 1);
    if (path.isClosed() && (values.number("twist") % 360 != 0 || values.number("scale") != 1)) {
      throw new EditException("Along a closed path the profile must come back as it started");
    }
    double[][] stations = stations(path, profile.centre());
    int steps = stations.length - (path.isClosed() ? 0 : 1);
    double[][] tangents =
        IntStream.rangeClosed(0, steps)
            .mapToObj(k -> tangent(stations, k, path.isClosed()))
            .toArray(double[][]::new);
    double[][][] offsets = new double[steps + 1][][];
    offsets[0] =
        Stream.of(profile.points())
            .map(at -> Vectors.minus(at, stations[0]))
            .toArray(double[][]::new);
    for (int k = 1; k <= steps; k++) {
      offsets[k] = Turns.carried(tangents[k - 1], tangents[k], offsets[k - 1]);
    }
    double twist =
        Math.toRadians(values.number("twist"))
            + (path.isClosed() ? Turns.angle(tangents[0], offsets[steps], offsets[0]) : 0);
    double[][][] sections = new double[stations.length][profile.points().length][];
    for (int k = 0; k < sections.length; k++) {
      double share = (double) k / steps;
      double scale = 1 + share * (values.number("scale") - 1);
      for (int at = 0; at < sections[k].length; at++) {
        sections[k][at] =
            Vectors.plus(
                stations[k], scale, Turns.about(tangents[k], share * twist, offsets[k][at]));
      }
    }
    return Insertion.ofMesh(
        work, Skin.over(sections, profile.isClosed(), path.isClosed(), profile.corners()), "Sweep");
  }

  /** Returns the path's points, from the end or the point that is nearest to the profile. */
  private static double[][] stations(Profile path, double[] near) {
    double[][] points = path.points();
    int count = points.length;
    int first =
        (path.isClosed() ? IntStream.range(0, count) : IntStream.of(0, count - 1))
            .boxed()
            .min(Comparator.comparingDouble(k -> Vectors.distance(points[k], near)))
            .orElseThrow();
    int step = first == count - 1 ? count - 1 : 1;
    return IntStream.range(0, count)
        .mapToObj(k -> points[(first + step * k) % count])
        .toArray(double[][]::new);
  }

  private static double[] tangent(double[][] points, int at, boolean isClosed) {
    int count = points.length;
    int before = isClosed ? (at + count - 1) % count : Math.max(at - 1, 0);
    int after = isClosed ? (at + 1) % count : Math.min(at + 1, count - 1);
    return Vectors.unit(Vectors.minus(points[after], points[before]));
  }
}
