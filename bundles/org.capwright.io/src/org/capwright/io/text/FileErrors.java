package org.capwright.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;

/** Puts the file system's failures into one line for the user. */
public final class FileErrors {
  private static final char UNREADABLE = 0xFFFD;

  private FileErrors() {}

  /** Says that no format can read or write a file, and lists the endings of those that could. */
  public static InputException unknownEnding(Path file, String verb, Stream<String> endings) {
    return new InputException(
        file
            + ": cannot "
            + verb
            + " a file with this ending; use one of ."
            + endings.distinct().sorted().collect(Collectors.joining(", .")));
  }

  /**
   * Takes a file's name as the user or a dialog gave it.
   *
   * @throws InputException if no file can have it, or the locale has garbled it
   */
  public static Path path(String name) {
    try {
      Path path = Path.of(name);
      // Java reads what the locale lacks as this mark. The file would get another name.
      if (name.indexOf(UNREADABLE) >= 0 && !Files.exists(path)) {
        throw outsideLocale(name);
      }
      return path;
    } catch (InvalidPathException e) {
      throw String.valueOf(e.getReason()).contains("unmappable")
          ? outsideLocale(name)
          : new InputException(name + ": no file can have this name: " + e.getReason(), e);
    }
  }

  public static InputException reading(Path file, IOException failure) {
    String reason = reason(file, failure, "there is no such file; check the name");
    return new InputException(file + ": cannot read it: " + reason, failure);
  }

  public static InputException writing(Path file, IOException failure) {
    String reason = reason(file, failure, "its folder does not exist; create the folder first");
    return new InputException(file + ": cannot write it: " + reason, failure);
  }

  private static InputException outsideLocale(String name) {
    String encoding = System.getProperty("native.encoding");
    return new InputException(
        name
            + ": the name has characters outside this locale ("
            + encoding
            + "); rename the file"
            + ("UTF-8".equals(encoding) ? "" : ", or use a locale such as LC_ALL=C.UTF-8"));
  }

  private static String reason(Path file, IOException failure, String ifMissing) {
    if (Files.isDirectory(file)) {
      return "it is a folder; name a file";
    }
    if (failure instanceof NoSuchFileException) {
      return ifMissing;
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    // The message of a FileSystemException may name the temporary file.
    return Objects.toString(
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage(),
        failure.getClass().getSimpleName());
  }
}
