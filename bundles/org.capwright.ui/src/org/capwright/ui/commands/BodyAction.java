package org.capwright.ui.commands;

import java.util.OptionalInt;
import org.capwright.kernel.InputException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Body;
import org.capwright.model.BodySettings;
import org.capwright.model.Document;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Scene;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ColorDialog;

/** What the Outline and the menus do to bodies. */
public enum BodyAction {
  COLOUR(Texts.get("BodyAction.colour")),
  PLAIN(Texts.get("BodyAction.defaultColour")),
  HIDE(Texts.get("BodyAction.hide")),
  SHOW(Texts.get("BodyAction.show")),
  ISOLATE(Texts.get("BodyAction.isolate")),
  SHOW_ALL(Texts.get("BodyAction.showAll")),
  LOCK(Texts.get("BodyAction.lock")),
  UNLOCK(Texts.get("BodyAction.unlock"));

  private final String label;

  BodyAction(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Tells whether it could change a body with these settings. */
  public boolean appliesTo(BodySettings body) {
    return switch (this) {
      case PLAIN -> body.colour().isPresent();
      case HIDE, SHOW -> body.isHidden() == (this == SHOW);
      case LOCK, UNLOCK -> body.isLocked() == (this == UNLOCK);
      default -> true;
    };
  }

  /** Acts on the bodies that a selection touches, or tells the user why it cannot. */
  public void run(DocumentEditor editor, MeshSelection selection) {
    Document document = editor.session().document();
    editor
        .session()
        .attempt(
            () -> {
              if (this == SHOW_ALL) {
                int[] faces =
                    document.state().bodies().stream().mapToInt(body -> body.faces()[0]).toArray();
                document.setBodies(
                    Texts.get("BodyAction.showAllStep"),
                    MeshSelection.ofFaces(faces),
                    body -> body.withHidden(false));
              } else if (document.state().bodies(selection).isEmpty()) {
                throw new InputException(Texts.get("BodyAction.nothingSelected"));
              } else {
                change(editor, selection);
              }
            });
  }

  private void change(DocumentEditor editor, MeshSelection selection) {
    Document document = editor.session().document();
    String step = label.replaceAll("[&…]", "");
    switch (this) {
      case COLOUR ->
          askColour(editor, document.state().bodies(selection).get(0))
              .ifPresent(
                  rgb ->
                      document.setBodies(
                          step, selection, body -> body.withColour(OptionalInt.of(rgb))));
      case PLAIN ->
          document.setBodies(step, selection, body -> body.withColour(OptionalInt.empty()));
      case HIDE, SHOW -> document.setBodies(step, selection, body -> body.withHidden(this == HIDE));
      case LOCK, UNLOCK ->
          document.setBodies(step, selection, body -> body.withLocked(this == LOCK));
      default -> document.isolate(selection);
    }
  }

  private static OptionalInt askColour(DocumentEditor editor, Body body) {
    var dialog = new ColorDialog(editor.getSite().getShell());
    dialog.setText(Texts.get("BodyAction.colourOf", body.label()));
    int rgb = body.settings().colour().orElse(Scene.PLAIN_COLOUR);
    dialog.setRGB(new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff));
    RGB chosen = dialog.open();
    return chosen == null
        ? OptionalInt.empty()
        : OptionalInt.of(chosen.red << 16 | chosen.green << 8 | chosen.blue);
  }
}
