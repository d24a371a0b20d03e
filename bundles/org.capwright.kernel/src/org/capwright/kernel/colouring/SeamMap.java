package org.capwright.kernel.colouring;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Colours the seams of one surface.
 *
 * @param kinds the lines of the legend
 * @param kindOfSeam the place of each seam's kind among them, or -1 for a seam that is not drawn
 */
public record SeamMap(String title, List<Swatch> kinds, IntUnaryOperator kindOfSeam)
    implements Colouring {
  /** Takes a copy of the list. */
  public SeamMap {
    kinds = List.copyOf(kinds);
  }
}
