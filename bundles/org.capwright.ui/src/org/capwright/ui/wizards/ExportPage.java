package org.capwright.ui.wizards;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
import org.capwright.ui.support.Task;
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

  /** A user tends to export in one format again and again. */
  private static String lastFormat = "step";

  private final DocumentEditor editor;
  private final Export export;
  private final List<Format> formats;
  private Format format;
  private String file = "";
  private String chordTolerance = "";
  private boolean packed = true;
  private boolean igesSolids;
  private boolean selectedOnly;

  /** Takes an editor whose document has something to export. */
  ExportPage(DocumentEditor editor) {
    super("Export", "Write the surface or the control mesh of " + editor.getPartName() + ".");
    this.editor = editor;
    Document document = editor.session().document();
    export = new Export(document);
    formats =
        document.extensions().formats().all().stream()
            .filter(any -> any.writer().isPresent())
            .toList();
    format =
        formats.stream().filter(f -> f.id().equals(lastFormat)).findAny().orElse(formats.get(0));
  }

  /** Starts the Job, unless the user would rather keep the file that is there. */
  boolean start() {
    Path path = target();
    if (!Documents.mayReplace(getShell(), path)) {
      return false;
    }
    lastFormat = format.id();
    var targets = List.of(new Export.Target(path, Optional.of(format)));
    ExportOptions options = options();
    MeshSelection selection = editor.session().selection().elements();
    new Task<Export.Result>(
            "Exporting " + path.getFileName(),
            progress -> {
              Export chosen =
                  selectedOnly ? export.ofBodies(selection, progress.part(0, 0)) : export;
              Export.Result result = chosen.write(targets, options, progress);
              HostFiles.current().written(path);
              return result;
            },
            result -> announce(path, result))
        .startForUser();
    return true;
  }

  @Override
  void createFields(Composite form) {
    String stem = Documents.stem(editor.getPartName());
    Text name =
        addText(
            form,
            "&To file:",
            proposal(editor.file().folder().resolve(stem).toString()),
            text -> file = text);
    addBrowse(name, this::browse);
    Combo choice =
        addChoice(
            form,
            "F&ormat:",
            formats.stream().map(Format::label).toList(),
            index -> {
              format = formats.get(index);
              name.setText(proposal(Documents.stem(file)));
            });
    choice.select(formats.indexOf(format));
    name.addModifyListener(event -> followEnding(choice));
    addBodies(form);
    addText(form, "&Chord tolerance:", "", text -> chordTolerance = text)
        .setMessage("automatic; for triangles and fitted patches");
    var pack = new Button(form, SWT.CHECK);
    pack.setText("&Pack patches into large faces (STEP and IGES)");
    pack.setSelection(packed);
    pack.addListener(SWT.Selection, event -> packed = pack.getSelection());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(pack);
    var solids = new Button(form, SWT.CHECK);
    solids.setText("Write closed parts to IGES as &solids");
    solids.addListener(SWT.Selection, event -> igesSolids = solids.getSelection());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(solids);
  }

  @Override
  void check() {
    Path path = target();
    if (Files.isDirectory(path)) {
      throw new InputException(path + " is a folder");
    }
    if (!Files.isDirectory(path.getParent())) {
      throw new InputException("There is no folder " + path.getParent());
    }
    export.refuseInput(path);
    if (!format.matches(path)) {
      throw new InputException("The name must end in ." + String.join(" or .", format.endings()));
    }
    options();
  }

  private void addBodies(Composite form) {
    DocumentState state = editor.session().document().state();
    List<Body> all = state.bodies();
    List<Body> selected = state.bodies(editor.session().selection().elements());
    if (all.size() > 1) {
      boolean hidden = all.stream().anyMatch(body -> body.settings().isHidden());
      String some = selected.size() == 1 ? selected.get(0).label() : selected.size() + " bodies";
      addChoice(
              form,
              "&Bodies:",
              List.of(
                  "All " + all.size() + (hidden ? ", hidden ones too" : ""), "Selected: " + some),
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
    validate();
  }

  private Path target() {
    return path(file, editor.file().folder());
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
                "The chord tolerance", chordTolerance, editor.session().document().unit()));
  }

  /** Adds the format's ending to a name, and keeps clear of the file that was imported. */
  private String proposal(String stem) {
    String ending = "." + format.endings().get(0);
    try {
      return stem
          + (export.isInput(path(stem + ending, editor.file().folder())) ? "-export" : "")
          + ending;
    } catch (InputException shownByCheck) {
      return stem + ending;
    }
  }

  private void announce(Path path, Export.Result result) {
    editor
        .session()
        .messages()
        .tell("Exported " + path + result.fit().map(fit -> ", " + fit.describe()).orElse(""));
    editor.banner().hide(TOPIC);
    if (!result.warnings().isEmpty()) {
      String text =
          "%s is written, but %s. The Surface Quality view lists the places."
              .formatted(path.getFileName(), String.join(", and ", result.warnings()));
      editor.banner().show(TOPIC, text, new Choice("Dismiss", () -> {}));
    }
  }

  private Optional<String> browse() {
    var dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText("Export");
    dialog.setFilterExtensions(new String[] {Documents.filter(format.endings())});
    dialog.setFilterNames(new String[] {format.label()});
    var present = new File(file);
    dialog.setFilterPath(
        present.isAbsolute() ? present.getParent() : editor.file().folder().toString());
    dialog.setFileName(present.getName());
    return Optional.ofNullable(dialog.open());
  }
}
