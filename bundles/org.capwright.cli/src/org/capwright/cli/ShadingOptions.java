package org.capwright.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.capwright.analysis.Direction;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.ShadingInfo;
import org.capwright.model.Specimen;
import org.capwright.model.Values;
import picocli.CommandLine.Option;

/** The options of {@code render} that choose a shading and set its fields. */
final class ShadingOptions {
  @Option(
      names = "--shading",
      paramLabel = "MODE",
      description =
          "shaded (default), layout, highlight, zebra, environment, gauss, mean, continuity, draft, thickness, radius, deviation, or a plug-in's.")
  String id = "shaded";

  @Option(
      names = "--pull",
      paramLabel = "DIRECTION",
      description = "For draft: an axis such as z (default) or -y, or X,Y,Z.")
  Optional<String> pull = Optional.empty();

  @Option(
      names = "--limit",
      paramLabel = "VALUE",
      description = "The least draft, thickness or radius; what is below is red.")
  Optional<String> limit = Optional.empty();

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Set any field of the shading.")
  Map<String, String> fields = new LinkedHashMap<>();

  @Option(
      names = "--range",
      paramLabel = "LOW,HIGH",
      description = "The values at the ends of the legend, in its unit.")
  Optional<String> range = Optional.empty();

  /** Finds the wrong usage that shows before the input is read. */
  void check(Extensions extensions, ModelOptions options) {
    usage(options, "--shading", () -> extensions.shading(id));
    pull.ifPresent(text -> usage(options, "--pull", () -> Direction.read(text)));
    range.ifPresent(text -> usage(options, "--range", () -> range(text)));
  }

  Colouring colouring(Specimen specimen, ModelOptions options) {
    ShadingInfo shading = specimen.extensions().shading(id);
    List<Field> known = shading.fields(specimen);
    Map<String, String> typed = new LinkedHashMap<>(fields);
    pull.ifPresent(text -> typed.put("pull", text));
    limit.ifPresent(text -> typed.put("limit", text));
    Map<String, Object> values = new HashMap<>();
    typed.forEach(
        (key, text) -> {
          Field field =
              known.stream()
                  .filter(any -> any.key().equals(key))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          options.wrongUsage(
                              "the shading "
                                  + id
                                  + " has no "
                                  + key
                                  + "; "
                                  + (known.isEmpty()
                                      ? "it has no fields"
                                      : "its fields are "
                                          + known.stream()
                                              .map(Field::key)
                                              .collect(Collectors.joining(", ")))));
          values.put(
              key,
              usage(
                  options,
                  key + " '" + text + "'",
                  () -> value(field, text, specimen.state().unit())));
        });
    usage(options, "--shading " + id, () -> new Values(known, values));
    Colouring colouring = shading.colouring(specimen, values);
    if (range.isPresent() && !(colouring instanceof ValueMap)) {
      throw options.wrongUsage("the shading " + id + " has no range");
    }
    return colouring instanceof ValueMap map && range.isPresent()
        ? map.withRange(range(range.get()))
        : colouring;
  }

  /** Makes wrong usage of a refusal. */
  static <T> T usage(ModelOptions options, String what, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw options.wrongUsage(what + ": " + e.getMessage());
    }
  }

  private static Object value(Field field, String text, LengthUnit unit) {
    return switch (field.kind()) {
      case NUMBER, COUNT -> Quantity.NUMBER.read(text, unit);
      case LENGTH -> Quantity.LENGTH.read(text, unit);
      case ANGLE -> Quantity.ANGLE.read(text, unit);
      case TOGGLE -> List.of("on", "off").contains(text) ? (Object) text.equals("on") : text;
      default -> text;
    };
  }

  private static Range range(String text) {
    String[] ends = text.split(",", -1);
    if (ends.length != 2) {
      throw new InputException("it takes two numbers, like -0.5,0.5");
    }
    return new Range(TypedValues.number(ends[0]), TypedValues.number(ends[1]));
  }
}
