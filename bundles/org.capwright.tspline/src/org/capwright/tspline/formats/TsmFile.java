package org.capwright.tspline.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.text.Limits;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.InputException;

/** The records of a .tsm file, by kind. A record without operands is a deleted slot. */
final class TsmFile {
  /** One record, whose operands are read when they are needed. */
  final class Line {
    final int number = words.line();
    private final List<String> operands =
        IntStream.range(1, words.wordCount()).mapToObj(words::word).toList();

    boolean isDeleted() {
      return operands.isEmpty();
    }

    String word(int at) {
      if (at >= operands.size()) {
        throw fault("the record needs more values");
      }
      return operands.get(at);
    }

    int integer(int at) {
      try {
        return Integer.parseInt(word(at));
      } catch (NumberFormatException e) {
        throw fault(WordReader.quote(word(at)) + " is not a whole number; correct it");
      }
    }

    double real(int at) {
      try {
        double value = Double.parseDouble(word(at));
        if (!(Math.abs(value) <= Limits.LARGEST_NUMBER)) {
          throw fault(WordReader.quote(word(at)) + " is not a number below 1e30; correct it");
        }
        return value;
      } catch (NumberFormatException e) {
        throw fault(WordReader.quote(word(at)) + " is not a number; correct it");
      }
    }

    /** Returns the live record of some kind that an operand names. */
    Line refers(int at, String keyword) {
      int index = integer(at);
      List<Line> slots = all(keyword);
      if (index < 0 || index >= slots.size() || slots.get(index).isDeleted()) {
        throw fault(
            "the record refers to " + keyword + " " + index + ", which is missing or deleted");
      }
      return slots.get(index);
    }

    /** Returns the live records of some kind among those that all operands name. */
    Stream<Line> lists(String keyword) {
      List<Line> slots = all(keyword);
      return IntStream.range(0, operands.size())
          .filter(
              at ->
                  integer(at) < 0
                      || integer(at) >= slots.size()
                      || !slots.get(integer(at)).isDeleted())
          .mapToObj(at -> refers(at, keyword));
    }

    InputException fault(String message) {
      return words.fault(number, message);
    }
  }

  private final WordReader words;
  private final Map<String, List<Line>> records = new HashMap<>();

  TsmFile(WordReader words) throws IOException {
    this.words = words;
    while (words.next()) {
      records.computeIfAbsent(words.word(0), keyword -> new ArrayList<>()).add(new Line());
    }
  }

  List<Line> all(String keyword) {
    return records.getOrDefault(keyword, List.of());
  }

  Optional<Line> first(String keyword) {
    return all(keyword).stream().findFirst();
  }

  InputException fault(String message) {
    return words.fileFault(message);
  }
}
