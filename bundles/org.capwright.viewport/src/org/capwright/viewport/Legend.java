package org.capwright.viewport;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.Swatch;
import org.capwright.kernel.colouring.ValueMap;

/**
 * What the colours of a shading mean. It has no entries if they mean nothing.
 *
 * @param ticks the values along a ramp, from top to bottom; none without a ramp
 * @param bar the ramp's colours in thin slices, from top to bottom
 * @param swatches the colours that stand alone
 */
public record Legend(String title, List<Swatch> ticks, List<Integer> bar, List<Swatch> swatches) {
  static final Legend NONE = new Legend("", List.of(), List.of(), List.of());

  private static final int SLICES = 144;

  static Legend of(SeamMap map, UnaryOperator<String> terms) {
    return ofSwatches(
        terms.apply(map.title()),
        map.kinds().stream()
            .map(kind -> new Swatch(terms.apply(kind.label()), kind.rgb()))
            .toList());
  }

  static Legend of(ValueMap map, UnaryOperator<String> terms) {
    String title = terms.apply(map.title());
    List<Swatch> ticks =
        DoubleStream.of(1, 0.75, 0.5, 0.25, 0)
            .mapToObj(share -> new Swatch(format(value(map, share)), colour(map, share)))
            .toList();
    List<Integer> bar =
        IntStream.range(0, SLICES)
            .mapToDouble(slice -> 1 - (slice + 0.5) / SLICES)
            .mapToObj(
                share ->
                    map.alert().filter(alert -> alert.contains(value(map, share))).isPresent()
                        ? Palette.ALERT
                        : colour(map, share))
            .toList();
    return new Legend(
        map.unit().isEmpty() ? title : title + " (" + map.unit() + ")",
        ticks,
        bar,
        map.alert().stream()
            .map(
                alert ->
                    new Swatch(format(alert.low()) + " … " + format(alert.high()), Palette.ALERT))
            .toList());
  }

  static Legend ofConstructions(
      PatchLayout layout, UnaryOperator<String> terms, UnaryOperator<String> names) {
    return ofSwatches(
        terms.apply("Construction"),
        IntStream.range(0, layout.patchCount())
            .mapToObj(layout::construction)
            .distinct()
            .sorted()
            .map(id -> new Swatch(StrokeFont.orElse(names.apply(id), id), Palette.construction(id)))
            .toList());
  }

  private static Legend ofSwatches(String title, List<Swatch> swatches) {
    return new Legend(title, List.of(), List.of(), swatches);
  }

  boolean isEmpty() {
    return ticks.isEmpty() && swatches.isEmpty();
  }

  /** Writes a number to four digits, without trailing zeros. */
  static String format(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
    boolean plain = value == 0 || Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6;
    return plain
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", value);
  }

  private static double value(ValueMap map, double share) {
    double value = (1 - share) * map.range().low() + share * map.range().high();
    return Math.abs(value) < 1e-12 * (map.range().high() - map.range().low()) ? 0 : value;
  }

  private static int colour(ValueMap map, double share) {
    List<Integer> colours = map.colours();
    double place = share * (colours.size() - 1);
    int stop = Math.min(colours.size() - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = colours.get(stop) >> shift & 255;
      int to = colours.get(stop + 1) >> shift & 255;
      rgb |= (int) Math.round(from + (place - stop) * (to - from)) << shift;
    }
    return rgb;
  }
}
