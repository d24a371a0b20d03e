package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.capwright.model.Extensions;

/** The outcome of one command. */
record Run(int exit, String out, String err) {
  /** A cube of side 2, as OBJ. */
  static final String CUBE =
      """
      v 0 0 0
      v 2 0 0
      v 2 2 0
      v 0 2 0
      v 0 0 2
      v 2 0 2
      v 2 2 2
      v 0 2 2
      f 4 3 2 1
      f 5 6 7 8
      f 1 2 6 5
      f 2 3 7 6
      f 3 4 8 7
      f 4 1 5 8
      """;

  static Run of(Object... words) {
    return with(Extensions.installed(), words);
  }

  static Run with(Extensions extensions, Object... words) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exit =
        MainCommand.run(
            extensions,
            new Terminal(new PrintWriter(out), new PrintWriter(err), false),
            Arrays.stream(words).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  static Path sample(String name) {
    return Path.of("../../samples", name + ".obj");
  }

  /** Returns a member of a successful run's JSON, such as {@code mesh.faces}. */
  JsonElement get(String path) {
    assertEquals(0, exit, err);
    JsonElement element = JsonParser.parseString(out);
    for (String key : path.split("\\.")) {
      element =
          element.isJsonArray()
              ? element.getAsJsonArray().get(Integer.parseInt(key))
              : element.getAsJsonObject().get(key);
    }
    return element;
  }

  double number(String path) {
    return get(path).getAsDouble();
  }

  String text(String path) {
    return get(path).isJsonPrimitive() ? get(path).getAsString() : get(path).toString();
  }

  void assertBadInput(String expected) {
    assertEquals(1, exit, err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.contains(expected), err);
  }
}
