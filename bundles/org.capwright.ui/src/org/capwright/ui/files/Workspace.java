package org.capwright.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;

/** The projects of an IDE-style host. No other class may name the IDE's types. */
final class Workspace implements HostFiles {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();

  private Workspace() {}

  /** Has the interface's type, so that verifying the caller does not load this class. */
  static HostFiles files() {
    return new Workspace();
  }

  @Override
  public void written(Path path) {
    filesAt(path).forEach(Workspace::refresh);
  }

  @Override
  public Optional<IEditorInput> inputFor(Path path) {
    return filesAt(path).findFirst().map(FileEditorInput::new);
  }

  @Override
  public Optional<Path> selectedFolder(IWorkbenchPage page) {
    return Stream.of(page.getViewReferences())
        .map(view -> page.getSelection(view.getId()))
        .filter(IStructuredSelection.class::isInstance)
        .flatMap(selection -> Stream.of(((IStructuredSelection) selection).toArray()))
        .flatMap(element -> Adapters.of(element, IResource.class).stream())
        .map(resource -> resource instanceof IFile ? resource.getParent() : resource)
        .flatMap(folder -> pathOf(folder).stream())
        .findFirst();
  }

  @Override
  public Runnable onMove(IEditorPart editor, Consumer<Path> listener) {
    IResourceChangeListener watcher =
        event ->
            destination(editor.getEditorInput(), event.getDelta())
                .ifPresent(path -> Task.onDisplay().execute(() -> listener.accept(path)));
    workspace.addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    return () -> workspace.removeResourceChangeListener(watcher);
  }

  private Optional<Path> destination(IEditorInput input, IResourceDelta changes) {
    if (!(input instanceof IFileEditorInput file)) {
      return Optional.empty();
    }
    return Optional.ofNullable(changes.findMember(file.getFile().getFullPath()))
        .map(IResourceDelta::getMovedToPath)
        .flatMap(place -> pathOf(workspace.getRoot().getFile(place)));
  }

  /** Nested projects and links can show one file in several places. */
  private Stream<IFile> filesAt(Path path) {
    return Stream.of(workspace.getRoot().findFilesForLocationURI(path.toUri()))
        .filter(file -> file.getProject().isOpen());
  }

  /** In a Job, since a build may hold the workspace. */
  private static void refresh(IFile file) {
    ICoreRunnable work = monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor);
    Job.createSystem(Texts.get("Workspace.refreshing", file.getName()), work).schedule();
  }

  private static Optional<Path> pathOf(IResource resource) {
    return Optional.ofNullable(resource.getLocation()).map(place -> place.toFile().toPath());
  }
}
