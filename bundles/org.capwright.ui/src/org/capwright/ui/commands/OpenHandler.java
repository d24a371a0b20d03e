package org.capwright.ui.commands;

import java.nio.file.Path;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for files and opens them. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    for (Path path :
        Documents.choose(window.getShell(), Texts.get("OpenHandler.open"), SWT.MULTI)) {
      Documents.open(window.getActivePage(), path);
    }
    return null;
  }
}
