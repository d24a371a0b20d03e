package org.capwright.model;

/**
 * Says what has changed in a {@link Document}. It comes after the change, on the owner's thread.
 */
public final class DocumentEvent {
  /** What changed. One step may send several events. */
  public enum Kind {
    /** Some {@link #nodes} have moved, and some {@link #patches} of the surface with them. */
    POSITIONS,
    /** Anything about the content, so that numbers of nodes, edges and faces may be void. */
    CONTENT,
    /**
     * The unit, the options, a choice of construction, the symmetry, the bodies' names and
     * settings, or the images and references.
     */
    SETTINGS,
    /** There is a new surface, or building one has failed or was cancelled. */
    SURFACE,
    /**
     * A step was made, undone or redone, or the file was saved: the path or dirty state may differ.
     */
    FILE,
    /** The document was closed. */
    CLOSED
  }

  private final Kind kind;
  private final int[] nodes;
  private final int[] patches;

  DocumentEvent(Kind kind) {
    this(kind, new int[0], new int[0]);
  }

  DocumentEvent(Kind kind, int[] nodes, int[] patches) {
    this.kind = kind;
    this.nodes = nodes;
    this.patches = patches;
  }

  /** Returns what changed. Later releases may add kinds. */
  public Kind kind() {
    return kind;
  }

  /** Returns the nodes that moved, mirror images included. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns the patches of {@link DocumentSurface#current} that changed in place. */
  public int[] patches() {
    return patches.clone();
  }
}
