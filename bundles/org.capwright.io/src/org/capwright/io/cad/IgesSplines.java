package org.capwright.io.cad;

import java.util.Arrays;
import org.capwright.io.cad.IgesModel.Entity;
import org.capwright.io.text.Precision;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;

/** Reads entity 128 of IGES, the rational B-spline surface. */
final class IgesSplines {
  private static final int FIRST_KNOT = 10;

  /** An end of the range this near a knot, as a share of the domain, differs by its printing. */
  private static final double ON_KNOT = 1e-6;

  private IgesSplines() {}

  /** Reads a surface. Without a name of its own, it takes its face's label or its number. */
  static BSplineSurface read(
      IgesModel model, Entity entity, String faceLabel, Precision precision) {
    IgesParameters values = model.parameters(entity);
    values.requireRoom(FIRST_KNOT, values.integer(1));
    values.requireRoom(FIRST_KNOT, values.integer(2));
    KnotVector u = knots(values, 0, FIRST_KNOT);
    int at = FIRST_KNOT + u.knots().length;
    KnotVector v = knots(values, 1, at);
    at += v.knots().length;
    values.requireRoom(at, 4.0 * u.functionCount() * v.functionCount());
    int count = u.functionCount() * v.functionCount();
    // In IGES u runs fastest.
    int[] order = new int[count];
    Arrays.setAll(order, k -> k % v.functionCount() * u.functionCount() + k / v.functionCount());
    double[] weights = SideCurve.pick(values.numbers(at, count), 1, order);
    double[] points = SideCurve.pick(values.numbers(at + count, 3 * count), 3, order);
    precision.add(points);
    at += 4 * count;
    String name = name(model, values, at + 4);
    for (String other : new String[] {entity.label(), faceLabel, "D" + entity.pointer()}) {
      name = name.isBlank() ? other : name;
    }
    return new BSplineSurface(name, u, v, points, CadNumbers.effective(weights))
        .over(range(u, values, at), range(v, values, at + 2));
  }

  /** Reads entity 126, the curve, over its range. */
  static Curve curve(IgesParameters values) {
    values.requireRoom(7, values.integer(1));
    SurfaceCollector.requireDegree(values.integer(2));
    int count = values.integer(1) + 1;
    var knots = new KnotVector(values.integer(2), values.numbers(7, count + values.integer(2) + 1));
    int at = 7 + knots.knots().length;
    KnotVector range = range(knots, values, at + 4 * count);
    double length = knots.end() - knots.start();
    return Curve.spline(
            knots,
            values.numbers(at + count, 3 * count),
            CadNumbers.effective(values.numbers(at, count)))
        .between((range.start() - knots.start()) / length, (range.end() - knots.start()) / length);
  }

  private static KnotVector knots(IgesParameters values, int axis, int first) {
    int degree = values.integer(3 + axis);
    SurfaceCollector.requireDegree(degree);
    return new KnotVector(degree, values.numbers(first, values.integer(1 + axis) + degree + 2));
  }

  /** The surface may use only a part of its knots' domain. */
  private static KnotVector range(KnotVector basis, IgesParameters values, int at) {
    double from = snapped(basis, Math.max(basis.start(), values.number(at, basis.start())));
    double to = snapped(basis, Math.min(basis.end(), values.number(at + 1, basis.end())));
    return from < to ? basis.restricted(from, to) : basis;
  }

  private static double snapped(KnotVector basis, double t) {
    double reach = ON_KNOT * (basis.end() - basis.start());
    return Arrays.stream(basis.breaks())
        .filter(knot -> Math.abs(knot - t) <= reach)
        .reduce((a, b) -> Math.abs(a - t) <= Math.abs(b - t) ? a : b)
        .orElse(t);
  }

  /** After an entity's own parameters come its associativities, and then its properties. */
  static String name(IgesModel model, IgesParameters values, int end) {
    int properties = end + 1 + Math.max(0, Math.min(values.integer(end), values.size()));
    for (int k = 1; k <= values.integer(properties) && properties + k < values.size(); k++) {
      Entity property = model.entity(values.integer(properties + k));
      if (property.type() == IgesEntities.Kind.NAME.type
          && property.form() == IgesEntities.Kind.NAME.form) {
        return model.parameters(property).text(2);
      }
    }
    return "";
  }
}
