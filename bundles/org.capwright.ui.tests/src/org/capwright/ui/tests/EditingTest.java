package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.capwright.kernel.PatchSurface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.editor.Messages;
import org.capwright.ui.editor.Zoom;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Task;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

/** Moving nodes and changing faces, with the mouse, the keys and the Properties view. */
class EditingTest extends InWorkbench {
  /** More than a pixel of the sheet as the tests see it. */
  private static final double PIXEL = 0.5;

  /** The IDE's bundles, which this run has, hide the items for Undo and Redo. */
  @Test
  void theToolbarFollowsTheHistory() {
    Editor editor = Editor.on(sheet());
    Ui.run(() -> editor.document().move("Move", new int[] {MIDDLE}, new double[] {0, 0, 5}));
    untilTool("Save", true);
    User.press("ctrl+z");
    untilTool("Save", false);
  }

  private static void untilTool(String name, boolean enabled) {
    Ui.control(
        ToolBar.class,
        name + (enabled ? " to be enabled" : " to be disabled"),
        bar ->
            Stream.of(bar.getItems())
                .anyMatch(
                    item ->
                        String.valueOf(item.getToolTipText()).contains(name)
                            && item.isEnabled() == enabled));
  }

  @Test
  void aDragIsFollowedLiveAndIsOneStep() {
    Editor editor = Editor.on(sheet());
    PatchSurface live =
        Ui.get(
            () ->
                editor.document().surface().current().flatMap(LiveSurface::patches).orElseThrow());
    double[] flat = Ui.get(() -> live.coefficients().clone());
    User.drag(
        1,
        editor.at(MIDDLE),
        editor.at(new double[] {4, 3, 0}),
        () -> Ui.until("the surface to follow", () -> !Arrays.equals(flat, live.coefficients())));
    Ui.until("the dirty marker", editor.part()::isDirty);
    assertArrayEquals(new double[] {4, 3, 0}, editor.position(MIDDLE), PIXEL);
    assertEquals(1, editor.undoSteps());
    ControlMesh dragged = editor.mesh();

    User.press("ctrl+z");
    editor.untilMesh("the flat sheet", sheet()::equals);
    assertFalse(Ui.get(editor.part()::isDirty));
    User.press("ctrl+y");
    editor.untilMesh("the dragged sheet", dragged::equals);
  }

  @Test
  void anArrowOfTheGizmoMovesAlongItsAxisAndSnaps() {
    Editor editor = Editor.on(sheet());
    User.click(editor.at(MIDDLE));
    User.press("n");
    Point centre = editor.at(MIDDLE);
    Point target = editor.at(new double[] {4.1, 3, 0});
    User.drag(1, new Point(centre.x + 55, centre.y), new Point(target.x + 55, target.y));
    editor.untilMesh("a move", mesh -> !mesh.equals(sheet()));
    assertArrayEquals(new double[] {4, 0, 0}, editor.position(MIDDLE));
  }

  @Test
  void aKeyLocksADragToAnAxisAndEscapeCancelsIt() {
    Editor editor = Editor.on(sheet());
    User.drag(
        1,
        editor.at(MIDDLE),
        editor.at(new double[] {4, 3, 0}),
        () -> {
          User.press("y");
          editor.untilMesh(
              "the lock",
              mesh -> mesh.coordinate(MIDDLE, 0) == 0 && mesh.coordinate(MIDDLE, 1) > 2);
          User.press("Escape");
        });
    editor.untilMesh("the flat sheet", sheet()::equals);
    assertEquals(0, editor.undoSteps());
  }

  @Test
  void typedValuesMoveRotateAndScaleExactly() {
    Editor editor = Editor.on(sheet());
    User.press("ctrl+a");
    User.enter("z-12.5");
    assertArrayEquals(new double[] {-30, -30, -12.5}, editor.position(0));
    User.enter("ez90");
    assertArrayEquals(new double[] {30, -30, -12.5}, editor.position(0), 1e-12);
    User.enter("rx2");
    assertArrayEquals(new double[] {60, -30, -12.5}, editor.position(0), 1e-12);
    assertEquals(3, editor.undoSteps());
  }

  @Test
  void typedValuesTakeArithmeticAndUnitsAndNothingElse() {
    Editor editor = Editor.on(sheet());
    User.press("ctrl+a");
    User.enter("z2*3 + 2 in");
    assertEquals(56.8, editor.position(0)[2], 1e-12);
    User.enter("rx80/72.19");
    assertEquals(-30 * 80 / 72.19, editor.position(0)[0], 1e-12);
    for (String wrong : List.of("y2x3", "y2 mm", "y2$3")) {
      User.enter(wrong);
      assertTrue(Ui.get(editor.session().messages()::isRefusal), wrong);
    }
    assertEquals(2, editor.undoSteps());
  }

