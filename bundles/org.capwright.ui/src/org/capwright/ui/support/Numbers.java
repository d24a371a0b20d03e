package org.capwright.ui.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers as the user reads and types them. */
public final class Numbers {
  private Numbers() {}

  /**
   * Reads a plain number, or arithmetic that gives one.
   *
   * @throws InputException naming the quantity, if the text is anything else
   */
  public static double require(String quantity, String text) {
    return read(Quantity.NUMBER, quantity, text, () -> LengthUnit.MILLIMETRE);
  }

  /** Reads a length, which may name a unit, and returns it in the model's. */
  public static double length(String quantity, String text, LengthUnit unit) {
    return read(Quantity.LENGTH, quantity, text, () -> unit);
  }

  /** Reads an angle, which may name a unit, and returns it in degrees. */
  public static double angle(String quantity, String text) {
    return read(Quantity.ANGLE, quantity, text, () -> LengthUnit.MILLIMETRE);
  }

  /** Reads a whole number within a range. */
  public static int whole(String quantity, String text, int least, int most) {
    double value = require(quantity, text);
    if (value != Math.rint(value) || value < least || value > most) {
      throw new InputException(Texts.get("Numbers.notWhole", quantity, least, most));
    }
    return (int) value;
  }

  /** Reads a value of any kind, as {@link Quantity#read(String, Supplier)} does. */
  public static double read(
      Quantity kind, String quantity, String text, Supplier<LengthUnit> unit) {
    // A failure to find the unit is no fault of the text.
    try {
      kind.read(text, LengthUnit.MILLIMETRE);
    } catch (InputException e) {
      throw new InputException(Texts.get("Numbers.notANumber", quantity, text, e.getMessage()), e);
    }
    return kind.read(text, unit);
  }

  /** Returns why a text is refused, or null: what a dialog's validator says. */
  public static @Nullable String fault(Runnable reading) {
    try {
      reading.run();
      return null;
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  /** Rounds to significant digits, and uses an exponent only for the very small and very large. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e-4 || Math.abs(value) >= 1e12
        ? rounded.toString().replace('E', 'e')
        : rounded.toPlainString();
  }
}
