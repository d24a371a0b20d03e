package org.capwright.ui.commands;

import java.util.Map;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.eclipse.core.commands.ExecutionEvent;

/**
 * Runs the operation that its word or the command's parameter names. A word that ends in "!" leaves
 * the focus in the viewport, for an edit that is mostly followed by a drag.
 */
public final class MeshHandler extends EditorHandler {
  static final String COMMAND = "org.capwright.ui.operation";
  static final String PARAMETER = "id";

  @Override
  boolean appliesTo(DocumentEditor editor) {
    return editor.session().document().topology().isPresent();
  }

  @Override
  protected void execute(DocumentEditor editor) {
    run(editor, word().replace("!", ""), !word().endsWith("!"));
  }

  @Override
  void execute(DocumentEditor editor, ExecutionEvent event) {
    String id = event.getParameter(PARAMETER);
    if (id == null) {
      execute(editor);
    } else {
      run(editor, id, true);
    }
  }

  private static void run(DocumentEditor editor, String id, boolean asks) {
    Session session = editor.session();
    session.attempt(
        () ->
            editor.run(
                session.document().extensions().operation(id),
                session.selection().elements(),
                Map.of(),
                asks));
  }
}
