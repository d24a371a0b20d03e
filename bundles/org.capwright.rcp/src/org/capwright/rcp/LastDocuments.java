package org.capwright.rcp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Preference;
import org.capwright.ui.support.Task;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Notes which files are open, for the next start. */
final class LastDocuments implements IPartListener2 {
  private final IWorkbenchPage page;

  LastDocuments(IWorkbenchPage page) {
    this.page = page;
  }

  /** Returns those that are still there, unless the user wants none. */
  static List<Path> toReopen() {
    return Preference.REOPEN.isOn()
        ? Preference.OPEN_FILES.paths().stream().filter(Files::isRegularFile).toList()
        : List.of();
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    noteSoon();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    noteSoon();
  }

  /** This also hears of a document that gets its name as the workbench closes. */
  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    note();
  }

  private void noteSoon() {
    Task.onDisplay()
        .execute(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                note();
              }
            });
  }

  private void note() {
    Preference.OPEN_FILES.save(
        Stream.of(page.getEditorReferences())
            .flatMap(
                editor -> Adapters.of(editor.getEditor(false), DocumentSelection.class).stream())
            .flatMap(open -> open.document().file().source().stream()));
  }
}
