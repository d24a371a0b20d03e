package org.capwright.triangle.ui;

import java.util.ArrayList;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.triangle.Creases;
import org.capwright.triangle.Outline;
import org.capwright.triangle.TriangleSpline;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The degree of a triangle spline, and how its mesh is flattened. */
@NonNullByDefault({DefaultLocation.FIELD, DefaultLocation.RETURN_TYPE}) // As in the superclass.
public final class SplineSection extends DocumentSection {
  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    Composite row = row(parent, Texts.get("SplineSection.degree"));
    var degrees = new ArrayList<Button>();
    for (int degree = 1; degree <= TriangleSpline.MAX_DEGREE; degree++) {
      int chosen = degree;
      degrees.add(
          button(
              row,
              String.valueOf(degree),
              SWT.RADIO,
              Texts.get("SplineSection.changeDegree"),
              (spline, selected) -> spline.withDegree(chosen)));
    }
    row = row(parent, Texts.get("SplineSection.creases"));
    Button curves = creasesButton(row, Texts.get("SplineSection.curves"), Creases.CURVES);
    curves.setToolTipText(Texts.get("SplineSection.curvesTip"));
    Button paper = creasesButton(row, Texts.get("SplineSection.paper"), Creases.PAPER);
    paper.setToolTipText(Texts.get("SplineSection.paperTip"));
    row = row(parent, Texts.get("SplineSection.outline"));
    Button circle = outlineButton(row, Texts.get("SplineSection.circle"), Outline.CIRCLE);
    Button square = outlineButton(row, Texts.get("SplineSection.square"), Outline.SQUARE);
    button(
            row(parent, Texts.get("SplineSection.knots")),
            Texts.get("SplineSection.flattenAgain"),
            SWT.PUSH,
            Texts.get("SplineSection.flattenAgain"),
            (spline, selected) -> flattened(spline, spline.outline()))
        .setToolTipText(Texts.get("SplineSection.flattenTip"));
    Label opening = valueRow(parent, Texts.get("SplineSection.opening"));
    Button open =
        button(
            row(parent, ""),
            Texts.get("SplineSection.openAtFace"),
            SWT.PUSH,
            Texts.get("SplineSection.openAtFace"),
            SplineSection::opened);
    open.setToolTipText(Texts.get("SplineSection.openTip"));
    return selection -> {
      if (selection.document().state().content() instanceof TriangleSpline spline) {
        for (int k = 0; k < degrees.size(); k++) {
          degrees.get(k).setSelection(spline.degree() == k + 1);
        }
        curves.setSelection(spline.creases() == Creases.CURVES);
        paper.setSelection(spline.creases() == Creases.PAPER);
        circle.setSelection(spline.outline() == Outline.CIRCLE);
        square.setSelection(spline.outline() == Outline.SQUARE);
        OptionalInt face = spline.openFace();
        opening.setText(
            face.isPresent()
                ? Texts.get("SplineSection.face", face.getAsInt() + 1)
                : Texts.get("SplineSection.border"));
        open.setEnabled(face.isPresent() && selection.elements().faces().length == 1);
      }
    };
  }

  private Composite row(Composite parent, String name) {
    label(parent, name);
    Composite row = getWidgetFactory().createComposite(parent);
    RowLayoutFactory.fillDefaults().wrap(false).applyTo(row);
    return row;
  }

  private Button creasesButton(Composite row, String text, Creases rule) {
    return button(
        row,
        text,
        SWT.RADIO,
        Texts.get("SplineSection.changeCreases"),
        (spline, selected) -> spline.withCreases(rule));
  }

  private Button outlineButton(Composite row, String text, Outline outline) {
    return button(
        row,
        text,
        SWT.RADIO,
        Texts.get("SplineSection.changeOutline"),
        (spline, selected) -> spline.outline() == outline ? spline : flattened(spline, outline));
  }

  private Button button(
      Composite row,
      String text,
      int style,
      String step,
      BiFunction<TriangleSpline, MeshSelection, TriangleSpline> edit) {
    Button button = getWidgetFactory().createButton(row, text, style);
    button.addListener(
        SWT.Selection,
        event -> {
          if (style == SWT.PUSH || button.getSelection()) {
            change(selection -> apply(selection, step, edit));
          }
        });
    return button;
  }

  private static void apply(
      DocumentSelection selection,
      String step,
      BiFunction<TriangleSpline, MeshSelection, TriangleSpline> edit) {
    var spline = (TriangleSpline) selection.document().state().content();
    MeshSelection selected = selection.elements();
    Task.compute(step, () -> edit.apply(spline, selected))
        .ifPresent(edited -> selection.document().setContent(step, edited));
  }

  private static TriangleSpline flattened(TriangleSpline spline, Outline outline) {
    return spline.flattened(outline, spline.openFace());
  }

  private static TriangleSpline opened(TriangleSpline spline, MeshSelection selected) {
    return spline.flattened(spline.outline(), IntStream.of(selected.faces()).findFirst());
  }
}
