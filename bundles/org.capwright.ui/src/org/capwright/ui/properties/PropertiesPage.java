package org.capwright.ui.properties;

import java.util.function.Consumer;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.support.Help;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** An editor's page in the Properties view. */
public final class PropertiesPage extends TabbedPropertySheetPage {
  private final DocumentEditor editor;
  private final Document document;
  private final Consumer<DocumentEvent> follower =
      event -> {
        if (event.kind() == DocumentEvent.Kind.CONTENT) {
          Display.getCurrent().asyncExec(this::followScheme);
        }
      };
  private String scheme = "";

  public PropertiesPage(DocumentEditor editor) {
    super(editor, false);
    this.editor = editor;
    document = editor.session().document();
    document.addListener(follower);
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    Help.offer(getControl(), "workbench.md#views");
  }

  @Override
  public void dispose() {
    document.removeListener(follower);
    super.dispose();
  }

  @Override
  public void setActionBars(IActionBars bars) {
    editor.shareUndo(bars);
  }

  /** The Outline and the Surface Quality view stand for the editor's selection too. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    String present = document.scheme();
    if (!present.equals(scheme)) {
      // An equal selection would be ignored, and keep the sections of the former scheme.
      scheme = present;
      super.selectionChanged(editor, StructuredSelection.EMPTY);
    }
    super.selectionChanged(editor, editor.session().selection().getSelection());
  }

  /** The view passes on no selection that equals the last, as after a change of scheme. */
  private void followScheme() {
    if (getControl() != null && !getControl().isDisposed() && !scheme.equals(document.scheme())) {
      selectionChanged(editor, StructuredSelection.EMPTY);
    }
  }
}
