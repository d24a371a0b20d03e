package org.capwright.ui.commands;

import java.util.Optional;
import org.capwright.ui.editor.DocumentEditor;

/** Puts the pivot back at the centre of the selection. */
public final class PivotHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    editor.session().grip().setPivot(Optional.empty());
  }
}
