package org.capwright.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentFile;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.OperationInfo;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.bodies.Duplicate;
import org.capwright.modelling.bodies.Insertion;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** Copies bodies, and adds the copied ones or those of a file to the document. */
public final class BodyHandler extends EditorHandler {
  private static Optional<Source> copied = Optional.empty();

  /** Adds the bodies that a selection touches in some document. */
  @NonNullByDefault
  private record Source(DocumentState state, MeshSelection selection, List<String> notes)
      implements Operation {
    @Override
    public List<Field> fields(Workpiece work) {
      return Duplicate.shiftFields(0);
    }

    @Override
    public Workpiece apply(Workpiece work, Values values) {
      Workpiece added = Insertion.ofParts(work, state, selection, Duplicate.shift(values));
      return notes.isEmpty() ? added : added.warning(String.join(" ", notes), List.of());
    }
  }

  @Override
  boolean appliesTo(DocumentEditor editor) {
    return editor.session().document().state().content().controlMesh().isPresent();
  }

  @Override
  void execute(DocumentEditor editor) {
    Session session = editor.session();
    switch (word()) {
      case "copy" -> {
        MeshSelection selection = session.selection().elements();
        copied = Optional.of(new Source(session.document().state(), selection, List.of()));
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
    Function<Progress, Source> read =
        progress -> {
          Extensions extensions = target.extensions();
          try (Document source = Document.open(file, extensions, progress)) {
            boolean saysUnit =
                DocumentFile.isDocument(file)
                    || extensions
                        .formats()
                        .forReading(file)
                        .read(file, progress)
                        .unit()
                        .isPresent();
            if (!saysUnit) {
              source.setUnit(unit);
            }
            if (source.state().partNames().all().isEmpty()) {
              source.setPartNames("Name", PartNames.ofRuns(Map.of(0, name)));
            }
            return new Source(source.state(), MeshSelection.EMPTY, source.notes());
          }
        };
    Task.await(Texts.get("BodyHandler.reading", name), read)
        .ifPresent(source -> add(editor, Texts.get("BodyHandler.add", name), source));
  }

  private static void add(DocumentEditor editor, String label, Source source) {
    editor.run(OperationInfo.of(label, source), MeshSelection.EMPTY, Map.of(), true);
  }
}
