package org.capwright.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.RecentFiles;
import org.capwright.ui.files.TriangleQuestion;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/** Asks for a mesh file, and for what such files leave unsaid. */
final class ImportPage extends FormPage {
  private String file = "";
  private String creaseAngle = "";
  private String weldDistance = "";
  private Optional<LengthUnit> unit = Optional.empty();

  ImportPage() {
    super(Texts.get("ImportPage.import"), Texts.get("ImportPage.description", formatNames()));
  }

  /** Reads the file in a Job, and opens an editor on it. */
  @Override
  boolean finish() {
    IWorkbenchPage page = Documents.activePage();
    Path path = path(file, RecentFiles.folder());
    String name = path.getFileName().toString();
    List<MeshOperation> operations = operations();
    String weld = weldDistance;
    Optional<LengthUnit> chosen = unit;
    Function<Progress, Document> read =
        progress ->
            weld.isBlank()
                ? Document.open(path, Extensions.installed(), progress)
                : Document.importWelded(
                    path,
                    weld(weld, () -> chosen.orElseGet(() -> unitOf(path, progress))),
                    Extensions.installed(),
                    progress);
    Consumer<Document> show =
        document -> {
          Runnable open =
              () -> {
                Documents.show(page, document, name);
                Session.of(document).ifPresent(session -> adjust(session, operations));
              };
          // Who gives a crease angle knows what the mesh is.
          if (operations.isEmpty()) {
            new TriangleQuestion(page, path, document, open).askIfNeeded();
          } else {
            open.run();
          }
        };
    new Task<>(Texts.get("ImportPage.importing", name), read, show).startForUser();
    return true;
  }

  @Override
  protected void createFields(Composite form) {
    addBrowse(
        addText(form, Texts.get("ImportPage.file"), "", text -> file = text),
        () ->
            Documents.choose(getShell(), Texts.get("ImportPage.import"), SWT.NONE).stream()
                .findFirst()
                .map(Path::toString));
    List<String> units =
        Stream.concat(
                Stream.of(Texts.get("ImportPage.unitOfFile")),
                Stream.of(LengthUnit.values()).map(LengthUnit::symbol))
            .toList();
    addChoice(
        form,
        Texts.get("ImportPage.unit"),
        units,
        index -> unit = LengthUnit.ofSymbol(units.get(index)));
    addText(form, Texts.get("ImportPage.weldDistance"), "", text -> weldDistance = text)
        .setMessage(Texts.get("ImportPage.weldDistanceHint"));
    addText(form, Texts.get("ImportPage.creaseAngle"), "", text -> creaseAngle = text)
        .setMessage(Texts.get("ImportPage.creaseAngleHint"));
  }

  @Override
  protected void check() {
    Path path = path(file, RecentFiles.folder());
    if (!Files.isRegularFile(path)) {
      throw new InputException(Texts.get("ImportPage.noFile", path));
    }
    Extensions.installed().formats().forReading(path);
    operations();
    if (!weldDistance.isBlank()) {
      weld(weldDistance, () -> LengthUnit.MILLIMETRE);
    }
  }

  private static double weld(String text, Supplier<LengthUnit> unit) {
    return Numbers.read(Quantity.LENGTH, Texts.get("ImportPage.weldDistanceName"), text, unit);
  }

  private static LengthUnit unitOf(Path path, Progress progress) {
    return Extensions.installed()
        .formats()
        .forReading(path)
        .read(path, progress)
        .unit()
        .orElse(LengthUnit.MILLIMETRE);
  }

  private List<MeshOperation> operations() {
    return creaseAngle.isBlank()
        ? List.of()
        : List.of(
            MeshOperations.creaseByAngle(
                Numbers.angle(Texts.get("ImportPage.creaseAngleName"), creaseAngle)));
  }

  private void adjust(Session session, List<MeshOperation> operations) {
    unit.ifPresent(chosen -> session.attempt(() -> session.document().setUnit(chosen)));
    operations.forEach(operation -> session.edit(operation, MeshSelection.EMPTY));
  }

  private static String formatNames() {
    return Extensions.installed().formats().readable().stream()
        .flatMap(format -> format.endings().stream())
        .map(ending -> "." + ending)
        .collect(Collectors.joining(", "));
  }
}
