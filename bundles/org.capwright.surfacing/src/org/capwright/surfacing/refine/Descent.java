package org.capwright.surfacing.refine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The way from a face of the base mesh down to a corner: which of the face's corners, and for each
 * refinement, which corner of the quad that the last one became. Each way exists once.
 */
public final class Descent {
  /** Stands for the base face itself. */
  static final Descent START = new Descent(null, 0);

  private final @Nullable Descent parent;
  private final int index;
  private volatile Descent[] children = {};

  private Descent(@Nullable Descent parent, int index) {
    this.parent = parent;
    this.index = index;
  }

  /** Returns the number of the corner within its face. */
  public int index() {
    return index;
  }

  /** Tells whether it ends at a corner of the base face. */
  public boolean isInBase() {
    return parent == START;
  }

  /** Returns the way to the corner that became this corner's quad. */
  public Descent parent() {
    Descent above = parent;
    return above == null ? this : above;
  }

  /** Moves counter-clockwise around the corner's face; the size is that of the base face. */
  public Descent turned(int steps, int size) {
    return parent().child(Math.floorMod(index + steps, isInBase() ? size : 4));
  }

  Descent child(int corner) {
    Descent[] known = children;
    return corner < known.length ? known[corner] : grow(corner);
  }

  /** Names the corner's face within the base face: ".3.1" is the first part of the third. */
  String name() {
    return isInBase() ? "" : parent().name() + "." + (parent().index + 1);
  }

  private synchronized Descent grow(int corner) {
    List<Descent> more = new ArrayList<>(List.of(children));
    while (more.size() <= Math.max(corner, 3)) {
      more.add(new Descent(this, more.size()));
    }
    children = more.toArray(children);
    return more.get(corner);
  }
}
