package org.capwright.ui.commands;

import org.capwright.ui.editor.DocumentEditor;

/** Runs the {@link BodyAction} that its word names on the selection. */
public final class BodyActionHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    BodyAction.valueOf(word()).run(editor, editor.session().selection().elements());
  }
}
