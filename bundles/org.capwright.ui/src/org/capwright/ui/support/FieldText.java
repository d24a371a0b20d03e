package org.capwright.ui.support;

import org.capwright.io.LengthUnit;
import org.capwright.model.Field;

/** The numbers of an operation's fields, as the user reads and types them. */
public final class FieldText {
  private FieldText() {}

  public static String suggestion(Field field) {
    return field.suggestion() instanceof Double number
        ? Numbers.format(number, 10)
        : field.suggestion().toString();
  }

  /**
   * Returns the value that a text stands for.
   *
   * @throws InputException naming the field, if it is no value of that kind
   */
  public static Object read(Field field, String text, LengthUnit unit) {
    String label = Texts.term(field.label());
    return switch (field.kind()) {
      case LENGTH -> Numbers.length(label, text, unit);
      case ANGLE -> Numbers.angle(label, text);
      case NUMBER, COUNT -> Numbers.require(label, text);
      case TOGGLE -> Boolean.valueOf(text);
      case CHOICE, TEXT, POLYLINES -> text;
    };
  }
}
