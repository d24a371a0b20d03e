package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.entity;
import static org.capwright.io.cad.StepFile.references;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.eclipse.jdt.annotation.Nullable;

/** Spells points, and B-spline curves and surfaces over [0, 1]. */
final class StepGeometry {
  private static final String UNSPECIFIED = ".UNSPECIFIED.";
  private static final KnotVector LINE = KnotVector.clamped(1, 1, 0, 1);

  /** A stretch of a side of the unit square. */
  private record Stretch(int side, double start, double end) {}

  private final StepFile file;
  private final String parameterSpace;
  private final Map<Stretch, String> stretches = new HashMap<>();

  StepGeometry(StepFile file) throws IOException {
    this.file = file;
    parameterSpace =
        file.addComplex(
            "GEOMETRIC_REPRESENTATION_CONTEXT(2)",
            "PARAMETRIC_REPRESENTATION_CONTEXT()",
            "REPRESENTATION_CONTEXT('','2D')");
  }

  /** Writes a point for each three numbers, and returns the number of the first. */
  int points(double[] coordinates, Progress progress) throws IOException {
    return file.addAll(
        coordinates.length / 3, k -> point(AsciiWriter.triple(coordinates, 3 * k, ",")), progress);
  }

  static String curve(KnotVector basis, int[] points, double @Nullable [] weights) {
    String spline =
        String.join(
            ",", Integer.toString(basis.degree()), references(points), UNSPECIFIED, ".F.,.F.");
    String knots = String.join(",", multiplicities(basis), reals(basis.breaks()), UNSPECIFIED);
    return bSpline("CURVE", spline, knots, weights == null ? null : reals(weights));
  }

  /** Takes the instances of the control points. */
  static String surface(BSplineSurface surface, int[] points) {
    KnotVector u = surface.u();
    KnotVector v = surface.v();
    double[] weights = surface.weights();
    var net = new StringJoiner(",\n", "(", ")");
    var weightNet = new StringJoiner(",\n", "(", ")");
    for (int row = 0; row < points.length; row += v.functionCount()) {
      net.add(references(Arrays.copyOfRange(points, row, row + v.functionCount())));
      if (weights != null) {
        weightNet.add(reals(Arrays.copyOfRange(weights, row, row + v.functionCount())));
      }
    }
    String spline = u.degree() + "," + v.degree() + "," + net + "," + UNSPECIFIED + ",.F.,.F.,.F.";
    String knots =
        String.join(
            ",",
            multiplicities(u),
            multiplicities(v),
            reals(u.breaks()),
            reals(v.breaks()),
            UNSPECIFIED);
    return bSpline("SURFACE", spline, knots, weights == null ? null : weightNet.toString());
  }

  /** Returns where an edge runs in a surface's parameters, so that no reader has to project it. */
  String stretch(int side, double start, double end) throws IOException {
    var stretch = new Stretch(side, start, end);
    String id = stretches.get(stretch);
    if (id == null) {
      int[] ends = {parameterPoint(side, start), parameterPoint(side, end)};
      int line = file.instance(curve(LINE, ends, null));
      id = file.add("DEFINITIONAL_REPRESENTATION", "''", references(line), parameterSpace);
      stretches.put(stretch, id);
    }
    return id;
  }

  private static String bSpline(
      String kind, String spline, String knots, @Nullable String weights) {
    String type = "B_SPLINE_" + kind;
    if (weights == null) {
      return entity(type + "_WITH_KNOTS", "''", spline, knots);
    }
    return StepFile.complex(
        Stream.of(
                entity("BOUNDED_" + kind),
                entity(type, spline),
                entity(type + "_WITH_KNOTS", knots),
                entity(kind),
                entity("GEOMETRIC_REPRESENTATION_ITEM"),
                entity("RATIONAL_" + type, weights),
                entity("REPRESENTATION_ITEM", "''"))
            .sorted()
            .toArray(String[]::new));
  }

  private int parameterPoint(int side, double t) throws IOException {
    return file.instance(
        point(AsciiWriter.real(Seams.u(side, t)) + "," + AsciiWriter.real(Seams.v(side, t))));
  }

  private static String point(String coordinates) {
    return "CARTESIAN_POINT('',(" + coordinates + "))";
  }

  private static String multiplicities(KnotVector basis) {
    double[] breaks = basis.breaks();
    return StepFile.list(breaks.length, (list, k) -> list.append(basis.multiplicity(breaks[k])));
  }

  private static String reals(double[] values) {
    return StepFile.list(values.length, (list, k) -> list.append(AsciiWriter.real(values[k])));
  }
}
