package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.InputException;

/** The free-format parameters of an IGES entity, or of the global section, counted from 0. */
final class IgesParameters {
  private static final int LONGEST_COUNT = 8;

  private final List<String> values = new ArrayList<>();

  /** Splits text at a delimiter, up to the terminator. Hollerith strings may hold both. */
  IgesParameters(CharSequence text, char delimiter, char terminator) {
    var value = new StringBuilder();
    boolean isString = false;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == delimiter || next == terminator) {
        values.add(value.toString());
        value.setLength(0);
        isString = false;
        if (next == terminator) {
          return;
        }
      } else if (next == 'H' && !isString && isCount(value)) {
        int end = Math.min(text.length(), at + 1 + Integer.parseInt(value.toString()));
        value.setLength(0);
        value.append(text, at + 1, end);
        at = end - 1;
        isString = true;
      } else if (next != ' ') {
        value.append(next);
      }
    }
    throw new InputException("the parameters do not end in \"" + terminator + "\"");
  }

  int size() {
    return values.size();
  }

  /** Returns a string; one that was left out is empty. */
  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  /** Returns a number, or its default if it was left out. */
  double number(int index, double ifMissing) {
    return text(index).isEmpty() ? ifMissing : CadNumbers.parse(text(index));
  }

  double[] numbers(int first, int count) {
    requireRoom(first, count);
    double[] numbers = new double[count];
    for (int k = 0; k < count; k++) {
      numbers[k] = number(first + k, 0);
    }
    return numbers;
  }

  int integer(int index) {
    return CadNumbers.whole(number(index, 0));
  }

  /** Refuses a count that the parameters from {@code first} on cannot hold. */
  void requireRoom(int first, double count) {
    if (count < 0 || first + count > values.size()) {
      throw new InputException("its counts claim more parameters than it has");
    }
  }

  private static boolean isCount(StringBuilder value) {
    return !value.isEmpty()
        && value.length() <= LONGEST_COUNT
        && value.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
