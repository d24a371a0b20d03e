package org.capwright.ui.files;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/** Opens files that are dropped on a control. */
public final class FileDrop extends DropTargetAdapter {
  private final Supplier<IWorkbenchPage> page;

  public FileDrop(Supplier<IWorkbenchPage> page) {
    this.page = page;
  }

  /** Makes a control take files. */
  public static void addTo(Control control, IWorkbenchPage page) {
    var target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(new FileDrop(() -> page));
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    // After a move, the source would delete the file.
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    dragEnter(event);
  }

  @Override
  public void drop(DropTargetEvent event) {
    if (event.data instanceof String[] names) {
      Stream.of(names)
          .flatMap(name -> Documents.pathOf(name).stream())
          .forEach(path -> Documents.open(page.get(), path));
    }
  }
}
