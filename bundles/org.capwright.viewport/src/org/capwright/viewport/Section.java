package org.capwright.viewport;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/** The curves in which a plane cuts a tessellation, and so exactly what is drawn of the surface. */
final class Section {
  /** Each runs counter-clockwise about the material, seen from the side that is cut away. */
  final List<List<Arc>> curves = new ArrayList<>();

  private final SectionPlane plane;
  private final Tessellation tessellation;

  Section(Surface surface, Tessellation tessellation, SectionPlane plane, IntPredicate shows) {
    this.plane = plane;
    this.tessellation = tessellation;
    List<Arc> arcs = new ArrayList<>();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      if (shows.test(patch) && mayMeet(surface.hull(patch))) {
        for (int triangle = tessellation.firstTriangle(patch);
            triangle < tessellation.firstTriangle(patch + 1);
            triangle++) {
          cut(patch, triangle).ifPresent(arcs::add);
        }
      }
    }
    chain(arcs);
  }

  /** Returns the ends of each arc. */
  List<double[]> lines() {
    return curves.stream()
        .flatMap(List::stream)
        .flatMap(arc -> Stream.of(arc.from().point(), arc.to().point()))
        .toList();
  }

  /**
   * Returns the curvature vector of the section at a point of the surface, by Meusnier's theorem.
   */
  double[] bend(SurfacePoint point) {
    double[] tangent = Vectors.unit(Vectors.cross(plane.normal(), point.normal()));
    double[] across = Vectors.cross(tangent, plane.normal());
    double curvature =
        point.normalCurvature(tangent[0], tangent[1], tangent[2])
            / Vectors.dot(across, point.normal());
    return Vectors.times(-curvature, across);
  }

  private boolean mayMeet(Box hull) {
    double height = plane.heightOf(hull.centre(0), hull.centre(1), hull.centre(2));
    return Math.abs(height)
        <= SectionPlane.reach(hull, plane.normal()) + 1e-9 * hull.largestCoordinate();
  }

  /**
   * A vertex in the plane counts as cut away, so that each side of a triangle crosses or does not.
   */
  private Optional<Arc> cut(int patch, int triangle) {
    int[] corners = tessellation.triangles();
    Arc.@Nullable Station down = null;
    Arc.@Nullable Station up = null;
    for (int side = 0; side < 3; side++) {
      int from = corners[3 * triangle + side];
      int to = corners[3 * triangle + (side + 1) % 3];
      if (height(from) >= 0 && height(to) < 0) {
        down = crossing(patch, from, to);
      } else if (height(from) < 0 && height(to) >= 0) {
        up = crossing(patch, to, from);
      }
    }
    return down == null || up == null || down.key().equals(up.key())
        ? Optional.empty()
        : Optional.of(new Arc(patch, down, up));
  }

  /** Both triangles at a side get the same point, bit for bit. */
  private Arc.Station crossing(int patch, int above, int below) {
    return station(patch, above)
        .towards(station(patch, below), height(above) / (height(above) - height(below)));
  }

  private Arc.Station station(int patch, int vertex) {
    return new Arc.Station(
        tessellation.u(patch, vertex),
        tessellation.v(patch, vertex),
        Arrays.copyOfRange(tessellation.positions(), 3 * vertex, 3 * vertex + 3));
  }

  private double height(int vertex) {
    double[] positions = tessellation.positions();
    return plane.heightOf(
        positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  /** Open curves come first, from their starts; what is left are loops. */
  private void chain(List<Arc> arcs) {
    Map<List<Double>, Deque<Arc>> leaving = new HashMap<>();
    Set<List<Double>> ends = new HashSet<>();
    for (Arc arc : arcs) {
      leaving.computeIfAbsent(arc.from().key(), key -> new ArrayDeque<>()).add(arc);
      ends.add(arc.to().key());
    }
    for (Arc first :
        arcs.stream()
            .sorted(Comparator.comparing(arc -> ends.contains(arc.from().key())))
            .toList()) {
      List<Arc> curve = new ArrayList<>();
      Deque<Arc> next = leaving.get(first.from().key());
      while (next != null && !next.isEmpty()) {
        curve.add(next.remove());
        next = leaving.get(curve.get(curve.size() - 1).to().key());
      }
      if (!curve.isEmpty()) {
        curves.add(curve);
      }
    }
  }
}
