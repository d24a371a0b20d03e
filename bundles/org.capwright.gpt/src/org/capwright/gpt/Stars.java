package org.capwright.gpt;

import java.util.Locale;

/**
 * How a GPT-spline chooses the coefficients that G1 leaves free at an inner extraordinary vertex.
 */
public enum Stars {
  /** As in the paper. Highlight lines hook, most of all at valence 3. */
  PAPER,
  /** Twists that leave the edges from the vertex unbent, and tangents of a length to match. */
  FAIR;

  /** Returns the name in documents and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
