package org.capwright.io.text;

import java.util.function.Supplier;
import org.capwright.io.LengthUnit;

/**
 * What a typed value stands for. Each may be arithmetic, such as {@code 80/72.19} or {@code 2 in}.
 */
public enum Quantity {
  /** A factor, a count or a weight. It may be a percentage, or a ratio of lengths. */
  NUMBER("a plain number"),
  /** In the model's unit, unless it names another. */
  LENGTH("a length"),
  /** In degrees, unless it names another unit. */
  ANGLE("an angle");

  final String description;

  Quantity(String description) {
    this.description = description;
  }

  /**
   * Works out a text, for a model in some unit.
   *
   * @throws InputException with a clause that says why it has no finite value of this kind
   */
  public double read(String text, LengthUnit unit) {
    return read(text, () -> unit);
  }

  /** Does the same, but asks for the model's unit only if the text names a unit of length. */
  public double read(String text, Supplier<LengthUnit> unit) {
    return new Arithmetic(text, this, unit).value();
  }
}
