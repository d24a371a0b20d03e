package org.capwright.ui.commands;

import org.capwright.ui.editor.DocumentEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * A handler that acts on the active editor. The plugin.xml gives it a word after its class name.
 */
public abstract class EditorHandler extends AbstractHandler implements IExecutableExtension {
  private String word = "";
  private boolean isUpdating;

  protected abstract void execute(DocumentEditor editor);

  void execute(DocumentEditor editor, ExecutionEvent event) {
    execute(editor);
  }

  boolean appliesTo(DocumentEditor editor) {
    return editor.session().document().readOnlyReason().isEmpty();
  }

  protected final String word() {
    return word;
  }

  @Override
  public final void setInitializationData(
      IConfigurationElement element, String attribute, Object data) {
    word = data instanceof String text ? text : "";
  }

  @Override
  public final void setEnabled(Object context) {
    // While a dialog is open, a menu item that hears of a change asks again with its window's
    // context, and then with the dialog's, without end.
    if (!isUpdating) {
      isUpdating = true;
      try {
        setBaseEnabled(
            HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME)
                    instanceof DocumentEditor editor
                && appliesTo(editor));
      } finally {
        isUpdating = false;
      }
    }
  }

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor editor) {
      execute(editor, event);
    }
    return null;
  }
}
