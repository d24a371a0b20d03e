package org.capwright.ui.views;

import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.properties.PropertiesPage;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives the Outline and the Properties view their pages for an editor, which knows neither. */
public final class PageFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    var editor = (DocumentEditor) adaptable;
    return type.cast(
        type == IContentOutlinePage.class ? new OutlinePage(editor) : new PropertiesPage(editor));
  }
}
