package org.capwright.rcp;

import org.capwright.ui.support.Texts;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;

/** Puts the active document's name in the window's title, which tells two workbenches apart. */
record WindowTitle(IWorkbenchWindowConfigurer window) implements IPartListener2 {
  @Override
  public void partActivated(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    update();
  }

  void update() {
    IWorkbenchPage page = window.getWindow().getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    window.setTitle(
        editor == null
            ? "Capwright"
            : Texts.get("WindowTitle.withDocument", editor.getEditorInput().getName()));
  }
}
