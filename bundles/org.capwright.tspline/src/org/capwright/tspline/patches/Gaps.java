package org.capwright.tspline.patches;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the user is told of the gaps between the sides of imported surfaces. */
public final class Gaps {
  /** Gaps below this share of a model's size are rounding error, and not worth a word. */
  public static final double EXACT = 1e-9;

  /** Sides that are nearer than this share of the model's size were probably meant to meet. */
  public static final double NEAR = 5e-3;

  /** A gap may be no wider than this share of the side's length, whatever the tolerance. */
  public static final double OF_SIDE = 0.1;

  private final double exact;
  private final double tolerance;
  private int closedCount;
  private double widestClosed;
  private int missCount;
  private double widestMiss;
  private String missPlace = "";

  /** Takes the model's diagonal, and the distance within which its sides are sewn. */
  public Gaps(double size, double tolerance) {
    exact = EXACT * size;
    this.tolerance = Math.max(exact, tolerance);
  }

  /** Takes note of a gap between sides that belong together, and tells whether to close it. */
  public boolean add(double gap, Supplier<String> place) {
    if (gap > tolerance) {
      missCount++;
      missPlace = gap > widestMiss ? place.get() : missPlace;
      widestMiss = Math.max(widestMiss, gap);
    } else if (gap > exact) {
      closedCount++;
      widestClosed = Math.max(widestClosed, gap);
    }
    return gap <= tolerance;
  }

  /** Tells whether any gap that is closed was more than rounding error. */
  boolean hasClosedAny() {
    return closedCount > 0;
  }

  /** Gives a clause for the gaps that are closed, and one for those that stay open. */
  public void tell(Consumer<String> notes) {
    if (closedCount > 0) {
      notes.accept("sewing closed " + counted(closedCount, widestClosed));
    }
    if (missCount > 0) {
      String distance = String.valueOf(rounded(1.01 * widestMiss, RoundingMode.UP));
      notes.accept(
          "sides nearly meet but stay open, with "
              + counted(missCount, widestMiss)
              + " "
              + missPlace
              + "; to sew them, import with a weld distance of "
              + distance
              + " (--weld "
              + distance
              + ")");
    }
  }

  private static String counted(int count, double widest) {
    return (count == 1 ? "1 gap of " : count + " gaps of up to ")
        + rounded(widest, RoundingMode.HALF_EVEN);
  }

  private static String rounded(double distance, RoundingMode mode) {
    BigDecimal digits = new BigDecimal(distance, new MathContext(2, mode));
    return digits.stripTrailingZeros().toPlainString();
  }
}
