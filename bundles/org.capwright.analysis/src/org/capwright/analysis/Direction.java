package org.capwright.analysis;

import java.util.Arrays;
import java.util.Locale;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;

/** Reads a direction as it is typed. */
public final class Direction {
  private Direction() {}

  /**
   * Returns the unit vector for an axis such as {@code z} or {@code -y}, or for three numbers such
   * as {@code 0,1,1}.
   *
   * @throws InputException if the text is neither, or the numbers are all 0
   */
  public static double[] read(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    double[] way = new double[3];
    if (word.matches("[-+]?[xyz]")) {
      way[word.charAt(word.length() - 1) - 'x'] = word.startsWith("-") ? -1 : 1;
      return way;
    }
    String[] numbers = word.split("\\s*,\\s*|\\s+", -1);
    try {
      Arrays.setAll(way, axis -> numbers.length == 3 ? Double.parseDouble(numbers[axis]) : 0);
    } catch (NumberFormatException e) {
      Arrays.fill(way, 0);
    }
    double length = Vectors.normalize(way);
    if (!(length > 0 && Double.isFinite(length))) {
      throw new InputException(
          "A direction is an axis such as z or -y, or three numbers such as 0,1,1 that are not all 0; not '"
              + text
              + "'");
    }
    return way;
  }
}
