package org.capwright.ui.views;

import org.capwright.ui.editor.DocumentEditor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/**
 * Lets the editor's keys work in a list, since a click in the viewport would lose its selection.
 */
final class EditorKeys {
  private final DocumentEditor editor;
  private final IContextService contexts =
      PlatformUI.getWorkbench().getService(IContextService.class);
  private @Nullable IContextActivation active;

  EditorKeys(DocumentEditor editor) {
    this.editor = editor;
  }

  void install(Control list) {
    list.addListener(SWT.FocusIn, event -> setActive(true));
    list.addListener(SWT.FocusOut, event -> setActive(false));
    list.addListener(SWT.Dispose, event -> setActive(false));
    list.addListener(SWT.KeyDown, this::passOnAxis);
  }

  private void setActive(boolean isActive) {
    if (active != null) {
      contexts.deactivateContext(active);
    }
    active = isActive ? contexts.activateContext(DocumentEditor.KEY_CONTEXT) : null;
  }

  /** The letter of an axis is no command, and the value that follows it goes to the viewport. */
  private void passOnAxis(Event key) {
    if ("xyz".indexOf(Character.toLowerCase(key.character)) >= 0) {
      key.doit = false;
      editor.getSite().getPage().activate(editor);
      var copy = new Event();
      copy.character = key.character;
      editor.viewport().ifPresent(view -> view.control().notifyListeners(SWT.KeyDown, copy));
    }
  }
}
