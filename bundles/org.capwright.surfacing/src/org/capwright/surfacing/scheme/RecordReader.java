package org.capwright.surfacing.scheme;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;

/**
 * Steps through the lines of a document, up to the one that says {@code end}. Values are counted
 * from 0, after the keyword. Whatever is amiss gets an {@link InputException} with the file and
 * line.
 */
public final class RecordReader {
  private static final int LONGEST_QUOTE = 40;

  private final String source;
  private final String text;
  private final Progress progress;
  private final List<String> words = new ArrayList<>();
  private int offset;
  private int line;
  private boolean ended;

  /** Starts before the first record; {@code source} is the file's name for messages. */
  public RecordReader(String source, String text, Progress progress) {
    this.source = source;
    this.text = withoutPadding(text);
    this.progress = progress;
  }

  /** Goes to the next record, and tells whether there is one. */
  public boolean next() {
    if (ended) {
      return false;
    }
    if (!readLine()) {
      throw fault("the file stops before its end line, so it was cut short; use an earlier copy");
    }
    ended = keyword().equals("end");
    if (ended && readLine()) {
      throw fault("there is more after the end line; remove it");
    }
    return !ended;
  }

  /** Passes over the remaining records, but checks that the file is whole. */
  public void skipToEnd() {
    while (!ended) {
      next();
    }
  }

  /** Returns the current record's first word. */
  public String keyword() {
    return words.get(0);
  }

  /** Returns the number of values. */
  public int size() {
    return words.size() - 1;
  }

  /** Refuses a record with another number of values. */
  public void requireSize(int size) {
    if (size() != size) {
      throw fault(quote(keyword()) + " takes " + size + " value(s), not " + size());
    }
  }

  /** Returns a value as text, with its % escapes decoded. */
  public String word(int at) {
    try {
      return URLDecoder.decode(value(at), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw fault(quote(value(at)) + " has a % without two hexadecimal digits");
    }
  }

  /** Returns a finite number. */
  public double number(int at) {
    try {
      double number = Double.parseDouble(value(at));
      if (!Double.isFinite(number)) {
        throw fault(quote(value(at)) + " is not a finite number");
      }
      return number;
    } catch (NumberFormatException e) {
      throw fault(quote(value(at)) + " is not a number");
    }
  }

  /** Returns a value as a whole number, or refuses it. */
  public int integer(int at) {
    try {
      return Integer.parseInt(value(at));
    } catch (NumberFormatException e) {
      throw fault(quote(value(at)) + " is not a whole number");
    }
  }

  /** Returns, counted from 0, one of {@code count} things that the file counts from 1. */
  public int index(int at, int count) {
    int number = integer(at);
    if (number < 1 || number > count) {
      throw fault(number + " is not from 1 to " + count);
    }
    return number - 1;
  }

  /** Returns the record's line, for a fault that shows only later. */
  public int line() {
    return line;
  }

  /** Makes the error for this record. */
  public InputException fault(String cause) {
    return fault(line, cause);
  }

  /** Returns an error that names the source and the given line. */
  public InputException fault(int faultyLine, String cause) {
    return new InputException(source + ":" + faultyLine + ": " + cause);
  }

  /** Does some reading. A refusal that names no place is put down to the record reached by then. */
  public <T> T located(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith(source + ":") ? e : fault(cause);
    }
  }

  /** Makes the error for a record whose keyword means nothing here. */
  public InputException unexpected() {
    return fault("a line that starts with " + quote(keyword()) + " does not belong here");
  }

  /** Some programs leave NUL or Ctrl-Z at the end of a text file. */
  private static String withoutPadding(String text) {
    int end = text.length();
    while (end > 0 && "\0\032\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  private boolean readLine() {
    words.clear();
    while (words.isEmpty() && offset < text.length()) {
      int end = offset;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      Collections.list(new StringTokenizer(text.substring(offset, end), " \t\f"))
          .forEach(word -> words.add(word.toString()));
      offset = end + (text.startsWith("\r\n", end) ? 2 : 1);
      if (++line % 4096 == 0) {
        progress.report((double) end / text.length());
      }
    }
    return !words.isEmpty();
  }

  private String value(int at) {
    if (at >= size()) {
      throw fault(quote(keyword()) + " needs more values");
    }
    return words.get(at + 1);
  }

  private static String quote(String word) {
    String start = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "…" : word;
    return '"' + start.replaceAll("\\p{Cntrl}", "?") + '"';
  }
}
