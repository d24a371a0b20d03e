package org.capwright.cli;

import java.util.function.Supplier;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Quantity;

/** A length as it was typed. Its value waits for the model's unit. */
record Length(String text) {
  /** Refuses a text that is no length. */
  Length {
    Quantity.LENGTH.read(text, LengthUnit.MILLIMETRE);
  }

  double in(LengthUnit unit) {
    return Quantity.LENGTH.read(text, unit);
  }

  double in(Supplier<LengthUnit> unit) {
    return Quantity.LENGTH.read(text, unit);
  }
}
