package org.capwright.ui.commands;

import org.capwright.ui.editor.DocumentEditor;

/** Adds a scan, or a file of surfaces, as a reference. */
public final class ReferenceHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    ReferenceAction.choose(editor).ifPresent(file -> ReferenceAction.add(editor, file));
  }
}
