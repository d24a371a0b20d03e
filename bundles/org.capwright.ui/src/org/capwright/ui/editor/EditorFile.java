package org.capwright.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.DocumentFile;
import org.capwright.ui.editor.Banner.Choice;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.HostFiles;
import org.capwright.ui.files.RecentFiles;
import org.capwright.ui.files.RecoveredWork;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Saves and reverts an editor's document, and notices when someone else changes its file. */
public final class EditorFile {
  private static final String DISK_TOPIC = "disk";

  private final IEditorPart editor;
  private final Document document;
  private final Banner banner;
  private final Consumer<Path> onRename;
  private final LatestTask diskCheck = new LatestTask();
  private Runnable stopWatching = () -> {};

  EditorFile(IEditorPart editor, Document document, Banner banner, Consumer<Path> onRename) {
    this.editor = editor;
    this.document = document;
    this.banner = banner;
    this.onRename = onRename;
  }

  /**
   * Keeps recovery copies, and looks at the disk whenever the editor or its window is activated.
   */
  void watch() {
    IWorkbenchPage page = editor.getSite().getPage();
    Shell shell = shell();
    Listener onWindow = event -> checkDisk();
    var onPart =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
              checkDisk();
            }
          }
        };
    shell.addListener(SWT.Activate, onWindow);
    page.addPartListener(onPart);
    Runnable stopFollowing = HostFiles.current().onMove(editor, this::follow);
    stopWatching =
        () -> {
          stopFollowing.run();
          page.removePartListener(onPart);
          if (!shell.isDisposed()) {
            shell.removeListener(SWT.Activate, onWindow);
          }
        };
    RecoveredWork.watch(document, editor.getTitle());
    shell.getDisplay().asyncExec(() -> RecoveredWork.offerOnce(page));
  }

  void dispose() {
    diskCheck.abandon();
    stopWatching.run();
  }

  /** Saves, asking for a name if there is none yet. Tells whether the work is now on disk. */
  public boolean save() {
    Optional<Path> path = file().path();
    if (path.isEmpty()) {
      return saveAs();
    }
    boolean wouldLoseWork = Files.exists(path.get()) && file().hasChangedOnDisk();
    return (!wouldLoseWork || mayOverwrite(path.get())) && saveTo(path.get());
  }

  private boolean mayOverwrite(Path path) {
    return Documents.confirm(
        shell(),
        Texts.get("EditorFile.fileChanged"),
        Texts.get("EditorFile.overwriteQuestion", path),
        Texts.get("EditorFile.overwrite"));
  }

  /** Asks for a name and saves. Tells whether the work is now on disk. */
  public boolean saveAs() {
    var dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText(Texts.get("EditorFile.saveAs"));
    dialog.setFilterExtensions(new String[] {Documents.filter(List.of(DocumentFile.ENDING))});
    dialog.setFilterNames(new String[] {Texts.get("EditorFile.capwrightDocuments")});
    dialog.setFilterPath(folder().toString());
    dialog.setFileName(Documents.stem(editor.getTitle()) + "." + DocumentFile.ENDING);
    String name = dialog.open();
    if (name == null) {
      return false;
    }
    return Documents.pathOf(name)
        .map(
            path ->
                DocumentFile.isDocument(path) ? path : Path.of(path + "." + DocumentFile.ENDING))
        .filter(path -> Documents.mayReplace(shell(), path) && saveTo(path))
        .isPresent();
  }

  /** Saves to a file, or tells the user why that failed. */
  public boolean saveTo(Path path) {
    boolean renamed = !file().path().equals(Optional.of(path));
    try {
      DocumentFile.Save save = file().beginSave(path);
      Optional<DocumentFile.Save> written =
          Task.await(
              Texts.get("EditorFile.saving", path.getFileName()),
              progress -> {
                save.write();
                return save;
              });
      if (written.isEmpty()) {
        return false;
      }
      save.finish();
    } catch (InputException e) {
      MessageDialog.openError(shell(), Texts.get("EditorFile.save"), e.getMessage());
      return false;
    }
    banner.hide(DISK_TOPIC);
    RecentFiles.add(path);
    HostFiles.current().written(path);
    if (renamed) {
      onRename.accept(path);
    }
    return true;
  }

  /** Reads the file again. That is a step of the history, so it needs no warning. */
  public void revert() {
    Path path = file().source().orElseThrow();
    new Task<Document>(
            Texts.get("EditorFile.revertingTo", path.getFileName()),
            progress -> Document.open(path, document.extensions(), progress),
            fresh -> {
              try (fresh) {
                Session.of(document).ifPresent(open -> open.attempt(() -> file().revertTo(fresh)));
                banner.hide(DISK_TOPIC);
              }
            })
        .startForUser();
  }

  /** Returns where files that belong with the document should go. */
  public Path folder() {
    return file()
        .source()
        .map(Path::getParent)
        .or(() -> HostFiles.current().selectedFolder(editor.getSite().getPage()))
        .orElseGet(RecentFiles::folder);
  }

  private void follow(Path moved) {
    boolean isOpen = Session.of(document).isPresent();
    if (isOpen && DocumentFile.isDocument(moved)) {
      file().movedTo(moved);
      onRename.accept(moved);
    }
  }

  private void checkDisk() {
    DocumentFile file = file();
    if (file.path().isPresent()) {
      var check =
          new Task<Boolean>(
              Texts.get("EditorFile.checkJob"),
              progress -> file.hasChangedOnDisk(),
              this::noticeDisk);
      check.setSystem(true);
      diskCheck.start(check);
    }
  }

  private void noticeDisk(boolean suspected) {
    // A save of our own may have come between the Job's look and now.
    if (!suspected || !file().hasChangedOnDisk()) {
      return;
    }
    Path path = file().path().orElseThrow();
    var keep = new Choice(Texts.get("EditorFile.keepThisVersion"), file()::ignoreChangeOnDisk);
    if (Files.exists(path)) {
      var reload = new Choice(Texts.get("EditorFile.reload"), this::revert);
      banner.show(DISK_TOPIC, Texts.get("EditorFile.changedOnDisk", path), reload, keep);
    } else {
      file().ignoreChangeOnDisk();
      var save = new Choice(Texts.get("EditorFile.saveItAgain"), this::save);
      banner.show(DISK_TOPIC, Texts.get("EditorFile.goneFromDisk", path), save);
    }
  }

  private DocumentFile file() {
    return document.file();
  }

  private Shell shell() {
    return editor.getSite().getShell();
  }
}
