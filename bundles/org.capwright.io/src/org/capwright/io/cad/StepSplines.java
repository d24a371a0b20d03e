package org.capwright.io.cad;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.io.cad.StepInstance.Part;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;

/** Reads the subtypes of STEP's {@code B_SPLINE_SURFACE}, and its commonest curve. */
final class StepSplines {
  private static final String WITH_KNOTS = "B_SPLINE_SURFACE_WITH_KNOTS";
  private static final List<String> SUBTYPES =
      List.of(WITH_KNOTS, "BEZIER_SURFACE", "UNIFORM_SURFACE", "QUASI_UNIFORM_SURFACE");

  /** The degrees, the control points, the form, and three flags. */
  private static final int COMMON_ATTRIBUTES = 7;

  private StepSplines() {}

  static boolean isSpline(StepInstance instance) {
    return subtype(instance).isPresent();
  }

  /** Reads a surface. Without a name from its face, it takes its own or its number. */
  static BSplineSurface read(StepModel model, StepInstance instance, String faceName) {
    Part subtype = subtype(instance).orElseThrow();
    boolean isComplex = instance.isComplex();
    Part common = isComplex ? instance.required("B_SPLINE_SURFACE") : subtype.from(1);
    Part own = isComplex ? subtype : subtype.from(1 + COMMON_ATTRIBUTES);
    Part net = common.list(2);
    int rowLength = net.list(0).size();
    double[] points =
        rows(net, rowLength).stream()
            .flatMap(row -> IntStream.range(0, rowLength).mapToObj(k -> model.point(row, k)))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] weights =
        instance.part("RATIONAL_B_SPLINE_SURFACE").stream()
            .flatMap(rational -> rows(rational.list(0), rowLength).stream())
            .flatMapToDouble(row -> IntStream.range(0, rowLength).mapToDouble(row::number))
            .toArray();
    String ownName = instance.part("REPRESENTATION_ITEM").orElse(subtype).text(0);
    return new BSplineSurface(
        isName(faceName) ? faceName : isName(ownName) ? ownName : "#" + instance.id(),
        knots(own, 0, common.integer(0), net.size()),
        knots(own, 1, common.integer(1), rowLength),
        points,
        CadNumbers.effective(weights));
  }

  /** Reads a {@code B_SPLINE_CURVE_WITH_KNOTS}, if the instance is one. */
  static Optional<Curve> curve(StepModel model, StepInstance instance) {
    Optional<Part> subtype = instance.part("B_SPLINE_CURVE_WITH_KNOTS");
    if (subtype.isEmpty()) {
      return Optional.empty();
    }
    Part common =
        instance.isComplex() ? instance.required("B_SPLINE_CURVE") : subtype.get().from(1);
    Part own = instance.isComplex() ? subtype.get() : subtype.get().from(6);
    Part row = common.list(1);
    SurfaceCollector.requireDegree(common.integer(0));
    double[] knots = new double[row.size() + common.integer(0) + 1];
    expand(own.list(0), own.list(1), knots);
    double[] points =
        IntStream.range(0, row.size())
            .mapToObj(k -> model.point(row, k))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] weights =
        instance.part("RATIONAL_B_SPLINE_CURVE").stream()
            .flatMapToDouble(
                rational -> IntStream.range(0, row.size()).mapToDouble(rational.list(0)::number))
            .toArray();
    return Optional.of(
        Curve.spline(
            new KnotVector(common.integer(0), knots), points, CadNumbers.effective(weights)));
  }

  static boolean isName(String text) {
    return !text.isBlank() && !text.equals("NONE");
  }

  private static Optional<Part> subtype(StepInstance instance) {
    return instance.parts().stream().filter(part -> SUBTYPES.contains(part.type())).findFirst();
  }

  private static List<Part> rows(Part net, int length) {
    List<Part> rows = IntStream.range(0, net.size()).mapToObj(net::list).toList();
    if (rows.stream().anyMatch(row -> row.size() != length)) {
      throw new InputException("the rows of control points or weights differ in length");
    }
    return rows;
  }

  private static KnotVector knots(Part subtype, int axis, int degree, int count) {
    SurfaceCollector.requireDegree(degree);
    double[] knots = new double[count + degree + 1];
    switch (subtype.type()) {
      case WITH_KNOTS -> expand(subtype.list(axis), subtype.list(axis + 2), knots);
      case "UNIFORM_SURFACE" -> Arrays.setAll(knots, k -> k - degree);
      case "BEZIER_SURFACE" -> {
        if ((count - 1) % degree != 0) {
          throw new InputException(count + " control points do not make whole Bézier patches");
        }
        Arrays.setAll(knots, k -> Math.max(0, Math.min(k, count) - 1) / degree);
      }
      default -> Arrays.setAll(knots, k -> Math.max(0, Math.min(k, count) - degree));
    }
    return new KnotVector(degree, knots);
  }

  private static void expand(Part multiplicities, Part values, double[] knots) {
    int filled = 0;
    for (int k = 0; k < multiplicities.size(); k++) {
      int copies = multiplicities.integer(k);
      if (copies < 1 || copies > knots.length - filled) {
        throw misfit();
      }
      Arrays.fill(knots, filled, filled + copies, values.number(k));
      filled += copies;
    }
    if (filled < knots.length || values.size() != multiplicities.size()) {
      throw misfit();
    }
  }

  private static InputException misfit() {
    return new InputException("the knots do not fit the degree and the number of control points");
  }
}
