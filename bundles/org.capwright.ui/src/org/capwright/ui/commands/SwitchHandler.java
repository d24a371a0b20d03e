package org.capwright.ui.commands;

import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Switches;
import org.eclipse.ui.commands.ICommandService;

/** Flips the one of the {@link Switches} that its word names. */
public final class SwitchHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    Switches.flip(editor.session(), word(), editor.getSite().getService(ICommandService.class));
  }
}
