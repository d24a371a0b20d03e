package org.capwright.tspline.ui;

import org.capwright.mesh.edit.MeshSelection;
import org.capwright.tspline.Direction;
import org.capwright.tspline.TSpline;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Raises a degree by one. The plugin.xml gives the direction. */
public final class ElevateHandler extends AbstractHandler implements IExecutableExtension {
  private Direction direction = Direction.S;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    direction = Direction.valueOf(String.valueOf(data));
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor editor) {
      editor.session().attempt(() -> elevate(editor.session()));
    }
    return null;
  }

  private void elevate(Session session) {
    TSpline before = Edits.spline(session.document());
    String step = Texts.get("ElevateHandler.step");
    int degree = before.degree(direction) + 1;
    Task.compute(step, () -> before.withDegree(direction, degree))
        .ifPresent(
            after -> {
              session.selection().select(MeshSelection.EMPTY);
              session.document().setContent(step, after);
              session
                  .messages()
                  .tell(
                      Texts.get("ElevateHandler.raised", direction, degree, after.points().size()));
            });
  }
}
