package org.capwright.ui.commands;

import org.capwright.ui.editor.DocumentEditor;

/** Selects all elements of the kind that is being picked. */
public final class SelectAllHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    editor.session().selection().selectAll();
  }
}
