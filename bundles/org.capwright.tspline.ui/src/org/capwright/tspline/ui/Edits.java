package org.capwright.tspline.ui;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Knot;
import org.capwright.tspline.KnotEdge;
import org.capwright.tspline.Place;
import org.capwright.tspline.Rectangle;
import org.capwright.tspline.TSpline;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;

/** The changes that the tools make to a document that holds a T-spline. */
final class Edits {
  /** A click this near to the middle of a face or to a vertex, for the face's size, means that. */
  private static final double SNAP = 0.08;

  private Edits() {}

  static TSpline spline(Document document) {
    if (document.state().content() instanceof TSpline spline) {
      return spline;
    }
    throw new InputException(Texts.get("Edits.noTSpline"));
  }

  /** Cuts a face near a value, and returns the new control points. */
  static MeshSelection cut(Document document, int face, Direction direction, double near) {
    TSpline before = spline(document);
    Place centre = before.faces().get(face).centre();
    double at = snapped(before, face, direction, near);
    boolean inS = direction == Direction.S;
    TSpline after =
        before
            .refine(face, inS ? at : centre.s().value(), inS ? centre.t().value() : at, direction)
            .spline();
    document.setContent(Texts.get("Edits.refine"), after);
    return MeshSelection.ofNodes(
        IntStream.range(before.points().size(), after.points().size()).toArray());
  }

  static void setInterval(Document document, KnotEdge edge, String text) {
    document.setContent(Texts.get("Edits.setKnotInterval"), withInterval(document, edge, text));
  }

  static TSpline withInterval(Document document, KnotEdge edge, String text) {
    return spline(document)
        .withInterval(edge, Numbers.require(Texts.get("Edits.intervalName"), text));
  }

  private static double snapped(TSpline spline, int face, Direction direction, double near) {
    Rectangle extent = spline.faces().get(face);
    double low = extent.low(direction).value();
    double high = extent.high(direction).value();
    double reach = SNAP * (high - low);
    double inside = Math.max(low + reach / 2, Math.min(high - reach / 2, near));
    int decimals = 2 - (int) Math.floor(Math.log10(high - low));
    return Stream.concat(
            spline.edges(face).stream().map(edge -> edge.segment().low(direction)),
            Stream.of(extent.centre().get(direction)))
        .mapToDouble(Knot::value)
        .filter(value -> value > low && value < high && Math.abs(value - near) < reach)
        .findFirst()
        .orElse(
            BigDecimal.valueOf(inside).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
  }
}
