package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Reference;
import org.capwright.ui.commands.ReferenceAction;
import org.capwright.ui.editor.Session;
import org.capwright.viewport.Scene;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shadings, sections, several views and references, by mouse and keys. */
class JudgingTest extends InWorkbench {
  @TempDir Path folder;

  @Test
  void aShadingTakesTypedFieldsAndARangeAndFollowsEdits() {
    Editor editor = Editor.on(sheet());
    Session session = editor.session();
    Ui.run(() -> session.shading().choose("draft"));
    untilLeast(session, 90);
    enter("Pull", "0,1,1");
    untilLeast(session, 45);
    enter("to", "60");
    Ui.until(
        "the range",
        () ->
            session.scene().colouring() instanceof ValueMap map
                && map.range().equals(new Range(-10, 60)));
    User.press("ctrl+a", "e", "x");
    User.enter("15");
    untilLeast(session, 30);
    enter("Pull", "up");
    Ui.until("the reason", () -> session.shading().problem().contains("an axis such as"));
  }

  @Test
  void theSectionIsDraggedInOneOfFourViewsAndTheCubeTurnsThatAlone() {
    Editor editor = Editor.on(Primitives.box(60, 60, 60, 2, 2, 2));
    Scene scene = editor.session().scene();
    User.press("shift+k", "shift+v");
    Ui.until("four views", () -> scene.views().all().size() == 4);
    Control first = Ui.get(() -> editor.part().viewport().orElseThrow().control());
    User.click(Ui.get(() -> first.toDisplay(first.getSize().x + 20, 20)));
    Ui.until("the front view", () -> scene.camera().towardsViewer()[1] == -1);
    editor.picture();
    User.drag(1, editor.at(new double[] {15, 0, 0}), editor.at(new double[] {15, 0, 20}));
    assertEquals(20, Ui.get(scene::section).orElseThrow().offset(), 1);
    Control front = Ui.get(() -> editor.part().viewport().orElseThrow().control());
    User.click(Ui.get(() -> front.toDisplay(front.getSize().x - 38, front.getSize().y - 76)));
    Ui.until("the view from an edge", () -> scene.camera().towardsViewer()[0] > 0.7);
    assertEquals(1, Ui.get(() -> scene.views().all().get(0).towardsViewer()[2]));
    User.press("shift+v");
    Ui.until("one view", () -> scene.views().all().size() == 1 && first.isFocusControl());
  }

  @Test
  void aDraggedNodeLandsOnTheReferenceAndTheWizardFitsTheRest() throws IOException {
    Path scan =
        Files.writeString(
            folder.resolve("lid.obj"),
            "v -30 -30 5\nv 30 -30 5\nv 30 30 5\nv -30 30 5\nf 1 2 3 4\n");
    Editor editor = Editor.on(sheet());
    Ui.run(() -> ReferenceAction.add(editor.part(), scan));
    Ui.until("the reference", () -> editor.session().references().loaded().isPresent());
    Ui.run(() -> editor.session().toggle(Session.Option.REFERENCE));
    User.drag(1, editor.at(MIDDLE), editor.at(new double[] {3, 2, 0}));
    assertArrayEquals(new double[] {3, 2, 5}, editor.position(MIDDLE), 0.3);
    assertEquals(5, editor.position(MIDDLE)[2], 1e-12);

    int steps = editor.undoSteps();
    openWizard();
    User.click(button("Preview"));
    Ui.control(Text.class, "the figures", text -> text.getText().startsWith("36 faces"));
    User.click(button("Cancel"));
    activateWindow();
    assertEquals(steps, editor.undoSteps());
    openWizard();
    User.click(button("Finish"));
    editor.untilMesh("the fitted sheet", mesh -> Math.abs(mesh.coordinate(8, 2) - 5) < 0.01);
    assertEquals(steps + 1, editor.undoSteps());
    assertEquals(
        List.of(new Reference(scan)), Ui.get(() -> editor.document().state().references()));
  }

  private static void openWizard() {
    Ui.display()
        .asyncExec(
            () ->
                SafeRunner.run(
                    () ->
                        PlatformUI.getWorkbench()
                            .getService(IHandlerService.class)
                            .executeCommand("org.capwright.fit.ui.fit", null)));
    Ui.untilActive("Fit to Scan");
  }

  private static Button button(String label) {
    return Ui.control(
        Button.class,
        label,
        any -> any.getText().replace("&", "").equals(label) && any.isEnabled());
  }

  private static void enter(String label, String text) {
    User.click(
        Ui.control(
            Text.class, "the field " + label, field -> label.equals(field.getToolTipText())));
    User.press("ctrl+a");
    User.enter(text);
  }

  private static void untilLeast(Session session, double value) {
    Ui.until(
        "the least value " + value,
        () ->
            session
                .shading()
                .extremes()
                .filter(found -> Math.abs(found.least().value() - value) < 1e-6)
                .isPresent());
  }
}
