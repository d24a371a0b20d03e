package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.ui.files.Documents;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Gives each test an active window with no editor, and fails it if anything logs an error. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "The mouse and the keys are worked through X11")
abstract class InWorkbench {
  /** The nodes in each row of the {@link #sheet}. */
  static final int ROW = 7;

  /** The node in the middle of the sheet, at the origin. */
  static final int MIDDLE = 24;

  private static boolean started;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener errorListener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  /** Returns a flat grid of six by six faces, each 10 wide. */
  static ControlMesh sheet() {
    return Primitives.plane(60, 60, ROW - 1, ROW - 1);
  }

  @BeforeEach
  void prepareWindow() {
    Platform.addLogListener(errorListener);
    if (!started) {
      // The application opens a sample and this by itself, and must not do so in the middle of a
      // test.
      Ui.until("the welcome page", () -> Documents.activePage().getEditorReferences().length == 2);
      started = true;
      closeEditors();
    }
    activateWindow();
    // Some commands heed what is under the pointer.
    User.moveTo(new Point(0, 0));
  }

  @AfterEach
  void cleanUp() {
    Ui.run(
        () ->
            Stream.of(window().getShells())
                .filter(shell -> !shell.isDisposed() && shell.isVisible())
                .forEach(Shell::close));
    closeEditors();
    Platform.removeLogListener(errorListener);
    assertEquals(List.of(), errors);
  }

  /** There may be no window manager to do it. */
  static void activateWindow() {
    Ui.until(
        "the window to be active",
        () -> {
          window().forceActive();
          return Ui.display().getActiveShell() == window();
        });
  }

  private static Shell window() {
    return Documents.activePage().getWorkbenchWindow().getShell();
  }

  private static void closeEditors() {
    Ui.run(() -> Documents.activePage().closeAllEditors(false));
  }
}
