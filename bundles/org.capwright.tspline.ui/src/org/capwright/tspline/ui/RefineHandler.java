package org.capwright.tspline.ui;

import org.capwright.kernel.Location;
import org.capwright.kernel.Progress;
import org.capwright.model.Document;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Extraction;
import org.capwright.ui.commands.EditorHandler;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Texts;

/** Asks for a click on the surface, and cuts the face there. Its word is the direction. */
public final class RefineHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    Direction direction = Direction.valueOf(word());
    editor.askForLocation(
        Texts.get("RefineHandler.question", direction),
        place -> refine(editor.session(), place, direction));
  }

  private static void refine(Session session, Location place, Direction direction) {
    Document document = session.document();
    Extraction.Element element =
        Edits.spline(document).extract(Progress.NONE).elements().get(place.patch());
    double low = element.extent().low(direction).value();
    double high = element.extent().high(direction).value();
    double near = low + (direction == Direction.S ? place.u() : place.v()) * (high - low);
    session.selection().select(Edits.cut(document, element.face(), direction, near));
  }
}
