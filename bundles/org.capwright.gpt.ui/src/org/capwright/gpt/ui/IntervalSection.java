package org.capwright.gpt.ui;

import java.util.List;
import java.util.function.Consumer;
import org.capwright.gpt.GptMesh;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.properties.FieldSection;
import org.capwright.ui.properties.NumberField;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/** The knot interval of the selected edges, which can be set while there is a control mesh. */
public final class IntervalSection extends FieldSection {
  private Object measured = new Object();
  private double[] intervals = new double[0];

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    NumberField field =
        numberRow(parent, Texts.get("IntervalSection.knotInterval"), IntervalSection::set);
    return selection -> {
      int[] edges = selection.elements().edges();
      if (edges.length > 0 && selection.document().state().content() instanceof GptMesh mesh) {
        field.show(intervals(mesh)[edges[0]], true);
      } else {
        field.clear();
      }
    };
  }

  /** Moving a node changes no interval, so a drag does not work them out again. */
  private double[] intervals(GptMesh mesh) {
    List<Object> key = List.of(mesh.mesh().orElseThrow().topology(), mesh.chosenIntervals());
    if (!key.equals(measured)) {
      measured = key;
      intervals = mesh.knotIntervals();
    }
    return intervals;
  }

  private static void set(DocumentSelection selection, String text) {
    if (selection.document().state().content() instanceof GptMesh mesh) {
      double interval = Numbers.require(Texts.get("IntervalSection.intervalName"), text);
      selection
          .document()
          .setContent(
              Texts.get("IntervalSection.setKnotInterval"),
              mesh.withKnotInterval(interval, selection.elements().edges()));
    }
  }
}
