package org.capwright.ui.views;

import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.support.Texts;

/** The Surface Quality view. */
public final class QualityView extends EditorView {
  public static final String ID = "org.capwright.ui.quality";

  @Override
  String helpTopic() {
    return "interrogation.md";
  }

  @Override
  EditorPage createPage(DocumentEditor editor) {
    return new QualityPage(editor);
  }

  @Override
  String invitation() {
    return Texts.get("QualityView.noDocument");
  }
}
