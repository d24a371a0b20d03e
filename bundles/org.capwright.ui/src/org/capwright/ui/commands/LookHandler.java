package org.capwright.ui.commands;

import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.viewport.Light;
import org.capwright.viewport.Scene;
import org.capwright.viewport.StandardView;

/** Fits the view, sets how many stripes it has, or turns it to the standard view of its word. */
public final class LookHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    Session session = editor.session();
    Scene scene = session.scene();
    Light light = scene.light();
    switch (word()) {
      case "FIT" -> scene.fit();
      case "MORE_STRIPES" -> scene.setLight(light.withStripes(light.stripes() * 3 / 2));
      case "FEWER_STRIPES" -> scene.setLight(light.withStripes(light.stripes() * 2 / 3));
      case "SELECTION" -> session.fitSelection();
      default -> scene.camera().look(StandardView.valueOf(word()));
    }
    session.changed();
  }
}
