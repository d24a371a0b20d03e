package org.capwright.ui.views;

import org.capwright.ui.support.Texts;

/** The Parameter Space view. */
public final class ParameterView extends EditorView {
  public static final String ID = "org.capwright.ui.parameters";

  public ParameterView() {
    super(ParameterPage::new, "t-splines.md", Texts.get("ParameterView.noDocument"));
  }
}
