package org.capwright.tspline.ui;

import org.capwright.tspline.Direction;
import org.capwright.ui.editor.DocumentEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * A command on the active editor, whose direction follows its class in the plugin.xml, as in :S.
 */
abstract class DirectedHandler extends AbstractHandler implements IExecutableExtension {
  private Direction given = Direction.S;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    given = Direction.valueOf(String.valueOf(data));
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor editor) {
      run(editor, given);
    }
    return null;
  }

  abstract void run(DocumentEditor editor, Direction direction);
}
