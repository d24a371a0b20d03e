package org.capwright.ui.editor;

/** Something that the user is in the middle of, with the mouse or the keys. */
interface Gesture {
  /** Follows the pointer, in points from the viewport's top left. */
  default void move(int x, int y, int modifiers) {}

  /** Hears that the button is up, and tells whether the gesture is over. */
  default boolean release(int x, int y, int modifiers) {
    return true;
  }

  /** Hears a key other than Escape, and tells whether the gesture is over. */
  default boolean type(char character) {
    return false;
  }

  /** Ends the gesture and undoes what it has done to the document. */
  default void cancel() {}
}
