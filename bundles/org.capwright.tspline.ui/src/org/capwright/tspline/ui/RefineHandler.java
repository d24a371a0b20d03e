package org.capwright.tspline.ui;

import org.capwright.kernel.Location;
import org.capwright.kernel.Progress;
import org.capwright.model.Document;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Extraction;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a click on the surface, and cuts the face there. The plugin.xml gives the direction. */
public final class RefineHandler extends AbstractHandler implements IExecutableExtension {
  private Direction direction = Direction.S;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    direction = Direction.valueOf(String.valueOf(data));
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor editor) {
      editor.askForLocation(
          Texts.get("RefineHandler.question", direction), place -> refine(editor.session(), place));
    }
    return null;
  }

  private void refine(Session session, Location place) {
    Document document = session.document();
    Extraction.Element element =
        Edits.spline(document).extract(Progress.NONE).elements().get(place.patch());
    double low = element.extent().low(direction).value();
    double high = element.extent().high(direction).value();
    double near = low + (direction == Direction.S ? place.u() : place.v()) * (high - low);
    session.selection().select(Edits.cut(document, element.face(), direction, near));
  }
}
