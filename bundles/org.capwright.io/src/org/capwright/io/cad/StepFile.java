package org.capwright.io.cad;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.Progress;

/** The syntax of a STEP file (ISO 10303-21): header, numbered instances, lists and strings. */
final class StepFile {
  private static final int ITEMS_PER_LINE = 8;

  private final AsciiWriter text;
  private int lastId;

  StepFile(OutputStream out) {
    text = new AsciiWriter(out);
  }

  /** Quotes text. An apostrophe is given by its code: a doubled one can derail Open CASCADE. */
  static String string(String value) {
    var quoted = new StringBuilder("'");
    for (int c : value.codePoints().toArray()) {
      if (c >= ' ' && c <= '~' && c != '\'' && c != '\\') {
        quoted.append((char) c);
      } else {
        String format = Character.isBmpCodePoint(c) ? "\\X2\\%04X\\X0\\" : "\\X4\\%08X\\X0\\";
        quoted.append(String.format(Locale.ROOT, format, c));
      }
    }
    return quoted.append('\'').toString();
  }

  static String reference(int id) {
    return "#" + id;
  }

  static String references(int... ids) {
    return list(ids.length, (list, k) -> list.append('#').append(ids[k]));
  }

  static String list(List<String> items) {
    return list(items.size(), (list, k) -> list.append(items.get(k)));
  }

  static String list(String... items) {
    return list(List.of(items));
  }

  /** Returns a list, on several lines if it is long. */
  static String list(int count, ObjIntConsumer<StringBuilder> item) {
    var list = new StringBuilder(10 * count).append('(');
    for (int k = 0; k < count; k++) {
      if (k > 0) {
        list.append(k % ITEMS_PER_LINE == 0 ? ",\n" : ",");
      }
      item.accept(list, k);
    }
    return list.append(')').toString();
  }

  static String logical(boolean value) {
    return value ? ".T." : ".F.";
  }

  /** Returns an entity's name with its attributes. */
  static String entity(String type, String... attributes) {
    return type + "(" + String.join(",", attributes) + ")";
  }

  /** Returns an instance of several entities, which must come in alphabetical order. */
  static String complex(String... entities) {
    return "(" + String.join("\n", entities) + ")";
  }

  void begin(String name, Instant time) throws IOException {
    String stamp = string(time.truncatedTo(ChronoUnit.SECONDS).toString());
    String system = "'Capwright'";
    text.line("ISO-10303-21;");
    text.line("HEADER;");
    text.line("FILE_DESCRIPTION(('B-spline faces'),'2;1');");
    text.line(entity("FILE_NAME", string(name), stamp, "('')", "('')", system, system, "''") + ";");
    text.line("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));");
    text.line("ENDSEC;");
    text.line("DATA;");
  }

  /** Writes an instance and returns the reference to it. */
  String add(String type, String... attributes) throws IOException {
    return reference(instance(entity(type, attributes)));
  }

  /** Writes instances, whose text several threads make, and returns the number of the first. */
  int addAll(int count, IntFunction<String> instance, Progress progress) throws IOException {
    int first = lastId + 1;
    lastId = Math.addExact(lastId, count);
    text.lines(
        count,
        (line, k) ->
            line.append('#').append(first + k).append('=').append(instance.apply(k)).append(';'),
        progress);
    return first;
  }

  String addComplex(String... entities) throws IOException {
    return reference(instance(complex(entities)));
  }

  void end() throws IOException {
    text.line("ENDSEC;");
    text.line("END-ISO-10303-21;");
  }

  int instance(String body) throws IOException {
    text.line("#" + ++lastId + "=" + body + ";");
    return lastId;
  }
}
