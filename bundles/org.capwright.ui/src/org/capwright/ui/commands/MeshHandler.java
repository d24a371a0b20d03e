package org.capwright.ui.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.io.text.Quantity;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Numbers;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** Runs an edit of the mesh on the selection. One that cannot apply says why in the editor. */
public final class MeshHandler extends EditorHandler {
  private static final double MIDDLE = 0.5;

  @Override
  boolean appliesTo(DocumentEditor editor) {
    return editor.session().document().topology().isPresent();
  }

  @Override
  void execute(DocumentEditor editor) {
    Session session = editor.session();
    MeshSelection selection = session.selection().elements();
    if (word().equals("insertPartialLoop")) {
      insertPartialLoop(editor, selection);
    } else {
      session.attempt(() -> operation(editor).ifPresent(edit -> session.edit(edit, selection)));
    }
  }

  /** Returns nothing if the user cancels the question for a value. */
  private Optional<MeshOperation> operation(DocumentEditor editor) {
    return switch (word()) {
      case "extrude" -> Optional.of(MeshOperations.extrude(usualExtrusion(editor)));
      case "extrudeBy" ->
          ask(
                  editor,
                  Quantity.LENGTH,
                  "Extrude",
                  "Distance along the normals:",
                  usualExtrusion(editor))
              .map(MeshOperations::extrude);
      case "weldWithin" ->
          ask(
                  editor,
                  Quantity.LENGTH,
                  "Weld by Distance",
                  "Merge nodes that are no farther apart than:",
                  0.001)
              .map(MeshOperations::weldWithin);
      case "creaseByAngle" ->
          ask(
                  editor,
                  Quantity.ANGLE,
                  "Crease by Angle",
                  "Mark edges whose faces turn by more degrees than:",
                  45)
              .map(MeshOperations::creaseByAngle);
      default -> Optional.of(plainOperation());
    };
  }

  private MeshOperation plainOperation() {
    return switch (word()) {
      case "insertLoop" -> MeshOperations.insertLoop(MIDDLE);
      case "removeLoop" -> MeshOperations.removeLoop();
      case "split" -> MeshOperations.split();
      case "dissolve" -> MeshOperations.dissolve();
      case "delete" -> MeshOperations.delete();
      case "weld" -> MeshOperations.weld();
      case "bridge" -> MeshOperations.bridge();
      case "subdivide" -> MeshOperations.subdivide();
      case "markSharp" -> MeshOperations.markSharp(true);
      case "markSmooth" -> MeshOperations.markSharp(false);
      case "makeT1" -> MeshOperations.makeT1();
      case "makeT3" -> MeshOperations.makeT3();
      case "separateTGon" -> MeshOperations.separateTGon();
      case "slideForward" -> MeshOperations.slideJunction(true);
      case "slideBack" -> MeshOperations.slideJunction(false);
      default -> throw new IllegalStateException("There is no mesh command " + word());
    };
  }

  private static void insertPartialLoop(DocumentEditor editor, MeshSelection edge) {
    Session session = editor.session();
    if (edge.edges().length != 1) {
      session.messages().refuse("Select the one edge that the new loop is to cross");
      return;
    }
    editor.askForFaces(
        List.of(
            "Click the face at which the loop is to end in a T-junction. Esc cancels.",
            "Click a face for the loop's other end, or press Enter to let that end run on."),
        ends -> session.edit(MeshOperations.insertLoop(MIDDLE), edge.with(ends)));
  }

  /** Returns half the mean length of the edges at the selection, as a round number. */
  private static double usualExtrusion(DocumentEditor editor) {
    DocumentSelection selection = editor.session().selection().current();
    Document document = selection.document();
    Topology mesh = document.topology().orElseThrow();
    double mean =
        IntStream.of(selection.nodes())
            .flatMap(node -> IntStream.of(mesh.nodeCorners(node)))
            .mapToDouble(corner -> selection.length(corner))
            .average()
            .orElse(2);
    return Double.parseDouble(Numbers.format(mean / 2, 2));
  }

  private static Optional<Double> ask(
      DocumentEditor editor, Quantity kind, String title, String question, double suggestion) {
    ToDoubleFunction<String> read =
        text -> Numbers.read(kind, "This", text, editor.session().document()::unit);
    var dialog =
        new InputDialog(
            editor.getSite().getShell(),
            title,
            question,
            Numbers.format(suggestion, 6),
            text -> Numbers.fault(() -> read.applyAsDouble(text)));
    return dialog.open() == Window.OK
        ? Optional.of(read.applyAsDouble(dialog.getValue()))
        : Optional.empty();
  }
}
