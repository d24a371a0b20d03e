package org.capwright.ui.tests;

import java.util.Map;
import org.capwright.mesh.edit.MeshSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

/** The host's next start, with the example plug-ins installed as well. */
class ConstructionTest extends InHost {
  private static final String CAP = "T1, Gregory type";
  private static final int T_GON = 20;

  @Test
  void theDocumentIsOpenAgainAndPropertiesOfferTheNewConstruction() {
    Editor.named(InstalledTest.LEFT_OPEN);
    Ui.run(() -> show(IPageLayout.ID_PROP_SHEET));
    Editor editor = open(Host.project().getFile(InstalledTest.LEFT_OPEN));
    Ui.run(() -> editor.session().selection().select(MeshSelection.ofFaces(T_GON)));
    Combo choices = Ui.control(Combo.class, "the choice of " + CAP, any -> any.indexOf(CAP) >= 0);
    Ui.run(
        () -> {
          choices.select(choices.indexOf(CAP));
          choices.notifyListeners(SWT.Selection, new Event());
        });
    Ui.control(Label.class, "the face to be covered by " + CAP, any -> any.getText().equals(CAP));

    Ui.run(() -> editor.session().shading().choose("com.example.overhang"));
    Ui.until(
        "the example's legend",
        () -> editor.session().scene().legend().title().equals("Overhang (°)"));

    int faces = editor.mesh().topology().faceCount();
    Ui.run(
        () ->
            editor
                .part()
                .run(
                    editor.document().extensions().operation("com.example.lift"),
                    MeshSelection.ofFaces(0),
                    Map.of(),
                    false));
    editor.untilMesh(
        "four walls under the lifted face", mesh -> mesh.topology().faceCount() == faces + 4);
  }
}
