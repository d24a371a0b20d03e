package org.capwright.ui.commands;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.Box;
import org.capwright.model.Document;
import org.capwright.model.ReferenceImage;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Camera;
import org.capwright.viewport.Layer;
import org.capwright.viewport.StandardView;

/**
 * Adds a reference image in the plane of the standard view that its word names, and looks at it.
 */
public final class ImageHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    Session session = editor.session();
    Camera camera = session.scene().camera();
    StandardView view = StandardView.valueOf(word());
    session.attempt(
        () ->
            ImageAction.choose(editor)
                .ifPresent(
                    file -> {
                      Document document = session.document();
                      double[] positions = document.state().content().positions();
                      double size = Box.around(positions, 0, positions.length / 3).diagonal();
                      List<ReferenceImage> images = new ArrayList<>(document.state().images());
                      images.add(
                          new ReferenceImage(
                              file, planeOf(view, camera.isYUp()), 0, 0, size > 0 ? size : 100));
                      document.setImages(Texts.get("ImageHandler.addImage"), images);
                      session.scene().show(Layer.IMAGES, true);
                      camera.look(view);
                      camera.setPerspective(false);
                      session.changed();
                      session.messages().tell(Texts.get("ImageHandler.advice"));
                    }));
  }

  private static ReferenceImage.Plane planeOf(StandardView view, boolean isYUp) {
    if (view == StandardView.RIGHT) {
      return isYUp ? ReferenceImage.Plane.ZY : ReferenceImage.Plane.YZ;
    }
    return (view == StandardView.TOP) == isYUp ? ReferenceImage.Plane.XZ : ReferenceImage.Plane.XY;
  }
}
