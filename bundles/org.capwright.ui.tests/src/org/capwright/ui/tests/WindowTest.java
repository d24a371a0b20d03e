package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Preference;
import org.capwright.ui.support.Theme;
import org.capwright.viewport.Layer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the window remembers, its themes, and its tools when it is narrow. */
class WindowTest extends InWorkbench {
  @Test
  void aLongMessageIsWrapped() {
    Editor editor = Editor.on(sheet());
    String text = "A long message. ".repeat(30);
    Ui.run(() -> editor.session().messages().tell(text));
    Label line = Ui.control(Label.class, "the message", label -> label.getText().equals(text));
    Ui.until(
        "all of it",
        () ->
            line.getSize().y >= line.computeSize(line.getSize().x, SWT.DEFAULT).y
                && line.getSize().x < line.getShell().getSize().x);
  }

  @Test
  void toolsThatDoNotFitAreInAMenu() {
    Editor editor = Editor.on(sheet());
    Shell window = Ui.get(() -> editor.part().getSite().getShell());
    Point size = Ui.get(window::getSize);
    try {
      Ui.run(() -> window.setSize(600, size.y));
      ToolBar more =
          Ui.control(
              ToolBar.class,
              "the button for more tools",
              bar ->
                  bar.getItemCount() == 1
                      && "More Tools".equals(bar.getItem(0).getToolTipText())
                      && bar.toDisplay(0, 0).x < 600);
      User.click(more);
      Ui.until("the menu", () -> more.getMenu().isVisible());
      Ui.run(
          () -> {
            MenuItem nets =
                Stream.of(more.getMenu().getItems())
                    .filter(item -> item.getText().startsWith("Bézier Nets"))
                    .findFirst()
                    .orElseThrow();
            more.getMenu().setVisible(false);
            nets.notifyListeners(SWT.Selection, null);
          });
      Ui.until("the nets", () -> editor.session().scene().shows(Layer.NETS));
    } finally {
      Ui.run(() -> window.setSize(size));
    }
  }

  @Test
  void aDocumentOpenedInTheDarkStaysLegibleInTheLight() {
    switchTheme(true);
    try {
      Editor.on(sheet());
    } finally {
      switchTheme(false);
    }
    for (String start : List.of("Click or drag", "No fallbacks", "Sharpness")) {
      Ui.control(
          Label.class,
          "dark letters in " + start,
          label -> label.getText().startsWith(start) && label.getForeground().getRed() < 128);
    }
  }

  @Test
  void theHelpMenuHasNoOversizedIcon() {
    Menu help =
        Ui.get(
            () -> {
              Menu bar = Ui.display().getActiveShell().getMenuBar();
              return bar.getItem(bar.getItemCount() - 1).getMenu();
            });
    User.press("alt+h");
    try {
      Ui.until("the icons", () -> help.getItemCount() > 0 && help.getItem(0).getImage() != null);
      assertEquals(
          16, Ui.get(() -> help.getItem(help.getItemCount() - 1).getImage().getBounds().height));
    } finally {
      User.press("Escape");
    }
  }

  private static void switchTheme(boolean toDark) {
    Ui.run(
        () -> {
          try {
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.capwright.rcp.darkTheme", null);
          } catch (CommandException e) {
            throw new AssertionError(e);
          }
        });
    Ui.until(
        "the system's colours",
        () ->
            Theme.isDark() == toDark
                && Ui.display().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRed() < 128
                    == toDark);
  }

  @Test
  void openFilesAndTheExportFolderAreRemembered(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("quad.obj"), "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
    Path elsewhere = Files.createDirectory(folder.resolve("out"));
    Editor.on(file);
    Ui.until("the file to be noted", () -> Preference.OPEN_FILES.paths().equals(List.of(file)));
    User.press("ctrl+e");
    Ui.untilActive("Export");
    User.press("ctrl+a");
    User.enter(elsewhere.resolve("first.step").toString());
    Ui.until("the export", () -> Files.exists(elsewhere.resolve("first.step")));
    activateWindow();
    User.press("ctrl+e");
    Ui.control(
        Text.class,
        "the same folder",
        name -> name.getText().equals(elsewhere.resolve("quad.step").toString()));
    User.press("Escape");
    Ui.run(() -> Documents.activePage().closeAllEditors(false));
    Ui.until("no file to be noted", () -> Preference.OPEN_FILES.paths().isEmpty());
  }
}
