package org.capwright.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capwright.model.ReferenceImage;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Backdrop;
import org.capwright.viewport.Texture;

/** Reads a document's reference images in the background, and shows those that can be read. */
final class Backdrops {
  private final Session session;
  private final Runnable redraw;

  /** Empty for a file that is being read, or could not be. */
  private final Map<Path, Optional<Texture>> textures = new HashMap<>();

  private List<ReferenceImage> images = List.of();

  Backdrops(Session session, Runnable redraw) {
    this.session = session;
    this.redraw = redraw;
  }

  void show(List<ReferenceImage> wanted) {
    images = wanted;
    textures.keySet().retainAll(images.stream().map(ReferenceImage::file).toList());
    List<Backdrop> shown = new ArrayList<>();
    for (ReferenceImage image : images) {
      if (image.note().isEmpty()) {
        textures
            .computeIfAbsent(image.file(), this::read)
            .ifPresent(
                texture ->
                    shown.add(
                        new Backdrop(
                            texture,
                            image.middle(),
                            image.plane().acrossAxis(),
                            image.plane().upAxis(),
                            image.width())));
      }
    }
    session.scene().setBackdrops(shown);
    redraw.run();
  }

  private Optional<Texture> read(Path file) {
    new Task<Texture>(
            Texts.get("Backdrops.reading", file.getFileName()),
            progress -> Texture.read(file),
            texture -> {
              textures.put(file, Optional.of(texture));
              show(images);
            })
        .onRefusal(session.messages()::refuse)
        .schedule();
    return Optional.empty();
  }
}
