package org.capwright.ui.properties;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.editor.Session;
import org.eclipse.swt.widgets.Composite;

/** A section of labelled fields. What a field's receiver does is a {@link #change}. */
public abstract class FieldSection extends DocumentSection {
  protected final NumberField numberRow(
      Composite parent, String name, BiConsumer<DocumentSelection, String> receiver) {
    label(parent, name);
    return new NumberField(parent, name, text -> change(now -> receiver.accept(now, text)));
  }

  final <T> ChoiceField<T> choiceRow(
      Composite parent,
      String name,
      Function<T, String> labels,
      BiConsumer<DocumentSelection, T> receiver) {
    label(parent, name);
    return new ChoiceField<>(parent, name, labels, to -> change(now -> receiver.accept(now, to)));
  }

  /** Shows x, y and z, with 0 for what is below the noise; or nothing, if nothing is selected. */
  static void showPoint(
      List<NumberField> fields, DocumentSelection selection, double[] point, double noise) {
    for (int axis = 0; axis < point.length; axis++) {
      if (selection.elements().isEmpty()) {
        fields.get(axis).clear();
      } else {
        fields.get(axis).show(Math.abs(point[axis]) < noise ? 0 : point[axis], true);
      }
    }
  }

  static Session session(DocumentSelection selection) {
    return Session.of(selection.document()).orElseThrow();
  }

  static void edit(DocumentSelection selection, MeshOperation operation) {
    session(selection).edit(operation, selection.elements());
  }
}
