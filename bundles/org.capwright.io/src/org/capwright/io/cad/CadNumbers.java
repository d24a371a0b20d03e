package org.capwright.io.cad;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.capwright.io.text.Limits;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;

/** The numbers of STEP and IGES files. */
final class CadNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[EeDd][-+]?\\d++)?");

  private CadNumbers() {}

  /** Reads a finite number, whose exponent may follow a D as in Fortran. */
  static double parse(String word) {
    double value =
        NUMBER.matcher(word).matches()
            ? Double.parseDouble(word.replace('D', 'E').replace('d', 'E'))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InputException(WordReader.quote(word) + " is not a finite number; correct it");
    }
    return value;
  }

  static int whole(double number) {
    if (number != (int) number) {
      throw new InputException(number + " stands where a whole number belongs");
    }
    return (int) number;
  }

  /** Returns the weights, or null if they are all the same and so have no effect. */
  static double @Nullable [] effective(double[] weights) {
    for (double weight : weights) {
      if (weight < 1 / Limits.LARGEST_NUMBER || weight > Limits.LARGEST_NUMBER) {
        throw new InputException("the weight " + weight + " is not from 1e-30 to 1e30");
      }
    }
    return Arrays.stream(weights).allMatch(weight -> weight == weights[0]) ? null : weights;
  }
}
