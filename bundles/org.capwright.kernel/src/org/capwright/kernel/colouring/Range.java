package org.capwright.kernel.colouring;

import org.capwright.kernel.InputException;

/** The values from one to another. */
public record Range(double low, double high) {
  /** Refuses ends that are not finite or not in rising order. */
  public Range {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new InputException("A range must go from a lower number to a higher one");
    }
  }

  /** Tells whether a value lies between the ends, or on one. */
  public boolean contains(double value) {
    return value >= low && value <= high;
  }
}
