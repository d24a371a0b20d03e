package org.capwright.ui.properties;

import java.util.List;
import java.util.function.Consumer;
import org.capwright.model.Document;
import org.capwright.model.OldCaps;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/** How smooth the seams are to be. */
public final class ContinuitySection extends DocumentSection {
  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    label(parent, Texts.get("ContinuitySection.continuity"));
    var field =
        new ChoiceField<Continuity>(
            parent,
            Texts.get("ContinuitySection.continuity"),
            shown ->
                shown == Continuity.G2
                    ? Texts.get("ContinuitySection.g2")
                    : Texts.get("ContinuitySection.g1"),
            to -> change(selection -> choose(selection.document(), to)));
    return selection ->
        field.show(
            List.of(Continuity.G1, Continuity.G2), selection.document().options().continuity());
  }

  private static void choose(Document document, Continuity wanted) {
    boolean hadOldCaps = OldCaps.areKept(document.options());
    document.setContinuity(wanted);
    if (hadOldCaps && !OldCaps.areKept(document.options())) {
      String notice = Texts.get("ContinuitySection.capsReplaced");
      Session.of(document).orElseThrow().messages().tell(notice);
    }
  }
}
