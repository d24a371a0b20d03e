package org.capwright.kernel.colouring;

/** The colourings that the viewport works out by itself, for each pixel. */
public enum Finish implements Colouring {
  /** Lit, in the bodies' colours. */
  SHADED,
  /** Patches coloured by their construction, with outlines. */
  LAYOUT,
  /** Thin lines where the extended normal meets one of a ring of parallel light tubes. */
  HIGHLIGHT,
  /** The mirror image of a striped cylinder around the viewer. */
  ZEBRA,
  /** The mirror image of a hall with a level horizon. */
  ENVIRONMENT
}
