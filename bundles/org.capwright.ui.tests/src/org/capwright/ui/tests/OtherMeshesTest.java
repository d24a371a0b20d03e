package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.io.LengthUnit;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.ui.commands.BodyHandler;
import org.capwright.ui.files.Documents;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Meshes that come from files, and how the Outline lists them. */
class OtherMeshesTest extends InWorkbench {
  private static final String CUBE =
      """
      v 0 0 0
      v 10 0 0
      v 10 10 0
      v 0 10 0
      v 0 0 10
      v 10 0 10
      v 10 10 10
      v 0 10 10
      f 4 3 2 1
      f 5 6 7 8
      f 1 2 6 5
      f 2 3 7 6
      f 3 4 8 7
      f 4 1 5 8
      """;

  @Test
  void aFileIsAddedUnderItsNameInTheDocumentsUnit(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("knob.obj"), CUBE);
    Editor editor = Editor.on(sheet());
    Ui.run(() -> editor.document().setUnit(LengthUnit.INCH));
    Ui.run(() -> BodyHandler.addFile(editor.part(), file));
    editor.untilMesh("the cube", mesh -> mesh.topology().faceCount() == 42);
    assertArrayEquals(new double[] {10, 10, 10}, editor.position(49 + 6));
    assertEquals("knob", Ui.get(() -> editor.document().state().bodies().get(1).label()));
    assertEquals(2, editor.undoSteps());
  }

  @Test
  void openOffersToCreaseAndJoinATessellatedPart(@TempDir Path folder) throws IOException {
    String triangles = CUBE.replaceAll("f (.) (.) (.) (.)", "f $1 $2 $3\nf $1 $3 $4");
    Path file = Files.writeString(folder.resolve("part.obj"), triangles);
    Ui.run(() -> Documents.open(Documents.activePage(), file));
    Ui.control(Label.class, "the size", label -> label.getText().contains("0.42 MB"));
    User.click(Ui.control(Button.class, "Join", button -> button.getText().contains("Join")));
    Topology mesh = Editor.named("part.obj").mesh().topology();
    assertEquals(6, mesh.faceCount());
    assertEquals(24, IntStream.range(0, 24).filter(mesh::isSharpEdge).count());
  }

  @Test
  void aHollowGlobeIsOneBodyWithPolesAndNoOtherPolygons() {
    Editor editor = Editor.on(sheet());
    Ui.run(
        () -> {
          Document document = editor.document();
          document.run("addGlobe", MeshSelection.EMPTY, Map.of("around", 8));
          document.run("thicken", MeshSelection.ofNodes(49), Map.of("distance", 1));
        });
    Tree outline = Ui.control(Tree.class, "the Outline", tree -> tree.getItemCount() == 2);
    Ui.run(
        () -> {
          assertEquals("Bodies (2)", outline.getItem(0).getText());
          assertTrue(outline.getItem(0).getItem(1).getText().contains("1 cavity"));
          assertEquals("Irregular nodes (4)", outline.getItem(1).getText());
          assertTrue(outline.getItem(1).getItem(0).getText().contains("pole"));
        });
  }
}
