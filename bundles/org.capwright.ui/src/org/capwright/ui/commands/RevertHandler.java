package org.capwright.ui.commands;

import org.capwright.ui.editor.DocumentEditor;

/** Reads the document's file again. */
public final class RevertHandler extends EditorHandler {
  @Override
  boolean appliesTo(DocumentEditor editor) {
    return editor.session().document().file().source().isPresent();
  }

  @Override
  protected void execute(DocumentEditor editor) {
    editor.file().revert();
  }
}
