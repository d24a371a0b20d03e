package org.capwright.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The coordinates of a node, or of the centre of a larger selection, which moves as a whole. */
public final class PositionSection extends FieldSection {
  private static final List<String> AXES = List.of("X", "Y", "Z");

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    Label what = valueRow(parent, Texts.get("PositionSection.selected"));
    var fields = new ArrayList<NumberField>();
    for (String name : AXES) {
      fields.add(numberRow(parent, name, (now, text) -> place(now, name, text)));
    }
    return selection -> {
      String described = session(selection).selection().describe();
      boolean several = selection.nodes().length > 1;
      what.setText(
          described.isEmpty()
              ? Texts.get("PositionSection.nothing")
              : several ? Texts.get("PositionSection.centredAt", described) : described);
      // A fitted coordinate, or the mean of symmetric nodes, may be zero but for rounding.
      double noise = 1e-12 * DoubleStream.of(selection.positions()).map(Math::abs).max().orElse(0);
      showPoint(fields, selection, selection.centre(), noise);
    };
  }

  private static void place(DocumentSelection selection, String name, String text) {
    double value = Numbers.length(name, text, selection.document().unit());
    int axis = AXES.indexOf(name);
    double centre = selection.centre()[axis];
    double[] positions = selection.positions();
    for (int at = axis; at < positions.length; at += 3) {
      positions[at] = value + (positions[at] - centre);
    }
    selection
        .document()
        .move(Texts.get("PositionSection.setStep", name), selection.nodes(), positions);
  }
}
