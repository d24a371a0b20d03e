package org.capwright.io.text;

import java.math.BigDecimal;

/** Works out from a file's coordinates how coarsely its writer has rounded them. */
public final class Precision {
  /** With so many digits, rounding is below what anything here would notice. */
  private static final int EXACT_DIGITS = 13;

  /** Points that were one may lie some units of the last digit apart, after arithmetic. */
  private static final double UNITS = 10;

  /** Short numbers are more often round than rounded. */
  private static final double MOST_OF_SIZE = 1e-4;

  private int digits;
  private double largest;
  private boolean areWhole = true;
  private boolean areSingle = true;

  /** Takes coordinates as they stand in the file. */
  public void add(double... coordinates) {
    for (double value : coordinates) {
      largest = Math.max(largest, Math.abs(value));
      areWhole &= value == Math.rint(value);
      areSingle &= value == (float) value;
      if (digits < EXACT_DIGITS && Double.isFinite(value)) {
        digits = Math.max(digits, BigDecimal.valueOf(value).stripTrailingZeros().precision());
      }
    }
  }

  /** Returns how far apart rounding may have left two points of a model with that diagonal. */
  public double tolerance(double size) {
    if (areWhole || digits >= EXACT_DIGITS && !areSingle) {
      return 0;
    }
    double unit =
        digits < EXACT_DIGITS
            ? Math.pow(10, Math.floor(Math.log10(largest)) + 1 - digits)
            : Math.ulp((float) largest);
    return Math.min(UNITS * unit, MOST_OF_SIZE * size);
  }
}
