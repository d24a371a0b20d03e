package org.capwright.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Runs of points as text: blanks between coordinates, ";" between points and "|" between runs. A
 * run that ends at its first point is closed.
 */
public final class Polylines {
  private Polylines() {}

  /** Returns a text with one more run, given by x, y and z of each point. */
  public static String added(String text, List<double[]> points) {
    String run =
        points.stream()
            .map(
                point ->
                    DoubleStream.of(point)
                        .mapToObj(Polylines::word)
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("; "));
    return text.isBlank() ? run : text.strip() + " | " + run;
  }

  /** Returns x, y and z of each point of each run, unless the text is not of this form. */
  public static Optional<List<double[][]>> read(String text) {
    try {
      return Optional.of(
          Stream.of(text.split("\\|"))
              .filter(run -> !run.isBlank())
              .map(
                  run ->
                      Stream.of(run.strip().split(";"))
                          .map(Polylines::point)
                          .toArray(double[][]::new))
              .toList());
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static double[] point(String text) {
    double[] point =
        Stream.of(text.strip().split("\\s+"))
            .mapToDouble(word -> new BigDecimal(word.replace(',', '.')).doubleValue())
            .toArray();
    if (point.length != 3 || !DoubleStream.of(point).allMatch(Double::isFinite)) {
      throw new NumberFormatException(text);
    }
    return point;
  }

  private static String word(double coordinate) {
    return BigDecimal.valueOf(coordinate).stripTrailingZeros().toPlainString();
  }
}
