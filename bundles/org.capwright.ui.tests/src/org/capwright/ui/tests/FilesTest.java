package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.capwright.io.ExportOptions;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.RecentFiles;
import org.capwright.ui.views.QualityView;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starting, saving, reopening, importing and exporting documents. */
class FilesTest extends InWorkbench {
  @Test
  void aSavedEditIsThereOnReopening(@TempDir Path folder) {
    Path file = savedSheet(folder);
    Editor editor = Editor.on(file);
    liftMiddle(editor);
    ControlMesh edited = editor.mesh();
    User.press("ctrl+s");
    Ui.until("the save", () -> !editor.part().isDirty());
    User.press("ctrl+w");
    Ui.until("the editor to close", () -> Documents.activePage().getActiveEditor() == null);

    assertEquals(file, Ui.get(RecentFiles::list).get(0));
    assertEquals(edited, Editor.on(file).mesh());
  }

  @Test
  void aHostProductsFileInputOpensAndSaves(@TempDir Path folder) {
    Path file = savedSheet(folder);
    Ui.run(
        () ->
            SafeRunner.run(
                () -> Documents.activePage().openEditor(new HostInput(file), Documents.EDITOR_ID)));
    Editor editor = Editor.named("sheet.capw");
    Ui.run(() -> editor.document().move("Lift", new int[] {MIDDLE}, new double[] {0, 0, 5}));
    User.press("ctrl+s");
    Ui.until("the save", () -> !editor.part().isDirty());
    assertEquals(5, read(file).coordinate(MIDDLE, 2));
  }

  @Test
  void closingAsksAboutUnsavedWork(@TempDir Path folder) {
    Path file = savedSheet(folder);
    liftMiddle(Editor.on(file));
    User.press("ctrl+w");
    User.click(
        Ui.control(Button.class, "the Save button", button -> button.getText().equals("&Save")));
    Ui.until("the editor to close", () -> Documents.activePage().getActiveEditor() == null);
    assertEquals(5, read(file).coordinate(MIDDLE, 2));
  }

  @Test
  void aChangeOnDiskIsNoticedAndCanBeLoaded(@TempDir Path folder) {
    Path file = savedSheet(folder);
    Editor editor = Editor.on(file);
    ControlMesh torus = Primitives.torus(50, 10, 8, 4);
    save(torus, file);
    Ui.run(() -> Documents.activePage().activate(Documents.activePage().findView(QualityView.ID)));
    User.click(editor.at(0, 8));
    User.click(Ui.control(Link.class, "the notice", link -> link.getText().contains("Reload")));
    editor.untilMesh("the other program's mesh", torus::equals);
    assertFalse(Ui.get(editor.part()::isDirty));
  }

  @Test
  void aNewerDocumentSaysSoAndIsSavedAsItCame(@TempDir Path folder) throws IOException {
    Path file = savedSheet(folder);
    Files.writeString(file, Files.readString(file).replaceFirst("2\\n", "99\n"));
    Editor editor = Editor.on(file);
    Ui.control(Label.class, "the reason", label -> label.getText().contains("99"));
    Path copy = folder.resolve("copy.capw");
    assertTrue(Ui.get(() -> editor.part().file().saveTo(copy)));
    assertEquals(Files.readString(file), Files.readString(copy));
  }

  @Test
  void aNewBoxIsExportedAsASolid(@TempDir Path folder) throws IOException {
    User.press("ctrl+n");
    Ui.untilActive("New");
    User.press("Return");
    Editor editor = Editor.named("box");
    activateWindow();
    Path step = folder.resolve("box.step");
    finishWizard("ctrl+e", "Export", step);
    Ui.until("the export", () -> editor.session().messages().text().contains(step.toString()));

    String text = Files.readString(step);
    assertTrue(text.contains("MANIFOLD_SOLID_BREP"));
    Path direct = folder.resolve("direct.step");
    Surface surface =
        Ui.get(editor.document()::state).build(Extensions.installed(), Progress.NONE).surface();
    Extensions.installed()
        .formats()
        .forWriting(direct, surface)
        .write(surface, direct, ExportOptions.DEFAULT.withName("box"), Progress.NONE);
    assertEquals(Files.readString(direct).split("DATA;")[1], text.split("DATA;")[1]);
  }

  @Test
  void theNewWizardMakesEachShape() {
    checkNew(1, "plane", 36);
    checkNew(2, "cylinder", 80);
    checkNew(3, "torus", 96);
  }

  private static void checkNew(int row, String name, int faces) {
    activateWindow();
    User.press("ctrl+n");
    Ui.untilActive("New");
    Table shapes = Ui.control(Table.class, "the shapes", Table::isFocusControl);
    for (int step = 0; step < row; step++) {
      User.press("Down");
    }
    Ui.until(name, () -> shapes.getSelectionIndex() == row);
    User.press("Return");
    assertEquals(faces, Editor.named(name).mesh().topology().faceCount());
  }

  @Test
  void theImportWizardReadsAMesh(@TempDir Path folder) throws IOException {
    Path obj = folder.resolve("quad.obj");
    Files.writeString(obj, "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 0 1 3\nf 1 2 3 4\n");
    finishWizard("ctrl+i", "Import", obj);
    assertArrayEquals(new double[] {0, 1, 3}, Editor.named("quad.obj").position(3));
  }

  @Test
  void aFaultyFileGetsAMessageWithItsLine(@TempDir Path folder) throws IOException {
    Path obj = Files.writeString(folder.resolve("bad.obj"), "v 0 0 0\nf 1 2 3\n");
    Ui.run(() -> Documents.open(Documents.activePage(), obj));
    Ui.control(
        Label.class, "the message", label -> label.getText().matches("(?s).*bad\\.obj\\D+2\\b.*"));
    assertEquals(0, Ui.get(() -> Documents.activePage().getEditorReferences().length));
  }

  private static void finishWizard(String key, String title, Path file) {
    User.press(key);
    Ui.untilActive(title);
    Ui.control(Text.class, "the file's field", Text::isFocusControl);
    User.press("ctrl+a");
    User.enter(file.toString());
  }

  private static void liftMiddle(Editor editor) {
    User.click(editor.at(MIDDLE));
    User.enter("z5");
    Ui.until("the dirty marker", editor.part()::isDirty);
  }

  private static Path savedSheet(Path folder) {
    Path file = folder.resolve("sheet.capw");
    save(sheet(), file);
    return file;
  }

  private static void save(ControlMesh mesh, Path file) {
    try (Document document = Document.of(mesh, Extensions.installed())) {
      document.file().save(file);
    }
  }

  private static ControlMesh read(Path file) {
    try (Document document = Document.open(file, Extensions.installed(), Progress.NONE)) {
      return document.mesh().orElseThrow();
    }
  }
}
