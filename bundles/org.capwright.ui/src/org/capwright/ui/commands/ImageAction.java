package org.capwright.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;
import org.capwright.model.Document;
import org.capwright.model.ReferenceImage;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Texture;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** What the Outline does to a reference image. */
public enum ImageAction {
  SCALE(Texts.get("ImageAction.scaleByTwoPoints")),
  ORIGIN(Texts.get("ImageAction.moveToOrigin")),
  RELINK(Texts.get("ImageAction.chooseFile")),
  REMOVE(Texts.get("ImageAction.remove"));

  private final String label;

  ImageAction(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Asks for what it needs, and changes the image in one step. */
  public void run(DocumentEditor editor, ReferenceImage image) {
    editor
        .session()
        .attempt(
            () -> {
              switch (this) {
                case SCALE ->
                    ask(
                        editor,
                        image,
                        Texts.get("ImageAction.firstPoint"),
                        first -> {
                          editor.session().scene().setMarks(first);
                          ask(
                              editor,
                              image,
                              Texts.get("ImageAction.secondPoint"),
                              second -> scale(editor, image, first, second));
                        });
                case ORIGIN ->
                    ask(
                        editor,
                        image,
                        Texts.get("ImageAction.originPoint"),
                        point ->
                            replace(
                                editor,
                                Texts.get("ImageAction.moveImage"),
                                image,
                                List.of(image.withOriginAt(point))));
                case RELINK ->
                    choose(editor)
                        .ifPresent(
                            file ->
                                replace(
                                    editor,
                                    Texts.get("ImageAction.changeImage"),
                                    image,
                                    List.of(
                                        new ReferenceImage(
                                            file,
                                            image.plane(),
                                            image.across(),
                                            image.up(),
                                            image.width()))));
                case REMOVE ->
                    replace(editor, Texts.get("ImageAction.removeImage"), image, List.of());
              }
            });
  }

  /** Asks for a file, and throws an InputException if it is no image. */
  static Optional<Path> choose(DocumentEditor editor) {
    var dialog = new FileDialog(editor.getSite().getShell(), SWT.OPEN);
    dialog.setText(Texts.get("ImageAction.referenceImage"));
    dialog.setFilterPath(editor.file().folder().toString());
    dialog.setFilterExtensions(
        new String[] {
          Documents.filter(List.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff"))
        });
    dialog.setFilterNames(new String[] {Texts.get("ImageAction.images")});
    return Optional.ofNullable(dialog.open())
        .map(Path::of)
        .filter(
            file ->
                Task.compute(
                        Texts.get("ImageAction.reading", file.getFileName()),
                        () -> Texture.read(file))
                    .isPresent());
  }

  private static void ask(
      DocumentEditor editor, ReferenceImage image, String question, Consumer<double[]> answer) {
    editor.askForPoint(question, 3 - image.plane().acrossAxis() - image.plane().upAxis(), answer);
  }

  private static void scale(
      DocumentEditor editor, ReferenceImage image, double[] first, double[] second) {
    LengthUnit unit = editor.session().document().unit();
    editor.session().scene().setMarks(new double[0]);
    // Two clicks on one spot are refused before a distance is asked for.
    image.scaled(first, second, 1);
    Function<String, ReferenceImage> scaled =
        text ->
            image.scaled(
                first, second, Numbers.length(Texts.get("ImageAction.distanceName"), text, unit));
    var dialog =
        new InputDialog(
            editor.getSite().getShell(),
            Texts.get("ImageAction.scaleImage"),
            Texts.get("ImageAction.distanceQuestion", unit.symbol()),
            Numbers.format(Vectors.distance(first, second), 4),
            text -> Numbers.fault(() -> scaled.apply(text)));
    if (dialog.open() == Window.OK) {
      replace(
          editor,
          Texts.get("ImageAction.scaleImage"),
          image,
          List.of(scaled.apply(dialog.getValue())));
    }
  }

  private static void replace(
      DocumentEditor editor, String step, ReferenceImage old, List<ReferenceImage> next) {
    Document document = editor.session().document();
    List<ReferenceImage> images = new ArrayList<>(document.state().images());
    int at = images.indexOf(old);
    if (at < 0) {
      throw new InputException(Texts.get("ImageAction.changedMeanwhile"));
    }
    images.remove(at);
    images.addAll(at, next);
    document.setImages(step, images);
  }
}
