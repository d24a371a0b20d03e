package org.capwright.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.viewport.Picture;
import org.capwright.viewport.Scene;
import org.capwright.viewport.StandardView;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** An open editor, as a test sees it. Each method may be called from the test's thread. */
record Editor(DocumentEditor part) {
  /** Opens a new document, seen from above without perspective. */
  static Editor on(ControlMesh mesh) {
    Ui.run(
        () ->
            Documents.show(
                Documents.activePage(), Document.of(mesh, Extensions.installed()), "mesh"));
    return named("mesh").fromAbove();
  }

  static Editor on(Path file) {
    Ui.run(() -> Documents.open(Documents.activePage(), file));
    return named(file.getFileName().toString()).fromAbove();
  }

  /** Waits until an editor is the active one and has its surface. */
  static Editor named(String name) {
    var editor =
        new Editor(
            Ui.find(
                "the editor " + name,
                () ->
                    Documents.activePage().getActiveEditor() instanceof DocumentEditor active
                            && active.getPartName().equals(name)
                        ? Optional.of(active)
                        : Optional.empty()));
    Ui.until("the surface", () -> !editor.document().surface().isBuilding());
    return editor;
  }

  Session session() {
    return part.session();
  }

  Document document() {
    return session().document();
  }

  ControlMesh mesh() {
    return Ui.get(() -> document().mesh().orElseThrow());
  }

  double[] position(int node) {
    return Ui.get(() -> document().position(node));
  }

  Picture picture() {
    return Ui.get(() -> part.viewport().orElseThrow().picture());
  }

  /** Returns where on the screen the mean of some nodes is. */
  Point at(int... nodes) {
    return at(
        Ui.get(() -> new DocumentSelection(document(), MeshSelection.ofNodes(nodes)).centre()));
  }

  Point at(double[] point) {
    return Ui.get(
        () -> {
          double[] projected = session().scene().camera().project(point);
          return canvas().toDisplay((int) Math.round(projected[0]), (int) Math.round(projected[1]));
        });
  }

  void untilFocused() {
    Ui.until("the focus", () -> canvas().isFocusControl());
  }

  void untilSelected(MeshSelection expected) {
    Ui.until("the selection " + expected, () -> session().selection().elements().equals(expected));
  }

  void untilMesh(String expectation, Predicate<ControlMesh> test) {
    Ui.until(expectation, () -> test.test(document().mesh().orElseThrow()));
  }

  int undoSteps() {
    return stepNames().size();
  }

  List<String> stepNames() {
    return Ui.get(
        () ->
            Stream.of(
                    OperationHistoryFactory.getOperationHistory()
                        .getUndoHistory(document().undoContext()))
                .map(IUndoableOperation::getLabel)
                .toList());
  }

  private Control canvas() {
    return part.viewport().orElseThrow().control();
  }

  private Editor fromAbove() {
    if (Ui.get(part::viewport).isPresent()) {
      untilFocused();
      picture();
      Ui.run(
          () -> {
            Scene scene = session().scene();
            scene.camera().setPerspective(false);
            scene.camera().look(StandardView.TOP);
            scene.fit();
            session().changed();
          });
    }
    return this;
  }
}
