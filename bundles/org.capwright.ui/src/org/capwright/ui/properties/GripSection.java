package org.capwright.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.mesh.edit.SoftSelection.Falloff;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.editor.Grip;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/** The radius and falloff of a soft selection, and the place of the pivot. */
public final class GripSection extends DocumentSection {
  private static final List<String> AXES =
      List.of(
          Texts.get("GripSection.pivotX"),
          Texts.get("GripSection.pivotY"),
          Texts.get("GripSection.pivotZ"));

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    label(parent, Texts.get("GripSection.softRadius"));
    var radius =
        new NumberField(
            parent,
            Texts.get("GripSection.softRadius"),
            text ->
                change(
                    s ->
                        session(s)
                            .grip()
                            .setRadius(
                                Numbers.length(
                                    Texts.get("GripSection.radiusName"),
                                    text,
                                    s.document().unit()))));
    label(parent, Texts.get("GripSection.falloff"));
    var falloff =
        new ChoiceField<Falloff>(
            parent,
            Texts.get("GripSection.falloff"),
            kind ->
                kind == Falloff.BELL
                    ? Texts.get("GripSection.bell")
                    : Texts.get("GripSection.peak"),
            kind -> change(s -> session(s).grip().setFalloff(kind)));
    List<NumberField> pivot = new ArrayList<>();
    for (String name : AXES) {
      label(parent, name);
      pivot.add(new NumberField(parent, name, text -> change(s -> placePivot(s, name, text))));
    }
    Runnable follower = this::refresh;
    return selection -> {
      Session session = session(selection);
      radius.show(
          session.isOn(Session.Option.SOFT) ? session.grip().radius() : 0,
          selection.document().topology().isPresent());
      falloff.show(List.of(Falloff.values()), session.grip().falloff());
      double[] place = session.grip().pivot();
      for (int axis = 0; axis < place.length; axis++) {
        if (selection.elements().isEmpty()) {
          pivot.get(axis).clear();
        } else {
          pivot.get(axis).show(Math.abs(place[axis]) < 1e-12 ? 0 : place[axis], true);
        }
      }
      session.onChange(follower);
    };
  }

  private static void placePivot(DocumentSelection selection, String name, String text) {
    Grip grip = session(selection).grip();
    double[] place = grip.pivot();
    place[AXES.indexOf(name)] = Numbers.length(name, text, selection.document().unit());
    grip.setPivot(Optional.of(place));
  }

  private static Session session(DocumentSelection selection) {
    return Session.of(selection.document()).orElseThrow();
  }
}
