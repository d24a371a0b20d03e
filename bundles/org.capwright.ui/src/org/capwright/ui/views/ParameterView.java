package org.capwright.ui.views;

import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.support.Texts;

/** The Parameter Space view. */
public final class ParameterView extends EditorView {
  public static final String ID = "org.capwright.ui.parameters";

  @Override
  String helpTopic() {
    return "t-splines.md";
  }

  @Override
  EditorPage createPage(DocumentEditor editor) {
    return new ParameterPage(editor);
  }

  @Override
  String invitation() {
    return Texts.get("ParameterView.noDocument");
  }
}
