package org.capwright.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.mesh.edit.SoftSelection.Falloff;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.editor.Grip;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/** The radius and falloff of a soft selection, and the place of the pivot. */
public final class GripSection extends FieldSection {
  private static final List<String> AXES =
      List.of(
          Texts.get("GripSection.pivotX"),
          Texts.get("GripSection.pivotY"),
          Texts.get("GripSection.pivotZ"));

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    NumberField radius = numberRow(parent, Texts.get("GripSection.softRadius"), this::setRadius);
    ChoiceField<Falloff> falloff =
        choiceRow(
            parent,
            Texts.get("GripSection.falloff"),
            kind -> Texts.get(kind == Falloff.BELL ? "GripSection.bell" : "GripSection.peak"),
            (now, kind) -> session(now).grip().setFalloff(kind));
    List<NumberField> pivot =
        AXES.stream()
            .map(name -> numberRow(parent, name, (now, text) -> placePivot(now, name, text)))
            .toList();
    Runnable follower = this::refresh;
    return selection -> {
      Session session = session(selection);
      radius.show(
          session.isOn(Session.Option.SOFT) ? session.grip().radius() : 0,
          selection.document().topology().isPresent());
      falloff.show(List.of(Falloff.values()), session.grip().falloff());
      showPoint(pivot, selection, session.grip().pivot(), 1e-12);
      session.onChange(follower);
    };
  }

  private static void placePivot(DocumentSelection selection, String name, String text) {
    Grip grip = session(selection).grip();
    double[] place = grip.pivot();
    place[AXES.indexOf(name)] = Numbers.length(name, text, selection.document().unit());
    grip.setPivot(Optional.of(place));
  }

  private void setRadius(DocumentSelection selection, String text) {
    String name = Texts.get("GripSection.radiusName");
    session(selection).grip().setRadius(Numbers.length(name, text, selection.document().unit()));
  }
}
