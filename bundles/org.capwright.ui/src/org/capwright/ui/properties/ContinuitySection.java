package org.capwright.ui.properties;

import java.util.List;
import java.util.function.Consumer;
import org.capwright.model.Document;
import org.capwright.model.OldCaps;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/** How smooth the seams are to be. */
public final class ContinuitySection extends FieldSection {
  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    ChoiceField<Continuity> field =
        choiceRow(
            parent,
            Texts.get("ContinuitySection.continuity"),
            shown ->
                Texts.get(shown == Continuity.G2 ? "ContinuitySection.g2" : "ContinuitySection.g1"),
            ContinuitySection::choose);
    return selection ->
        field.show(
            List.of(Continuity.G1, Continuity.G2), selection.document().options().continuity());
  }

  private static void choose(DocumentSelection selection, Continuity wanted) {
    Document document = selection.document();
    boolean hadOldCaps = OldCaps.areKept(document.options());
    document.setContinuity(wanted);
    if (hadOldCaps && !OldCaps.areKept(document.options())) {
      session(selection).messages().tell(Texts.get("ContinuitySection.capsReplaced"));
    }
  }
}