  @Test
  void runningOutOfMemoryIsSaidInPlainWordsAndKeepsTheDocument() {
    Editor editor = Editor.on(sheet());
    Messages messages = editor.session().messages();
    Ui.run(
        () ->
            new Task<>("Growing", progress -> new long[Integer.MAX_VALUE], all -> {})
                .onRefusal(messages::refuse)
                .schedule());
    Ui.until("the message", () -> messages.text().contains("does not fit in memory; allow more"));
    User.press("ctrl+a");
    User.enter("z1");
    assertEquals(1, editor.position(0)[2]);
  }

  /** Only Windows uses it, but the rule is the same in each of SWT's builds. */
  @Test
  void theZoomIsRoundedAsSwtRoundsIt() {
    assertEquals(List.of(100, 100, 200), Stream.of(125, 150, 175).map(Zoom::autoscaled).toList());
  }

  @Test
  void aClickOnAnArrowAsksForAValue() {
    Editor editor = Editor.on(sheet());
    User.click(editor.at(MIDDLE));
    Point centre = editor.at(MIDDLE);
    User.click(new Point(centre.x, centre.y - 45));
    User.enter("2,5");
    assertArrayEquals(new double[] {0, 2.5, 0}, editor.position(MIDDLE));
  }

  @Test
  void withSymmetryTheOtherSideFollows() {
    Editor editor = Editor.on(sheet());
    User.press("m");
    User.click(editor.at(MIDDLE + 2));
    User.enter("x3");
    assertArrayEquals(new double[] {-23, 0, 0}, editor.position(MIDDLE - 2));
  }

  @Test
  void aLoopEndsInATJunctionAtTheFaceThatIsClicked() {
    Editor editor = Editor.on(sheet());
    User.press("2");
    User.click(editor.at(9, 10));
    User.press("t");
    User.click(editor.at(MIDDLE, MIDDLE + ROW - 1));
    User.press("Return");
    editor.untilMesh("new faces", mesh -> mesh.topology().faceCount() == 39);
    assertEquals(TGon.Kind.T1, TGon.of(editor.mesh().topology(), 20).orElseThrow().kind());
    Ui.control(
        Tree.class,
        "the T-gon in the Outline",
        tree -> tree.getItemCount() == 2 && tree.getItem(1).getText().equals("T-gons (1)"));

    User.press("ctrl+z");
    editor.untilMesh("the plain sheet", sheet()::equals);
  }

  @Test
  void aNodesConstructionIsChosenFromThoseThatApply() {
    Editor editor = Editor.on(Primitives.box(60, 60, 60, 4, 4, 4));
    Ui.run(() -> editor.session().selection().select(MeshSelection.ofNodes(0)));
    Combo choices =
        Ui.control(Combo.class, "the choices", combo -> combo.indexOf("Multi-sided, bi-5") > 0);
    assertEquals(-1, Ui.get(() -> choices.indexOf("T1, direct")));
    Ui.run(
        () ->
            Documents.activePage()
                .activate(Documents.activePage().findView(IPageLayout.ID_PROP_SHEET)));
    Ui.run(choices::setFocus);
    for (int step = Ui.get(() -> choices.indexOf("Multi-sided, bi-5")); step > 0; step--) {
      User.press("Down");
    }
    Ui.control(Label.class, "the new cap", label -> label.getText().equals("Multi-sided, bi-5"));
    assertEquals(Map.of(0, "star-bi5"), Ui.get(() -> editor.document().options().nodeChoices()));
  }

  @Test
  void aCommandThatCannotApplySaysWhy() {
    Editor editor = Editor.on(sheet());
    Messages messages = editor.session().messages();
    for (String key :
        List.of("l", "t", "shift+l", "u", "k", "d", "j", "g", "s", "period", "Delete")) {
      Ui.run(messages::clear);
      User.press(key);
      Ui.until("a refusal of " + key, messages::isRefusal);
      assertTrue(Ui.get(messages::text).toLowerCase(Locale.ROOT).contains("select"), key);
    }
    assertEquals(sheet(), editor.mesh());
  }

  @Test
  void propertiesEditTheSelectedNodeAndCanBeUndoneFromThere() {
    Editor editor = Editor.on(sheet());
    User.click(editor.at(MIDDLE));
    User.click(
        Ui.control(
            Text.class,
            "the field Z",
            text -> text.isEnabled() && "Z".equals(text.getToolTipText())));
    User.press("ctrl+a");
    User.enter("high");
    Ui.until("a refusal", editor.session().messages()::isRefusal);
    Ui.control(
        Text.class, "the old value", text -> text.isFocusControl() && text.getText().equals("0"));
    User.press("ctrl+a");
    User.enter("7.25");
    editor.untilMesh("the typed height", mesh -> mesh.coordinate(MIDDLE, 2) == 7.25);

    User.click(Ui.control(Button.class, "the check box", box -> box.getText().equals("Sharp")));
    editor.untilMesh("a corner", mesh -> mesh.topology().isSharpNode(MIDDLE));
    User.press("ctrl+z", "ctrl+z");
    editor.untilMesh("the flat sheet", sheet()::equals);
  }
}
