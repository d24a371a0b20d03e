package org.capwright.model;

import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;

/** A document's steps in the platform's operation history. */
final class History {
  private static final int UNDO_LIMIT = 1000;

  final IUndoContext context;
  private final IOperationHistory platform = OperationHistoryFactory.getOperationHistory();
  private final Document document;
  private Object revision = new Object();

  History(Document document) {
    this.document = document;
    context = new ObjectUndoContext(document, "Capwright document");
  }

  /** Returns what stands for the place in the history; undo brings back the earlier one. */
  Object revision() {
    return revision;
  }

  /** Adds a step whose change has just been made. */
  void record(String label, Runnable backward, Runnable forward) {
    Object before = revision;
    var after = new Object();
    var step =
        new AbstractOperation(label) {
          @Override
          public boolean canExecute() {
            return false;
          }

          @Override
          public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return Status.CANCEL_STATUS;
          }

          @Override
          public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return replay(backward, before);
          }

          @Override
          public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return replay(forward, after);
          }
        };
    step.addContext(context);
    platform.setLimit(context, UNDO_LIMIT);
    platform.add(step);
    reach(after);
  }

  /** Takes the last step out, and leaves it to the caller to take back its change. */
  void dropLast(Object before) {
    platform.replaceOperation(platform.getUndoOperation(context), new IUndoableOperation[0]);
    reach(before);
  }

  void forget() {
    platform.dispose(context, true, true, true);
  }

  private IStatus replay(Runnable change, Object target) {
    document.moves.cancelDrag();
    change.run();
    document.surface().settle();
    reach(target);
    return Status.OK_STATUS;
  }

  private void reach(Object target) {
    revision = target;
    document.fire(new DocumentEvent(DocumentEvent.Kind.FILE));
  }
}
