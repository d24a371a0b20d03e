package org.capwright.ui.editor;

import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;

/** Translates the names that the libraries give a document's steps, for Undo and Redo. */
final class StepNames {
  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final IOperationHistoryListener listener;

  StepNames(IUndoContext context) {
    // An import may have made steps before its editor opens.
    for (IUndoableOperation step : history.getUndoHistory(context)) {
      translate(step);
    }
    listener =
        event -> {
          if (event.getEventType() == OperationHistoryEvent.OPERATION_ADDED
              && event.getOperation().hasContext(context)) {
            translate(event.getOperation());
          }
        };
    history.addOperationHistoryListener(listener);
  }

  void close() {
    history.removeOperationHistoryListener(listener);
  }

  private static void translate(IUndoableOperation step) {
    if (step instanceof AbstractOperation named) {
      named.setLabel(Texts.term(named.getLabel()));
    }
  }
}
