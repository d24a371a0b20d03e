package org.capwright.ui.commands;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.capwright.io.LengthUnit;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.OperationInfo;
import org.capwright.modelling.Picked;
import org.capwright.modelling.bodies.AddBodies;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;

/** Copies bodies, and adds the copied ones or those of a file to the document. */
public final class BodyHandler extends EditorHandler {
  private static Optional<AddBodies> copied = Optional.empty();

  @Override
  boolean appliesTo(DocumentEditor editor) {
    return editor.session().document().state().content().controlMesh().isPresent();
  }

  @Override
  protected void execute(DocumentEditor editor) {
    Session session = editor.session();
    switch (word()) {
      case "copy" -> {
        MeshSelection selection = session.selection().elements();
        copied = Optional.of(AddBodies.copiedFrom(session.document().state(), selection));
        int count = Picked.parts(session.document().topology().orElseThrow(), selection).size();
        session.messages().tell(Texts.count("BodyHandler.copied", count));
      }
      case "paste" ->
          copied.ifPresentOrElse(
              source -> add(editor, Texts.get("BodyHandler.paste"), source),
              () -> session.messages().refuse(Texts.get("BodyHandler.nothingHasBeenCopied")));
      default ->
          Documents.choose(
                  editor.getSite().getShell(), Texts.get("BodyHandler.addFromFile"), SWT.NONE)
              .forEach(file -> session.attempt(() -> addFile(editor, file)));
    }
  }

  /** Reads a file, and adds its bodies with fields for their place. */
  public static void addFile(DocumentEditor editor, Path file) {
    Document target = editor.session().document();
    LengthUnit unit = target.unit();
    String name = Documents.stem(file.getFileName().toString());
    Extensions extensions = target.extensions();
    Task.await(
            Texts.get("BodyHandler.reading", name),
            progress -> AddBodies.readFrom(file, unit, extensions, progress))
        .ifPresent(source -> add(editor, Texts.get("BodyHandler.add", name), source));
  }

  private static void add(DocumentEditor editor, String label, AddBodies source) {
    editor.run(OperationInfo.of(label, source), MeshSelection.EMPTY, Map.of(), true);
  }
}
