package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** A dense mesh or a cloud of points, indexed for fitting. Immutable. */
public final class Scan {
  /** Steps that fill the unit square evenly: the inverse powers of the plastic number. */
  private static final double[] STEPS = {0.7548776662466927, 0.5698402909980532};

  private final double[] points;
  private final Optional<ControlMesh> mesh;
  private final TriangleTree triangles;
  private final int[] used;
  private final double[] normals;
  private final double size;
  private final Optional<Fringe> fringe;

  /** A point of the scan. Its normal is zero if it has none. */
  record Probe(double[] point, double[] normal) {}

  /**
   * The point of the scan that is nearest to another.
   *
   * @param normal of length 1, or zero in a cloud
   * @param isOnBorder whether the other point lies past the scan's border, or over a hole
   */
  public record Nearest(double[] point, double[] normal, double distance, boolean isOnBorder) {}

  private Scan(double[] points, int[] corners, Optional<ControlMesh> mesh) {
    this.points = points;
    this.mesh = mesh;
    triangles = new TriangleTree(points, corners);
    var seen = new BitSet();
    normals = new double[points.length];
    for (int k = 0; k < corners.length; k++) {
      seen.set(corners[k]);
      double[] normal = Vectors.times(triangles.area(k / 3), triangles.normal(k / 3));
      for (int axis = 0; axis < 3; axis++) {
        normals[3 * corners[k] + axis] += normal[axis];
      }
    }
    used = seen.stream().toArray();
    double[] extent = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      var range = IntStream.of(used).mapToDouble(at -> points[3 * at + along]).summaryStatistics();
      extent[axis] = range.getMax() - range.getMin();
    }
    size = Vectors.length(extent);
    if (!(size > 0 && Double.isFinite(size)) || mesh.isPresent() && !(area() > 0)) {
      throw new InputException("the scan has no extent, so there is nothing to fit to");
    }
    fringe = mesh.map(faces -> new Fringe(faces, size));
  }

  /**
   * Takes the faces of a mesh. Its sharp edges are the scan's creases.
   *
   * @throws InputException if they have no area
   */
  public static Scan of(ControlMesh mesh) {
    var corners = new IntList();
    for (int face = 0; face < mesh.topology().faceCount(); face++) {
      int[] nodes = mesh.topology().faceNodes(face);
      for (int k = 2; k < nodes.length; k++) {
        corners.addAll(nodes[0], nodes[k - 1], nodes[k]);
      }
    }
    return new Scan(mesh.positions(), corners.toArray(), Optional.of(mesh));
  }

  /**
   * Takes x, y and z of each point of a cloud.
   *
   * @throws InputException if they all coincide
   */
  public static Scan ofPoints(double[] points) {
    int[] corners = IntStream.range(0, points.length).map(k -> k / 3).toArray();
    return new Scan(points.clone(), corners, Optional.empty());
  }

  /** Returns the diagonal of its box. */
  public double size() {
    return size;
  }

  public int pointCount() {
    return used.length;
  }

  /** Returns its mesh, unless it is a cloud. */
  public Optional<ControlMesh> mesh() {
    return mesh;
  }

  /** Returns its point that is nearest to another. */
  public Nearest nearest(double[] point) {
    TriangleTree.Hit hit = triangles.nearest(point, Double.POSITIVE_INFINITY).orElseThrow();
    return new Nearest(
        hit.point(), triangles.normal(hit.triangle()), hit.distance(), isOnBorder(hit));
  }

  /**
   * Returns by how much a surface may fall short of a point, because the border is ragged there.
   */
  double slack(double[] point) {
    return fringe.filter(teeth -> teeth.contains(point)).map(Fringe::width).orElse(0.0);
  }

  TriangleTree triangles() {
    return triangles;
  }

  double area() {
    return IntStream.range(0, triangles.size()).mapToDouble(triangles::area).sum();
  }

  /** Tells whether a point lies on the scan's border, or on the rim of a hole. */
  boolean isOnBorder(TriangleTree.Hit hit) {
    return mesh.isPresent()
        && IntStream.range(0, 3)
            .allMatch(
                place ->
                    hit.shares()[place] < 1e-12
                        || mesh.get()
                            .topology()
                            .isBoundaryNode(triangles.corner(hit.triangle(), place)))
        && DoubleStream.of(hit.shares()).anyMatch(share -> share < 1e-12)
        && !isOnInnerEdge(hit);
  }

  private boolean isOnInnerEdge(TriangleTree.Hit hit) {
    int[] ends =
        IntStream.range(0, 3)
            .filter(place -> hit.shares()[place] >= 1e-12)
            .map(place -> triangles.corner(hit.triangle(), place))
            .toArray();
    if (ends.length < 2) {
      return false;
    }
    Topology topology = mesh.orElseThrow().topology();
    int edge = topology.findEdge(ends[0], ends[1]);
    return edge == Topology.NONE || topology.twin(edge) != Topology.NONE;
  }

  /** Returns one of its {@link #pointCount} points. */
  Probe point(int index) {
    int at = 3 * used[index];
    return new Probe(
        Arrays.copyOfRange(points, at, at + 3),
        Vectors.unit(Arrays.copyOfRange(normals, at, at + 3)));
  }

  /** Returns so many of its own points, or all. */
  List<Probe> points(int most) {
    var random = new Random(0);
    return IntStream.range(0, used.length)
        .filter(index -> random.nextInt(used.length) < most)
        .mapToObj(this::point)
        .toList();
  }

  /** Returns about so many points that each stand for the same area; none for a cloud. */
  List<Probe> spread(int count) {
    List<Probe> probes = new ArrayList<>();
    double share = area() / count;
    double due = share / 2;
    for (int triangle = 0; share > 0 && triangle < triangles.size(); triangle++) {
      for (due -= triangles.area(triangle); due < 0; due += share) {
        double s = (0.5 + probes.size() * STEPS[0]) % 1;
        double t = (0.5 + probes.size() * STEPS[1]) % 1;
        double[] point =
            s + t > 1 ? triangles.point(triangle, 1 - s, 1 - t) : triangles.point(triangle, s, t);
        probes.add(new Probe(point, triangles.normal(triangle)));
      }
    }
    return probes;
  }
}
