package org.capwright.ui.wizards;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Format;
import org.capwright.kernel.InputException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Body;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Export;
import org.capwright.ui.editor.Banner.Choice;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.HostFiles;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Preference;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Asks for a format and a file, and writes the surface or the control mesh there. */
final class ExportPage extends FormPage {
  private static final String TOPIC = "export";

  private final DocumentEditor editor;
  private final Export export;
  private final List<Format> formats;
  private final Map<Button, Set<String>> optionEndings = new HashMap<>();
  private Format format;
  private String file = "";
  private String chordTolerance = "";
  private boolean packed = true;
  private boolean igesSolids;
  private boolean oneFace;
  private boolean selectedOnly;

  /** Takes an editor whose document has something to export. */
  ExportPage(DocumentEditor editor) {
    super(
        Texts.get("ExportPage.export"), Texts.get("ExportPage.description", editor.getPartName()));
    this.editor = editor;
    Document document = editor.session().document();
    export = new Export(document);
    formats =
        document.extensions().formats().all().stream()
            .filter(any -> any.writer().isPresent())
            .toList();
    format =
        formats.stream()
            .filter(f -> f.id().equals(Preference.EXPORT_FORMAT.text()))
            .findAny()
            .orElse(formats.get(0));
  }

  /** Starts the Job, unless the user would rather keep the file that is there. */
  @Override
  boolean finish() {
    Path path = target();
    if (!Documents.mayReplace(getShell(), path)) {
      return false;
    }
    Preference.EXPORT_FORMAT.save(format.id());
    Preference.EXPORT_FOLDER.save(Stream.of(path.getParent()));
    var targets = List.of(new Export.Target(path, Optional.of(format)));
    ExportOptions options = options();
    MeshSelection selection = editor.session().selection().elements();
    new Task<Export.Result>(
            Texts.get("ExportPage.exporting", path.getFileName()),
            progress -> {
              Export chosen =
                  selectedOnly ? export.ofBodies(selection, progress.part(0, 0)) : export;
              chosen.setOneFace(oneFace);
              Export.Result result = chosen.write(targets, options, progress);
              HostFiles.current().written(path);
              return result;
            },
            result -> announce(path, result))
        .startForUser();
    return true;
  }

  @Override
  protected void createFields(Composite form) {
    String stem = Documents.stem(editor.getPartName());
    Text name =
        addText(
            form,
            Texts.get("ExportPage.toFile"),
            proposal(folder().resolve(stem).toString()),
            text -> file = text);
    addBrowse(name, this::browse);
    Combo choice =
        addChoice(
            form,
            Texts.get("ExportPage.format"),
            formats.stream().map(Format::label).toList(),
            index -> {
              format = formats.get(index);
              name.setText(proposal(Documents.stem(file)));
            });
    name.addModifyListener(event -> followEnding(choice));
    addBodies(form);
    addText(form, Texts.get("ExportPage.chordTolerance"), "", text -> chordTolerance = text)
        .setMessage(Texts.get("ExportPage.chordToleranceHint"));
    addOption(form, Texts.get("ExportPage.pack"), Set.of("step", "iges"), on -> packed = on)
        .setSelection(packed);
    addOption(form, Texts.get("ExportPage.solids"), Set.of("iges"), on -> igesSolids = on);
    if (editor.session().document().state().scheme().equals("tspline")) {
      addOption(form, Texts.get("ExportPage.oneFace"), Set.of("step", "iges"), on -> oneFace = on);
    }
    followEnding(choice);
  }

  /** Adds a check box that is enabled for the formats with one of some endings. */
  private Button addOption(
      Composite form, String label, Set<String> endings, Consumer<Boolean> listener) {
    var box = new Button(form, SWT.CHECK);
    box.setText(label);
    box.addListener(SWT.Selection, event -> listener.accept(box.getSelection()));
    GridDataFactory.fillDefaults().span(3, 1).applyTo(box);
    optionEndings.put(box, endings);
    return box;
  }

