package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.viewport.Picture;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** Picking with the mouse, and the selection that the views share. */
class SelectingTest extends InWorkbench {
  @Test
  void clicksSelectAddAndTakeAway() {
    Editor editor = Editor.on(sheet());
    User.click(editor.at(8));
    editor.untilSelected(MeshSelection.ofNodes(8));
    User.hold("shift", () -> User.click(editor.at(40)));
    editor.untilSelected(MeshSelection.ofNodes(8, 40));
    User.hold("ctrl", () -> User.click(editor.at(8)));
    editor.untilSelected(MeshSelection.ofNodes(40));
    User.press("Escape");
    editor.untilSelected(MeshSelection.EMPTY);
  }

  @Test
  void aBoxSelectsNodesAndAChangeOfKindTheFaceBetweenThem() {
    Editor editor = Editor.on(sheet());
    User.drag(1, editor.at(0, 8), editor.at(16, 24));
    editor.untilSelected(MeshSelection.ofNodes(8, 9, 15, 16));
    User.press("3");
    editor.untilSelected(MeshSelection.ofFaces(7));
  }

  @Test
  void aNodeUnderAnArrowOfTheGizmoCanBeClicked() {
    Editor editor = Editor.on(Primitives.plane(60, 60, 12, 12));
    User.click(editor.at(84));
    editor.untilSelected(MeshSelection.ofNodes(84));
    User.click(editor.at(85));
    editor.untilSelected(MeshSelection.ofNodes(85));
  }

  @Test
  void aDoubleClickSelectsTheEdgeLoop() {
    Editor editor = Editor.on(sheet());
    User.press("2");
    User.doubleClick(editor.at(15, 16));
    Ui.until("six edges", () -> editor.session().selection().elements().edges().length == 6);
    int[] nodes = Ui.get(() -> editor.session().selection().current().nodes());
    assertArrayEquals(IntStream.range(14, 21).toArray(), IntStream.of(nodes).sorted().toArray());
  }

  @Test
  void theNodeUnderThePointerLightsUp() {
    Editor editor = Editor.on(sheet());
    User.moveTo(editor.at(0, 8));
    Picture plain = editor.picture();
    int x = plain.width() / 2;
    int y = plain.height() / 2;
    User.moveTo(editor.at(MIDDLE));
    Ui.until("the hover colour", () -> editor.picture().rgb(x, y) != plain.rgb(x, y));
    editor.untilSelected(MeshSelection.EMPTY);
  }

  @Test
  void theOutlineAndTheViewportFollowEachOther() {
    Editor editor = Editor.on(Primitives.box(60, 60, 60, 3, 3, 3));
    Tree tree = Ui.control(Tree.class, "the Outline", any -> any.getItemCount() == 2);
    TreeItem line = Ui.get(() -> tree.getItem(1).getItem(0));
    User.click(Ui.get(() -> tree.toDisplay(line.getBounds().x + 30, line.getBounds().y + 8)));
    editor.untilSelected(MeshSelection.ofNodes(0));
    Ui.control(
        Label.class, "the node in the Properties", label -> label.getText().equals("Node 1"));

    ControlMesh box = editor.mesh();
    int corner =
        IntStream.range(0, box.topology().nodeCount())
            .filter(node -> Arrays.equals(box.position(node), new double[] {30, 30, 30}))
            .findFirst()
            .orElseThrow();
    User.click(editor.at(corner));
    String label = "Node " + (corner + 1) + ": 3 edges";
    Ui.until(
        label,
        () ->
            Stream.of(tree.getSelection()).map(TreeItem::getText).toList().equals(List.of(label)));
  }

  @Test
  void aDoubleClickInSurfaceQualityGoesToTheCrossing() {
    // The middle of the top is pushed through the bottom.
    ControlMesh box = Primitives.box(80, 80, 20, 4, 4, 2);
    double[] positions = box.positions();
    for (int at = 0; at < positions.length; at += 3) {
      if (positions[at] == 0 && positions[at + 1] == 0 && positions[at + 2] > 0) {
        positions[at + 2] = -60;
      }
    }
    Editor editor = Editor.on(box.withPositions(positions));
    Table table = Ui.control(Table.class, "the crossings", any -> any.getItemCount() >= 4);
    assertEquals("Crossing", Ui.get(() -> table.getItem(0).getText(0)));
    Rectangle row = Ui.get(() -> table.getItem(0).getBounds());
    User.doubleClick(Ui.get(() -> table.toDisplay(row.x + 20, row.y + row.height / 2)));
    Ui.until("both faces", () -> editor.session().selection().elements().faces().length == 2);
  }

  @Test
  void aDoubleClickInSurfaceQualityGoesToTheFallback() {
    ControlMesh cut = MeshOperations.split().apply(sheet(), MeshSelection.ofNodes(8, 16)).mesh();
    Editor editor = Editor.on(cut);
    Table table = Ui.control(Table.class, "two findings", any -> any.getItemCount() == 2);
    assertEquals("Fallback", Ui.get(() -> table.getItem(0).getText(0)));
    int faceWidth = editor.at(9).x - editor.at(8).x;

    Rectangle row = Ui.get(() -> table.getItem(0).getBounds());
    User.doubleClick(Ui.get(() -> table.toDisplay(row.x + 20, row.y + row.height / 2)));
    Ui.until("a closer look", () -> editor.at(9).x - editor.at(8).x > 1.5 * faceWidth);
    int[] faces = Ui.get(() -> editor.session().selection().elements().faces());
    assertEquals(1, faces.length);
    assertEquals(3, cut.topology().faceSize(faces[0]));
  }
}
