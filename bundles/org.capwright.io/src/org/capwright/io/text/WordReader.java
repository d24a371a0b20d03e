package org.capwright.io.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;

/**
 * Reads a text file as statements of blank-separated words, whatever its encoding and line endings.
 * A {@code #} starts a comment, and a backslash at the end of a line continues the statement. NUL
 * and Ctrl-Z may follow the text.
 */
public final class WordReader implements Closeable {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++(?:\\.\\d*+|,\\d++)?|[.,]\\d++)(?:[eE][-+]?\\d++)?");
  private static final int LONGEST_QUOTE = 40;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final String source;
  private final Set<String> nameKeywords;
  private final TextFile characters;
  private final List<String> words = new ArrayList<>();
  private final StringBuilder lineText = new StringBuilder();
  private String lastLine = "";
  private long nulCount;
  private int firstNulLine;
  private int statementLength;
  private int line;
  private boolean sawDecimalPoint;
  private boolean sawDecimalComma;

  /**
   * Opens a file.
   *
   * @param nameKeywords keywords followed by a name or path, which may itself end in a backslash
   */
  public WordReader(Path file, Set<String> nameKeywords, Progress progress) throws IOException {
    this(file.toString(), new TextFile(file, StandardCharsets.ISO_8859_1, progress), nameKeywords);
  }

  /** Reads text that is in memory; {@code source} names it in messages. */
  public WordReader(String source, byte[] text, Progress progress) throws IOException {
    this(
        source,
        new TextFile(
            text.length, new ByteArrayInputStream(text), StandardCharsets.ISO_8859_1, progress),
        Set.of());
  }

  private WordReader(String source, TextFile characters, Set<String> nameKeywords) {
    this.source = source;
    this.characters = characters;
    this.nameKeywords = nameKeywords;
  }

  /** Shortens a word of the file, and strips its control characters, for use in a message. */
  public static String quote(String word) {
    String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
    return '"' + shown.replaceAll("\\p{C}", "?") + '"';
  }

  /** Moves to the next statement, and tells whether there is one. */
  public boolean next() throws IOException {
    words.clear();
    while (characters.peek() != TextFile.END) {
      if (words.isEmpty()) {
        line = characters.line();
        statementLength = 0;
      }
      int before = words.size();
      lastLine = readLine();
      split(lastLine);
      boolean continues = words.size() > before && takeContinuation();
      if (!continues && !words.isEmpty()) {
        return true;
      }
    }
    return !words.isEmpty();
  }

  /** Returns the line, from 1, on which the statement starts. */
  public int line() {
    return line;
  }

  public int wordCount() {
    return words.size();
  }

  /** Splits the statement anew, at a character and no longer at blanks. */
  public void splitAt(char separator) {
    String[] fields = String.join(" ", words).split(Pattern.quote(String.valueOf(separator)), -1);
    words.clear();
    Stream.of(fields).map(String::strip).forEach(words::add);
  }

  /** Returns a copy of the words. */
  public List<String> words() {
    return new ArrayList<>(words);
  }

  public String word(int index) {
    return words.get(index);
  }

  /**
   * Returns the rest of the line after its first word, as a name. Only a {@code #} between blanks
   * starts a comment there, as "Part #2" is a common name.
   */
  public String name() {
    int start = lastLine.indexOf(word(0));
    String rest =
        start < 0
            ? String.join(" ", words.subList(1, words.size()))
            : lastLine.substring(start + word(0).length());
    return rest.split("\\s#(\\s|$)", 2)[0].strip();
  }

  /** Returns the number of NUL characters that have followed the text. */
  public long nulCount() {
    return nulCount;
  }

  /** Reads a word as a finite number, with a decimal point or a decimal comma. */
  public double number(int index) {
    String word = word(index);
    if (!NUMBER.matcher(word).matches()) {
      throw fault(quote(word) + " is not a finite number; correct it");
    }
    double value = NumberInput.parseDouble(word.replace(',', '.'), true);
    if (Math.abs(value) > Limits.LARGEST_NUMBER) {
      throw fault(quote(word) + " is beyond the limit of 1e30; scale the model down");
    }
    return value;
  }

  /** Like {@link #number}, but refuses a file in which a comma might group thousands. */
  public double coordinate(int index) {
    double value = number(index);
    sawDecimalPoint |= word(index).indexOf('.') >= 0;
    sawDecimalComma |= word(index).indexOf(',') >= 0;
    if (sawDecimalPoint && sawDecimalComma) {
      throw fault(
          quote(word(index))
              + " is ambiguous, as the coordinates have both points and commas;"
              + " write decimal points only");
    }
    return value;
  }

  /** Reads text of the current statement as a whole number. */
  public int integer(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw fault(quote(text) + " is not a whole number below 2147483648; correct it");
    }
  }

  /** Returns an error at the current statement. */
  public InputException fault(String message) {
    return fault(line, message);
  }

  public InputException fault(int atLine, String message) {
    return new InputException(source + ":" + atLine + ": " + message);
  }

  /** Returns an error of the file as a whole. */
  public InputException fileFault(String message) {
    return new InputException(source + ": " + message);
  }

  @Override
  public void close() throws IOException {
    characters.close();
  }

  private String readLine() throws IOException {
    lineText.setLength(0);
    boolean isAscii = true;
    for (int c = characters.read(); c != '\n' && c != TextFile.END; c = characters.read()) {
      if (c == 0) {
        firstNulLine = nulCount++ == 0 ? characters.line() : firstNulLine;
      } else if (nulCount > 0 && !isBlank((char) c)) {
        throw fault(firstNulLine, "this is not a text file; export the mesh as text");
      } else if (++statementLength > Limits.CHARACTERS) {
        throw fault("the line is beyond the limit of " + Limits.CHARACTERS + " characters");
      } else {
        lineText.append((char) c);
        isAscii &= c < 0x80;
      }
    }
    boolean isBytes = characters.encoding().equals(StandardCharsets.ISO_8859_1);
    return isBytes && !isAscii ? decoded(lineText.toString()) : lineText.toString();
  }

  /** Text in a code page is hardly ever valid UTF-8, so that tells the two apart. */
  private static String decoded(String line) {
    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, WESTERN);
    }
  }

  private void split(String text) {
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean ends = at == text.length() || startsComment(text, at);
      if (ends || isBlank(text.charAt(at))) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        if (ends) {
          return;
        }
        start = at + 1;
      }
    }
  }

  /** Old C libraries print what is not a number as 1.#QNAN or 1.#INF: that is not a comment. */
  private static boolean startsComment(String text, int at) {
    return text.charAt(at) == '#' && (at == 0 || ".,".indexOf(text.charAt(at - 1)) < 0);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == DOS_END_OF_FILE;
  }

  private boolean takeContinuation() {
    int last = words.size() - 1;
    String word = words.get(last);
    if (word.equals("\\")) {
      words.remove(last);
      return true;
    }
    if (word.endsWith("\\") && !nameKeywords.contains(words.get(0).toLowerCase(Locale.ROOT))) {
      words.set(last, word.substring(0, word.length() - 1));
      return true;
    }
    return false;
  }
}
