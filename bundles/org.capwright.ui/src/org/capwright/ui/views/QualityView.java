package org.capwright.ui.views;

import org.capwright.ui.support.Texts;

/** The Surface Quality view. */
public final class QualityView extends EditorView {
  public static final String ID = "org.capwright.ui.quality";

  public QualityView() {
    super(QualityPage::new, "interrogation.md", Texts.get("QualityView.noDocument"));
  }
}
