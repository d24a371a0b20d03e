package org.capwright.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.FileErrors;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lets options take arithmetic and units, and says in plain words why a value is refused. */
final class TypedValues {
  /** The converter of an option that is in degrees. */
  static final class Angle implements ITypeConverter<Double> {
    @Override
    public Double convert(@Nullable String text) {
      return read(String.valueOf(text), given -> Quantity.ANGLE.read(given, LengthUnit.MILLIMETRE));
    }
  }

  private TypedValues() {}

  /** Call it after the subcommands have been added. */
  static void register(CommandLine commands) {
    commands
        .registerConverter(Path.class, FileErrors::path)
        .registerConverter(Length.class, text -> read(text, Length::new))
        .registerConverter(Double.class, text -> read(text, TypedValues::number))
        .registerConverter(double.class, text -> read(text, TypedValues::number))
        .registerConverter(Integer.class, text -> read(text, TypedValues::whole))
        .registerConverter(int.class, text -> read(text, TypedValues::whole));
  }

  static double number(String text) {
    return Quantity.NUMBER.read(text, LengthUnit.MILLIMETRE);
  }

  private static int whole(String text) {
    double value = number(text);
    if (value != (int) value) {
      throw new InputException("it is not a whole number");
    }
    return (int) value;
  }

  private static <T> T read(String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (InputException e) {
      throw new TypeConversionException("'" + text + "': " + e.getMessage());
    }
  }
}
