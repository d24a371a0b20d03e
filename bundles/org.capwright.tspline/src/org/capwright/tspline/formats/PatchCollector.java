package org.capwright.tspline.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.io.text.Precision;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;

/** Gathers Bézier patches as B-spline surfaces of one span. */
final class PatchCollector {
  private final List<BSplineSurface> surfaces = new ArrayList<>();

  /** Takes wx, wy, wz and w of each coefficient, with v running fastest. */
  void add(int degreeU, int degreeV, double[][] homogeneous) {
    double[] weights = Stream.of(homogeneous).mapToDouble(point -> point[3]).toArray();
    double[] points = new double[3 * weights.length];
    Arrays.setAll(points, at -> homogeneous[at / 3][at % 3] / weights[at / 3]);
    KnotVector u = KnotVector.clamped(degreeU, 1, 0, 1);
    KnotVector v = KnotVector.clamped(degreeV, 1, 0, 1);
    surfaces.add(new BSplineSurface("patch " + (surfaces.size() + 1), u, v, points, weights));
  }

  boolean isEmpty() {
    return surfaces.isEmpty();
  }

  BSplineModel model(Precision precision) {
    return model().withTolerance(precision.tolerance(model().hull().diagonal()));
  }

  BSplineModel model() {
    return new BSplineModel(surfaces);
  }
}
