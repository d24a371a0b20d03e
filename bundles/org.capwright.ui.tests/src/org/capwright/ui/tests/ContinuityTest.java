package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.files.Documents;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The choice of G1 or G2, the offer of new caps, and what Surface Quality says of them. */
class ContinuityTest extends InWorkbench {
  private static final ControlMesh BOX = Primitives.box(60, 60, 60, 4, 4, 4);

  @Test
  void g2IsChosenAtTheTopOfTheDocumentTabAndItsShortfallsAreListed() {
    Editor editor =
        Editor.on(MeshOperations.markSharp(true).apply(BOX, MeshSelection.ofNodes(0)).mesh());
    // By symmetry, a cube's corner has no jump.
    Ui.run(() -> editor.document().move("Move", new int[] {1}, new double[] {-32, -29, -13}));
    Ui.control(
        Label.class,
        "a clean survey",
        label -> label.getText().matches("No fallbacks.*Variation.*relative curvature jump.*"));
    showTab("Document");
    Combo first = Ui.control(Combo.class, "the first choice", Combo::isEnabled);
    assertEquals("Continuity", Ui.get(first::getToolTipText));

    Ui.run(first::setFocus);
    User.press("Down");
    Ui.until("G2", () -> editor.document().options().continuity() == Continuity.G2);
    assertEquals(9, Ui.get(() -> editor.document().options().maxDegree()));
    untilListed("Short of G2", "Node 1");
    untilListed("Seam", "Face .*");

    User.press("ctrl+z");
    Ui.until("G1 again", () -> editor.document().options().equals(SurfaceOptions.DEFAULT));
    showTab("Selection");
  }

  @Test
  void anOldDocumentKeepsItsCapsUntilTheOfferIsTaken(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("old.capw");
    try (Document document = Document.of(BOX, Extensions.installed())) {
      document.file().save(file);
    }
    String text = Files.readString(file);
    Files.writeString(
        file, text.replace("capwright 2", "capwright 1").replace("continuity g1\n", ""));
    Editor editor = Editor.on(file);
    untilStarsHave(editor, "star-bi4");
    assertFalse(Ui.get(editor.part()::isDirty));

    User.click(Ui.control(Link.class, "the offer", link -> link.getText().contains("New Caps")));
    untilStarsHave(editor, "star-fair");
    assertEquals(1, editor.undoSteps());
    User.press("ctrl+z");
    untilStarsHave(editor, "star-bi4");
  }

  private static void showTab(String name) {
    Ui.run(
        () ->
            Documents.activePage()
                .activate(Documents.activePage().findView(IPageLayout.ID_PROP_SHEET)));
    // A tab is a canvas that prints as its label.
    User.click(Ui.control(Canvas.class, "the tab " + name, tab -> tab.toString().equals(name)));
  }

  private static void untilListed(String problem, String place) {
    Ui.control(
        Table.class,
        problem + " at " + place,
        table ->
            Stream.of(table.getItems())
                .anyMatch(row -> row.getText(0).equals(problem) && row.getText(1).matches(place)));
  }

  private static void untilStarsHave(Editor editor, String construction) {
    Ui.until(
        construction,
        () ->
            editor.document().surface().current().flatMap(LiveSurface::report).stream()
                .flatMap(report -> report.caps().stream())
                .anyMatch(cap -> cap.construction().equals(construction)));
  }
}
