package org.capwright.io.polygon;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the names of objects in an OBJ file. */
final class ObjNames {
  private ObjNames() {}

  /**
   * Returns the line, without its ending, that starts an object. What would end the line, start a
   * comment or join the next line becomes an underscore.
   */
  static String statement(String name) {
    return "o "
        + name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]|(?<!\\S)#(?!\\S)|\\\\(?=\\p{Z}*(#|$))", "_");
  }

  static void write(String name, OutputStream out) throws IOException {
    out.write((statement(name) + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