  @Override
  protected void check() {
    Path path = target();
    if (Files.isDirectory(path)) {
      throw new InputException(Texts.get("ExportPage.isAFolder", path));
    }
    if (!Files.isDirectory(path.getParent())) {
      throw new InputException(Texts.get("ExportPage.noFolder", path.getParent()));
    }
    export.refuseInput(path);
    if (!format.matches(path)) {
      throw new InputException(
          Texts.get(
              "ExportPage.wrongEnding",
              format.endings().stream()
                  .map(ending -> "." + ending)
                  .reduce((some, other) -> Texts.get("ExportPage.either", some, other))
                  .orElseThrow()));
    }
    options();
  }

  private void addBodies(Composite form) {
    DocumentState state = editor.session().document().state();
    List<Body> all = state.bodies();
    List<Body> selected = state.bodies(editor.session().selection().elements());
    if (all.size() > 1) {
      boolean hidden = all.stream().anyMatch(body -> body.settings().isHidden());
      String some =
          selected.size() == 1
              ? Texts.get("ExportPage.selectedBody", selected.get(0).label())
              : Texts.get("ExportPage.selectedBodies", selected.size());
      addChoice(
              form,
              Texts.get("ExportPage.bodies"),
              List.of(
                  hidden
                      ? Texts.get("ExportPage.allWithHidden", all.size())
                      : Texts.get("ExportPage.all", all.size()),
                  some),
              index -> selectedOnly = index == 1)
          .setEnabled(!selected.isEmpty());
    }
  }

  private void followEnding(Combo choice) {
    String name = file.strip().toLowerCase(Locale.ROOT);
    Stream.concat(Stream.of(format), formats.stream())
        .filter(any -> any.endings().stream().anyMatch(ending -> name.endsWith("." + ending)))
        .findFirst()
        .ifPresent(match -> format = match);
    choice.select(formats.indexOf(format));
    optionEndings.forEach(
        (box, endings) -> box.setEnabled(format.endings().stream().anyMatch(endings::contains)));
    validate();
  }

  /** A host's workspace has its own place for a document's files. */
  private Path folder() {
    return Preference.EXPORT_FOLDER.paths().stream()
        .filter(
            last ->
                Files.isDirectory(last)
                    && HostFiles.current()
                        .inputFor(editor.file().folder().resolve(editor.getPartName()))
                        .isEmpty())
        .findFirst()
        .orElseGet(editor.file()::folder);
  }

  private Path target() {
    return path(file, folder());
  }

  private ExportOptions options() {
    ExportOptions options =
        ExportOptions.DEFAULT
            .withPacking(packed)
            .withIgesSolids(igesSolids)
            .withName(Documents.stem(editor.getPartName()));
    return chordTolerance.isBlank()
        ? options
        : options.withChordTolerance(
            Numbers.length(
                Texts.get("ExportPage.chordToleranceName"),
                chordTolerance,
                editor.session().document().unit()));
  }

  /** Adds the format's ending to a name, and keeps clear of the file that was imported. */
  private String proposal(String stem) {
    String ending = "." + format.endings().get(0);
    try {
      return stem + (export.isInput(path(stem + ending, folder())) ? "-export" : "") + ending;
    } catch (InputException shownByCheck) {
      return stem + ending;
    }
  }

  private void announce(Path path, Export.Result result) {
    editor
        .session()
        .messages()
        .tell(
            result
                .fit()
                .map(fit -> Texts.get("ExportPage.exportedWithFit", path, fit.describe()))
                .orElse(Texts.get("ExportPage.exported", path)));
    editor.banner().hide(TOPIC);
    List<String> warnings =
        Stream.concat(result.warnings().stream(), result.notes().stream()).toList();
    if (!warnings.isEmpty()) {
      String text =
          Texts.get(
              "ExportPage.writtenWithWarnings", path.getFileName(), String.join("; ", warnings));
      editor.banner().show(TOPIC, text, new Choice(Texts.get("ExportPage.dismiss"), () -> {}));
    }
  }

  private Optional<String> browse() {
    var dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText(Texts.get("ExportPage.export"));
    dialog.setFilterExtensions(new String[] {Documents.filter(format.endings())});
    dialog.setFilterNames(new String[] {format.label()});
    var present = new File(file);
    dialog.setFilterPath(present.isAbsolute() ? present.getParent() : folder().toString());
    dialog.setFileName(present.getName());
    return Optional.ofNullable(dialog.open());
  }
}
