package org.capwright.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.capwright.analysis.reference.ReferenceShape;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.Reference;
import org.capwright.ui.editor.Banner;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Layer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** What the Outline does to a reference. */
public enum ReferenceAction {
  SCALE,
  RELINK,
  REMOVE;

  public String label() {
    return switch (this) {
      case SCALE -> Texts.get("ReferenceAction.scale");
      case RELINK -> Texts.get("ReferenceAction.relink");
      case REMOVE -> Texts.get("ReferenceAction.remove");
    };
  }

  /** Asks for what it needs, and changes the reference in one step. */
  public void run(DocumentEditor editor, Reference old) {
    editor
        .session()
        .attempt(
            () -> {
              switch (this) {
                case SCALE -> scale(editor, old);
                case RELINK ->
                    choose(editor)
                        .ifPresent(
                            file ->
                                put(
                                    editor,
                                    Texts.get("ReferenceAction.relinkStep"),
                                    List.of(old),
                                    new Reference(file, old.scale())));
                case REMOVE -> {
                  Document document = editor.session().document();
                  document.setReferences(
                      Texts.get("ReferenceAction.removeStep"),
                      document.state().references().stream()
                          .filter(any -> !any.equals(old))
                          .toList());
                }
              }
            });
  }

  /** Reads a file, and adds it as one step. One that cannot be read is refused. */
  public static void add(DocumentEditor editor, Path file) {
    editor
        .session()
        .attempt(
            () ->
                put(editor, Texts.get("ReferenceAction.addStep"), List.of(), new Reference(file)));
  }

  static Optional<Path> choose(DocumentEditor editor) {
    return Documents.chooseScan(
        editor.getSite().getShell(), Texts.get("ReferenceAction.choose"), editor.file().folder());
  }

  private static void scale(DocumentEditor editor, Reference old) {
    Function<String, Reference> scaled =
        text ->
            new Reference(
                old.file(), Numbers.require(Texts.get("ReferenceAction.scaleName"), text));
    var dialog =
        new InputDialog(
            editor.getSite().getShell(),
            Texts.get("ReferenceAction.scaleStep"),
            Texts.get("ReferenceAction.scaleQuestion"),
            Numbers.format(old.scale(), 10),
            text -> Numbers.fault(() -> scaled.apply(text)));
    if (dialog.open() == Window.OK) {
      put(
          editor,
          Texts.get("ReferenceAction.scaleStep"),
          List.of(old),
          scaled.apply(dialog.getValue()));
    }
  }

  private static void put(
      DocumentEditor editor, String step, List<Reference> replaced, Reference link) {
    Session session = editor.session();
    Document document = session.document();
    LengthUnit unit = document.unit();
    if (document.state().references().contains(link) && replaced.isEmpty()) {
      throw new InputException(Texts.get("ReferenceAction.twice", link.file().getFileName()));
    }
    Task.await(
            Texts.get("ReferenceAction.reading", link.file().getFileName()),
            progress -> ReferenceShape.read(link, unit, document.extensions(), progress))
        .ifPresent(
            shape -> {
              session.references().fitViewToNext();
              session.scene().show(Layer.REFERENCES, true);
              document.setReferences(
                  step,
                  Stream.concat(
                          document.state().references().stream()
                              .filter(any -> !replaced.contains(any)),
                          Stream.of(link))
                      .distinct()
                      .toList());
              editor.banner().hide("reference");
              if (!shape.notes().isEmpty()) {
                editor
                    .banner()
                    .show(
                        "reference",
                        String.join("\n", shape.notes()),
                        new Banner.Choice(Texts.get("ReferenceAction.dismiss"), () -> {}));
              }
              session.changed();
            });
  }
}
