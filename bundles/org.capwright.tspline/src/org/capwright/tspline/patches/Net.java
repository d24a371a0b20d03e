package org.capwright.tspline.patches;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.text.Limits;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Box;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Vectors;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;
import org.capwright.tspline.ControlPoint;

/** One rational Bézier patch, with v running fastest. It may meet those of the same shell. */
record Net(int degreeU, int degreeV, List<ControlPoint> points, int shell) {

  /** Cuts a surface into its patches. */
  static Stream<Net> of(BSplineSurface surface, int shell) {
    int p = surface.u().degree();
    int q = surface.v().degree();
    double[] breaksU = surface.u().breaks();
    double[] breaksV = surface.v().breaks();
    BSplineSurface split =
        surface.over(KnotVector.clamped(p, p, breaksU), KnotVector.clamped(q, q, breaksV));
    int columns = split.v().functionCount();
    int across = breaksV.length - 1;
    double[] weights = split.weights();
    return IntStream.range(0, (breaksU.length - 1) * across)
        .map(patch -> patch / across * p * columns + patch % across * q)
        .mapToObj(
            first ->
                IntStream.range(0, (p + 1) * (q + 1))
                    .map(k -> first + k / (q + 1) * columns + k % (q + 1))
                    .mapToObj(
                        at ->
                            ControlPoint.of(split.points(), at, weights == null ? 1 : weights[at]))
                    .toList())
        .map(points -> new Net(p, q, points, shell));
  }

  static Net of(PatchSurface surface, int patch, int shell) {
    PatchLayout layout = surface.layout();
    double[] points = surface.coefficients(patch);
    double[] weights = layout.weights(patch);
    return new Net(
        layout.degreeU(patch),
        layout.degreeV(patch),
        IntStream.range(0, points.length / 3)
            .mapToObj(k -> ControlPoint.of(points, k, weights == null ? 1 : weights[k]))
            .toList(),
        shell);
  }

  static Net read(RecordReader records, int shell) {
    int degreeU = records.index(0, Limits.DEGREE) + 1;
    int degreeV = records.index(1, Limits.DEGREE) + 1;
    records.requireSize(2 + 4 * (degreeU + 1) * (degreeV + 1));
    var points = new ArrayList<ControlPoint>();
    for (int at = 2; at < records.size(); at += 4) {
      if (records.number(at + 3) <= 0) {
        throw records.fault("a weight must be positive");
      }
      points.add(
          new ControlPoint(
              records.number(at),
              records.number(at + 1),
              records.number(at + 2),
              records.number(at + 3)));
    }
    return new Net(degreeU, degreeV, points, shell);
  }

  void write(RecordWriter records) throws IOException {
    records.begin("patch").integer(degreeU).integer(degreeV);
    for (ControlPoint point : points) {
      records.number(point.x()).number(point.y()).number(point.z()).number(point.weight());
    }
    records.endRecord();
  }

  /** Returns the same patch facing the other way. */
  Net transposed() {
    return new Net(
        degreeV,
        degreeU,
        IntStream.range(0, points.size())
            .mapToObj(k -> points.get(k % (degreeU + 1) * (degreeV + 1) + k / (degreeU + 1)))
            .toList(),
        shell);
  }

  static double[] positions(List<Net> nets) {
    return nets.stream()
        .flatMap(net -> net.points.stream())
        .map(ControlPoint::position)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  static Box hull(List<Net> nets) {
    double[] positions = positions(nets);
    return Box.around(positions, 0, positions.length / 3);
  }

  /** Returns the longest chord among the rows of control points that run like a side. */
  double width(int side) {
    int along = side % 2 == 0 ? degreeU : degreeV;
    double width = 0;
    for (int row = 0; row <= degreeU + degreeV - along; row++) {
      double[] first = points.get(Seams.coefficient(degreeU, degreeV, side, 0, row)).position();
      for (int k = 1; k <= along; k++) {
        ControlPoint point = points.get(Seams.coefficient(degreeU, degreeV, side, k, row));
        width = Math.max(width, Vectors.distance(first, point.position()));
      }
    }
    return width;
  }

  /** Returns the control points of a side, counter-clockwise. */
  List<ControlPoint> side(int side) {
    int degree = side % 2 == 0 ? degreeU : degreeV;
    return IntStream.rangeClosed(0, degree)
        .mapToObj(k -> points.get(Seams.coefficient(degreeU, degreeV, side, k, 0)))
        .toList();
  }
}
