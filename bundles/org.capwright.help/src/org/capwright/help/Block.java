package org.capwright.help;

import org.eclipse.swt.graphics.GC;

/** Something that takes a stretch of a page's height. */
@FunctionalInterface
interface Block {
  /** Moves it to a place, and returns the height that it needs there. */
  int place(int left, int top, int width);

  /** Draws whatever of it is not a control. */
  default void paint(GC page) {}
}
