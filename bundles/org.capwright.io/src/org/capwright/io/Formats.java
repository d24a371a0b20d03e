package org.capwright.io;

import java.nio.file.Path;
import java.util.List;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.extensions.Contribution;

/** The installed formats, and the choice among them by a file's name. */
public final class Formats {
  private final List<Format> formats;

  /** Uses just the given formats. */
  public Formats(List<Format> formats) {
    this.formats = List.copyOf(formats);
  }

  /**
   * Returns the formats that the plugin.xml files on the class path declare. This is for programs
   * outside OSGi.
   *
   * @throws InputException if one of those files is malformed
   */
  public static Formats fromClassPath() {
    return new Formats(
        Contribution.parseAll(
            "format", found -> Format.parse(found::attribute, found::instantiate)));
  }

  /**
   * Reads a file that holds the given kind of content, such as a control mesh.
   *
   * @throws InputException if the file is missing or faulty, or holds something else
   */
  public <T> T read(Path file, Class<T> type) {
    Object content = forReading(file).read(file, Progress.NONE).content();
    if (!type.isInstance(content)) {
      throw new InputException(file + ": the file does not hold a " + type.getSimpleName());
    }
    return type.cast(content);
  }

  /**
   * Writes a file with the default options, whole or not at all.
   *
   * @throws InputException if no format with that ending takes the content, or writing fails
   */
  public void write(Object content, Path file) {
    forWriting(file, content).write(content, file, ExportOptions.DEFAULT, Progress.NONE);
  }

  /** Returns every format, whether it is read or written. */
  public List<Format> all() {
    return formats;
  }

  /** Returns the formats that have a reader. */
  public List<Format> readable() {
    return formats.stream().filter(format -> format.reader().isPresent()).toList();
  }

  /** Returns the formats that take {@code content}: a surface, a control mesh or a spline. */
  public List<Format> writable(Object content) {
    return formats.stream().filter(format -> format.canWrite(content)).toList();
  }

  /**
   * Returns the format in which to read a file.
   *
   * @throws InputException if none has the file's ending
   */
  public Format forReading(Path file) {
    return choose(readable(), file, "read");
  }

  /**
   * Returns the format in which to write {@code content} to a file.
   *
   * @throws InputException if none of those that take the content has the file's ending
   */
  public Format forWriting(Path file, Object content) {
    return choose(writable(content), file, "write");
  }

  private static Format choose(List<Format> candidates, Path file, String verb) {
    for (Format format : candidates) {
      if (format.matches(file)) {
        return format;
      }
    }
    throw FileErrors.unknownEnding(
        file, verb, candidates.stream().flatMap(format -> format.endings().stream()));
  }
}
