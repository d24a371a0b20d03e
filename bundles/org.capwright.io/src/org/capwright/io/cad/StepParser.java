package org.capwright.io.cad;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.capwright.io.cad.StepInstance.Part;
import org.capwright.io.text.Limits;
import org.capwright.io.text.TextFile;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.InputException;

/** Reads the syntax of a STEP file (ISO 10303-21) into its instances. */
final class StepParser {
  /** The bulk of a file that no surface needs. */
  private static final Set<String> UNUSED = Set.of("PCURVE", "DEFINITIONAL_REPRESENTATION");

  private final Path file;
  private final TextFile in;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> types = new HashMap<>();

  StepParser(Path file, TextFile in) {
    this.file = file;
    this.in = in;
  }

  /** Returns the instances by their numbers, in the order of the file. */
  Map<Long, StepInstance> instances() throws IOException {
    if (in.peek() == TextFile.END) {
      throw new InputException(file + ": the file is empty; export the model again");
    }
    if (!isInWord(peek()) || !word().equals("ISO-10303-21")) {
      throw fault("a STEP file starts with \"ISO-10303-21\"; check the file's ending");
    }
    Map<Long, StepInstance> instances = new LinkedHashMap<>();
    while (true) {
      expect(';');
      if (peek() == '#') {
        StepInstance instance = instance();
        if (instances.put(instance.id(), instance) != null) {
          throw fault("#" + instance.id() + " is defined twice");
        }
      } else if (word().equals("END-ISO-10303-21")) {
        return instances;
      } else if (peek() == '(') {
        list("", 0);
      }
    }
  }

  private StepInstance instance() throws IOException {
    int line = in.line();
    long id = reference();
    expect('=');
    List<Part> parts = new ArrayList<>();
    boolean isComplex = accept('(');
    do {
      Part part = list(word(), 0);
      parts.add(UNUSED.contains(part.type()) ? new Part(part.type(), List.of()) : part);
    } while (isComplex && !accept(')'));
    return new StepInstance(id, line, List.copyOf(parts));
  }

  private Part list(String type, int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw fault("lists are nested beyond the limit of " + Limits.NESTING);
    }
    expect('(');
    List<Object> values = new ArrayList<>();
    if (!accept(')')) {
      do {
        values.add(value(depth));
      } while (accept(','));
      expect(')');
    }
    return new Part(types.computeIfAbsent(type, same -> same), List.copyOf(values));
  }

  private Object value(int depth) throws IOException {
    int first = peek();
    return switch (first) {
      case '(' -> list("", depth + 1);
      case '#' -> new StepInstance.Reference(reference());
      case '\'', '"' -> string();
      case '$', '*' -> new StepInstance.Word(Character.toString(in.read()));
      default -> {
        String word = word();
        if (word.startsWith(".") && word.endsWith(".")) {
          yield new StepInstance.Word(word);
        }
        yield peek() == '(' ? list(word, depth + 1) : Double.valueOf(number(word));
      }
    };
  }

  private double number(String word) {
    try {
      return CadNumbers.parse(word);
    } catch (InputException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  private long reference() throws IOException {
    expect('#');
    String digits = word();
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw fault(WordReader.quote(digits) + " is not the number of an instance");
    }
  }

  private String string() throws IOException {
    int quote = in.read();
    text.setLength(0);
    while (true) {
      int next = take();
      if (next == quote && in.peek() != quote) {
        return StepText.decode(text.toString());
      }
      if (next != '\n') {
        append(next == quote ? in.read() : next);
      }
    }
  }

  private String word() throws IOException {
    if (!isInWord(peek())) {
      throw unexpected("a word or a number");
    }
    text.setLength(0);
    while (isInWord(in.peek())) {
      append(in.read());
    }
    if (in.peek() == TextFile.END) {
      throw cutShort();
    }
    return text.toString().toUpperCase(Locale.ROOT);
  }

  private static boolean isInWord(int c) {
    return c < 0x80 && Character.isLetterOrDigit(c) || c > 0 && "_-+.!".indexOf(c) >= 0;
  }

  private void append(int c) {
    if (text.append((char) c).length() > Limits.CHARACTERS) {
      throw fault("a word or string is beyond the limit of " + Limits.CHARACTERS + " characters");
    }
  }

  /** Returns the next character that is neither blank nor in a comment. */
  private int peek() throws IOException {
    while (true) {
      int next = in.peek();
      if (next != '/' && next > ' ') {
        return next;
      }
      if (take() == '/') {
        if (take() != '*') {
          throw fault("a slash stands outside any string or comment");
        }
        for (int last = 0, now = take(); last != '*' || now != '/'; now = take()) {
          last = now;
        }
      }
    }
  }

  private int take() throws IOException {
    if (in.peek() == TextFile.END) {
      throw cutShort();
    }
    return in.read();
  }

  private boolean accept(char wanted) throws IOException {
    return peek() == wanted && in.read() == wanted;
  }

  private void expect(char wanted) throws IOException {
    if (!accept(wanted)) {
      throw unexpected("\"" + wanted + "\"");
    }
  }

  private InputException unexpected(String wanted) throws IOException {
    String found = WordReader.quote(Character.toString(in.peek()));
    return fault(found + " stands where " + wanted + " belongs; export the model again");
  }

  private InputException cutShort() {
    return fault("the file ends before \"END-ISO-10303-21;\", so it is cut short; export it again");
  }

  private InputException fault(String message) {
    return new InputException(file + ":" + in.line() + ": " + message);
  }
}
