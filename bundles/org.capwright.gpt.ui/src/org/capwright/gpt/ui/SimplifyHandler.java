package org.capwright.gpt.ui;

import java.util.Optional;
import org.capwright.ui.commands.EditorHandler;
import org.capwright.ui.editor.DocumentEditor;

/** Opens the {@link SimplifyDialog}, one at a time. */
public final class SimplifyHandler extends EditorHandler {
  private Optional<SimplifyDialog> latest = Optional.empty();

  @Override
  protected void execute(DocumentEditor editor) {
    latest.ifPresent(SimplifyDialog::close);
    var dialog = new SimplifyDialog(editor.getSite().getShell(), editor.session());
    latest = Optional.of(dialog);
    dialog.open();
  }
}
