package org.capwright.mesh.edit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The reflection or the turn by one sector that takes a symmetric mesh onto itself. */
record Isometry(BodySymmetry kind, double[] centre) {
  /** Places a symmetry at the mean of some points. */
  static Isometry amid(BodySymmetry kind, List<double[]> points) {
    double[] centre = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      DoubleSummaryStatistics range =
          points.stream().mapToDouble(point -> point[along]).summaryStatistics();
      boolean isNoise = Math.abs(range.getAverage()) < 1e-14 * (range.getMax() - range.getMin());
      centre[axis] = isNoise ? 0 : range.getAverage();
    }
    return new Isometry(kind, centre);
  }

  /** Returns how often it must be applied to come full circle. */
  int order() {
    return kind.isMirror() ? 2 : kind.sectors();
  }

  double[] image(double[] point) {
    double[] image = point.clone();
    int axis = kind.axis().ordinal();
    if (kind.isMirror()) {
      image[axis] = 2 * centre[axis] - point[axis];
      return image;
    }
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    double cosine = Math.cos(2 * Math.PI / kind.sectors());
    double sine = Math.sin(2 * Math.PI / kind.sectors());
    image[u] = centre[u] + cosine * (point[u] - centre[u]) - sine * (point[v] - centre[v]);
    image[v] = centre[v] + sine * (point[u] - centre[u]) + cosine * (point[v] - centre[v]);
    return image;
  }

  /** Returns the nearest point of the plane or the axis. */
  double[] fixed(double[] point) {
    double[] fixed = new double[3];
    Arrays.setAll(
        fixed,
        axis -> (axis == kind.axis().ordinal()) == kind.isMirror() ? centre[axis] : point[axis]);
    return fixed;
  }

  /** Of a node and its images, the highest by this measure leads when several are moved. */
  double lead(double[] point) {
    int axis = kind.axis().ordinal();
    // The slant keeps two sectors from being level.
    return kind.isMirror() ? point[axis] : point[(axis + 1) % 3] + 1e-3 * point[(axis + 2) % 3];
  }
}
