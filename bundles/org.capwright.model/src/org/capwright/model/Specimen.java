package org.capwright.model;

import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;

/** What a {@link Shading} looks at. */
public final class Specimen {
  private final DocumentState state;
  private final Surface surface;
  private final Extensions extensions;
  private final Progress progress;

  /** Takes a state with its surface. If edits may go on meanwhile, pass a {@link Surface#copy}. */
  public Specimen(DocumentState state, Surface surface, Extensions extensions, Progress progress) {
    this.state = state;
    this.surface = surface;
    this.extensions = extensions;
    this.progress = progress;
  }

  /** Takes a document as it is now, and builds its surface if need be. */
  public static Specimen of(Document document, Progress progress) {
    Surface surface = document.surface().get(progress.part(0, 0)).surface().copy();
    return new Specimen(document.state(), surface, document.extensions(), progress);
  }

  /** Returns all that the document holds. */
  public DocumentState state() {
    return state;
  }

  /** Returns the surface, which does not change. */
  public Surface surface() {
    return surface;
  }

  /** Returns what is installed. */
  public Extensions extensions() {
    return extensions;
  }

  /** Returns what hears how far the work has come, and may cancel it. */
  public Progress progress() {
    return progress;
  }
}
