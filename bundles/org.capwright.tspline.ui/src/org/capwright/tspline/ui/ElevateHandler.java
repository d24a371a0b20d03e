package org.capwright.tspline.ui;

import java.util.ArrayList;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.tspline.Direction;
import org.capwright.tspline.TSpline;
import org.capwright.ui.commands.EditorHandler;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;

/** Raises a degree by one. Its word is the direction. */
public final class ElevateHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    Direction direction = Direction.valueOf(word());
    editor.session().attempt(() -> elevate(editor.session(), direction));
  }

  private static void elevate(Session session, Direction direction) {
    TSpline before = Edits.spline(session.document());
    String step = Texts.get("ElevateHandler.step");
    int degree = before.degree(direction) + 1;
    var warnings = new ArrayList<String>();
    Task.compute(step, () -> before.withDegree(direction, degree, warnings::add))
        .ifPresent(
            after -> {
              session.selection().select(MeshSelection.EMPTY);
              session.document().setContent(step, after);
              int points = after.points().size();
              String report =
                  warnings.isEmpty()
                      ? Texts.get("ElevateHandler.raised", direction, degree, points)
                      : Texts.get("ElevateHandler.raisedWithCreases", direction, degree, points);
              session.messages().tell(report);
            });
  }
}
