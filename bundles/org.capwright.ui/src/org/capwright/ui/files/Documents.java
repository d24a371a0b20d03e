package org.capwright.ui.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.DocumentFile;
import org.capwright.model.Extensions;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens documents in editors. */
public final class Documents {
  public static final String EDITOR_ID = "org.capwright.ui.editor";

  private Documents() {}

  /** Returns the page of the active window, or of the first while none is active. */
  public static IWorkbenchPage activePage() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
  }

  /** Opens a file of any readable format in a Job, or brings its editor to the front. */
  public static void open(IWorkbenchPage page, Path file) {
    open(page, file, job -> {});
  }

  /** Opens files one after the other, so that their tabs come in that order. */
  public static void openAll(IWorkbenchPage page, List<Path> files) {
    var queue = new JobGroup(EDITOR_ID, 1, 0);
    files.forEach(file -> open(page, file, job -> job.setJobGroup(queue)));
  }

  private static void open(IWorkbenchPage page, Path file, Consumer<Job> setUp) {
    Path path = file.toAbsolutePath().normalize();
    if (activate(page, path)) {
      return;
    }
    Optional<IEditorInput> inProject = HostFiles.current().inputFor(path);
    if (inProject.isPresent() && DocumentFile.isDocument(path)) {
      openEditor(page, inProject.get());
      return;
    }
    var task =
        new Task<Document>(
            Texts.get("Documents.opening", path.getFileName()),
            progress -> Document.open(path, Extensions.installed(), progress),
            document -> {
              RecentFiles.add(path);
              if (activate(page, path)) {
                document.close();
              } else {
                new TriangleQuestion(
                        page,
                        path,
                        document,
                        () -> show(page, document, path.getFileName().toString()))
                    .askIfNeeded();
              }
            });
    setUp.accept(task);
    task.startForUser();
  }

  /** Opens an editor, which then owns the document. */
  public static void show(IWorkbenchPage page, Document document, String name) {
    if (page.getWorkbenchWindow().getShell() == null
        || !openEditor(page, new DocumentInput(document, name))) {
      document.close();
    }
  }

  /** Asks for files to open or import. */
  public static List<Path> choose(Shell shell, String title, int style) {
    return choose(shell, title, style, List.of(DocumentFile.ENDING), RecentFiles.folder());
  }

  /** Asks for one file, which may also be a cloud of points. */
  public static Optional<Path> chooseScan(Shell shell, String title, Path folder) {
    return choose(shell, title, SWT.NONE, List.of(DocumentFile.ENDING, "xyz"), folder).stream()
        .findFirst();
  }

  private static List<Path> choose(
      Shell shell, String title, int style, List<String> ownEndings, Path folder) {
    var dialog = new FileDialog(shell, SWT.OPEN | style);
    dialog.setText(title);
    var endings = new ArrayList<>(ownEndings);
    Extensions.installed().formats().readable().forEach(format -> endings.addAll(format.endings()));
    dialog.setFilterExtensions(new String[] {filter(endings), "*"});
    dialog.setFilterNames(
        new String[] {
          Texts.get("Documents.readableFiles", String.join(", ", endings)),
          Texts.get("Documents.allFiles")
        });
    dialog.setFilterPath(folder.toString());
    return dialog.open() == null
        ? List.of()
        : Stream.of(dialog.getFileNames())
            .flatMap(name -> pathOf(new File(dialog.getFilterPath(), name).getPath()).stream())
            .toList();
  }

  /** Takes a file's name from the desktop, or tells the user why that cannot be done. */
  public static Optional<Path> pathOf(String name) {
    try {
      return Optional.of(FileErrors.path(name));
    } catch (InputException e) {
      Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
      MessageDialog.openError(shell, Texts.get("Documents.fileName"), e.getMessage());
      return Optional.empty();
    }
  }

  /** Returns a file dialog's pattern for some endings, in lower and in upper case. */
  public static String filter(List<String> endings) {
    return endings.stream()
        .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
        .collect(Collectors.joining(";"));
  }

  /** Returns a file's name without its ending. */
  public static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[^./\\\\]*$", "");
  }

  /** Asks whether a file may be replaced, if it exists. */
  public static boolean mayReplace(Shell shell, Path path) {
    return !Files.exists(path)
        || confirm(
            shell,
            Texts.get("Documents.replaceFile"),
            Texts.get("Documents.replaceQuestion", path),
            Texts.get("Documents.replace"));
  }

  /** Asks a question, and tells whether the user chose the button and not Cancel. */
  public static boolean confirm(Shell shell, String title, String question, String button) {
    String cancel = IDialogConstants.CANCEL_LABEL;
    return MessageDialog.open(
            MessageDialog.QUESTION, shell, title, question, SWT.SHEET, button, cancel)
        == 0;
  }

  private static boolean openEditor(IWorkbenchPage page, IEditorInput input) {
    try {
      page.openEditor(input, EDITOR_ID);
      return true;
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
      return false;
    }
  }

  private static boolean activate(IWorkbenchPage page, Path path) {
    for (IEditorReference reference : page.getEditorReferences()) {
      IEditorPart editor = reference.getEditor(false);
      DocumentSelection open = Adapters.adapt(editor, DocumentSelection.class);
      if (open != null && open.document().file().source().equals(Optional.of(path))) {
        page.activate(editor);
        return true;
      }
    }
    return false;
  }
}
