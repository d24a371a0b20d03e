package org.capwright.tspline.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Knot;
import org.capwright.tspline.KnotEdge;
import org.capwright.tspline.TSpline;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.properties.FieldSection;
import org.capwright.ui.properties.NumberField;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The weight of the selected control points, the interval of an edge, and a point's knots. */
public final class KnotSection extends FieldSection {
  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    NumberField weight = numberRow(parent, Texts.get("KnotSection.weight"), KnotSection::setWeight);
    NumberField interval =
        numberRow(parent, Texts.get("KnotSection.knotInterval"), KnotSection::setInterval);
    Label knotsS = valueRow(parent, Texts.get("KnotSection.knotsInS"));
    Label knotsT = valueRow(parent, Texts.get("KnotSection.knotsInT"));
    Label degrees = valueRow(parent, Texts.get("KnotSection.degrees"));
    return selection -> {
      if (!(selection.document().state().content() instanceof TSpline spline)) {
        return;
      }
      int[] nodes = selection.nodes();
      IntStream.of(nodes)
          .mapToDouble(node -> spline.points().get(node).weight())
          .average()
          .ifPresentOrElse(mean -> weight.show(mean, true), weight::clear);
      edge(selection)
          .ifPresentOrElse(edge -> interval.show(edge.interval(), true), interval::clear);
      knotsS.setText(nodes.length == 1 ? text(spline.knots(nodes[0], Direction.S)) : "");
      knotsT.setText(nodes.length == 1 ? text(spline.knots(nodes[0], Direction.T)) : "");
      degrees.setText(
          Texts.get(
              "KnotSection.degreesValue", spline.degree(Direction.S), spline.degree(Direction.T)));
    };
  }

  private static void setWeight(DocumentSelection selection, String text) {
    double weight = Numbers.require(Texts.get("KnotSection.weightName"), text);
    TSpline spline = Edits.spline(selection.document());
    for (int node : selection.nodes()) {
      spline = spline.withWeight(node, weight);
    }
    selection.document().setContent(Texts.get("KnotSection.setWeight"), spline);
  }

  private static void setInterval(DocumentSelection selection, String text) {
    edge(selection).ifPresent(edge -> Edits.setInterval(selection.document(), edge, text));
  }

  /** Only for two odd degrees are the edges of the control mesh those of the knot mesh. */
  private static Optional<KnotEdge> edge(DocumentSelection selection) {
    TSpline spline = Edits.spline(selection.document());
    int[] corners = selection.elements().edges();
    return selection
        .document()
        .topology()
        .filter(
            mesh ->
                corners.length == 1
                    && spline.degree(Direction.S) * spline.degree(Direction.T) % 2 == 1)
        .map(
            mesh ->
                spline
                    .edges(mesh.face(corners[0]))
                    .get(corners[0] - mesh.faceCorner(mesh.face(corners[0]))));
  }

  private static String text(List<Knot> knots) {
    return knots.stream()
        .map(knot -> Numbers.format(knot.value(), 5))
        .collect(Collectors.joining(", "));
  }
}
