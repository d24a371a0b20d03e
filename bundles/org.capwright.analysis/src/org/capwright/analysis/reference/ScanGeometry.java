package org.capwright.analysis.reference;

import java.util.Optional;
import org.capwright.fit.Scan;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** A dense mesh, or a cloud of points. */
final class ScanGeometry implements Geometry {
  private static final int MOST_STEPS = 2000;

  private final Scan scan;
  private final double[] points;
  private final int[] triangles;
  private final Box box;

  /** How wide the gaps between the points of a cloud may be; 0 for a mesh. */
  private final double spacing;

  ScanGeometry(ControlMesh mesh) {
    this(Scan.of(mesh), mesh.positions(), fans(mesh.topology()));
  }

  ScanGeometry(double[] cloud) {
    this(Scan.ofPoints(cloud), cloud, new int[0]);
  }

  private ScanGeometry(Scan scan, double[] points, int[] triangles) {
    this.scan = scan;
    this.points = points;
    this.triangles = triangles;
    box = Box.around(points, 0, points.length / 3);
    spacing = triangles.length > 0 ? 0 : 2 * scan.size() / Math.sqrt(scan.pointCount());
  }

  /**
   * Each point of a cloud stands for a small disc across the normal, or its spacing would count as
   * distance.
   */
  @Override
  public Foot nearest(double[] point, double[] normal) {
    Scan.Nearest nearest = scan.nearest(point);
    double[] gap = Vectors.minus(point, nearest.point());
    double[] aside = Vectors.plus(gap, -Vectors.dot(gap, normal), normal);
    double share =
        Vectors.length(aside) * Vectors.length(normal) > 0
            ? Math.min(1, spacing / Vectors.length(aside))
            : 0;
    return new Foot(Vectors.plus(nearest.point(), share, aside), nearest.isOnBorder());
  }

  /** Steps along the ray by the distance to the scan, which cannot pass through it. */
  @Override
  public Optional<double[]> hit(double[] origin, double[] direction, double reach) {
    double[] middle = {box.centre(0), box.centre(1), box.centre(2)};
    double abreast = Vectors.dot(Vectors.minus(middle, origin), direction);
    double near = Math.max(Math.max(reach, spacing / 2), 1e-9 * scan.size());
    double along = Math.max(0, abreast - scan.size() - near);
    for (int step = 0; step < MOST_STEPS && along < abreast + scan.size(); step++) {
      double[] point = Vectors.plus(origin, along, direction);
      double[] foot = scan.nearest(point).point();
      double distance = Vectors.distance(point, foot);
      if (distance <= near) {
        return Optional.of(foot);
      }
      along += distance;
    }
    return Optional.empty();
  }

  @Override
  public double[] points() {
    return points;
  }

  @Override
  public int[] triangles() {
    return triangles;
  }

  @Override
  public Optional<LengthUnit> unit() {
    return Optional.empty();
  }

  private static int[] fans(Topology mesh) {
    var corners = new IntList();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int[] nodes = mesh.faceNodes(face);
      for (int k = 2; k < nodes.length; k++) {
        corners.addAll(nodes[0], nodes[k - 1], nodes[k]);
      }
    }
    return corners.toArray();
  }
}
