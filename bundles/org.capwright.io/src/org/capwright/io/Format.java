package org.capwright.io;

import static org.capwright.kernel.extensions.Contribution.required;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.capwright.io.text.FileErrors;
import org.capwright.io.text.Limits;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file format: one {@code format} element of the extension point {@code
 * org.capwright.model.formats}.
 *
 * @param endings the endings of file names, in lower case without the dot; the usual one first
 */
public record Format(
    String id,
    String label,
    List<String> endings,
    Optional<FormatReader<?>> reader,
    Optional<FormatWriter<?>> writer) {

  /** Puts the endings in lower case. */
  public Format {
    endings = endings.stream().map(ending -> ending.toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * Reads the attributes {@code id}, {@code label}, {@code extensions} (separated by commas) and,
   * if they are there, {@code reader} and {@code writer}.
   *
   * @param attributes gives an attribute's value, or null
   * @param instances makes an instance of the class that an attribute names, given the attribute
   * @throws IllegalArgumentException if an attribute is missing or a class is of the wrong type
   */
  public static Format parse(
      Function<String, @Nullable String> attributes, Function<String, Object> instances) {
    String id = required(attributes, "id");
    Optional<FormatReader<?>> reader = Optional.empty();
    Optional<FormatWriter<?>> writer = Optional.empty();
    if (attributes.apply("reader") != null) {
      if (!(instances.apply("reader") instanceof FormatReader<?> instance)) {
        throw new IllegalArgumentException("The reader of " + id + " is not a FormatReader");
      }
      reader = Optional.of(instance);
    }
    if (attributes.apply("writer") != null) {
      if (!(instances.apply("writer") instanceof FormatWriter<?> instance)) {
        throw new IllegalArgumentException("The writer of " + id + " is not a FormatWriter");
      }
      writer = Optional.of(instance);
    }
    List<String> endings =
        Arrays.stream(required(attributes, "extensions").split(",")).map(String::strip).toList();
    return new Format(id, required(attributes, "label"), endings, reader, writer);
  }

  /** Tells whether a file's name has one of the endings, in any case. */
  public boolean matches(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return endings.stream().anyMatch(ending -> name.endsWith("." + ending));
  }

  /** Tells whether the format has a writer that takes {@code content}. */
  public boolean canWrite(Object content) {
    return writer.isPresent() && writer.get().contentType().isInstance(content);
  }

  /** Tells whether the format holds Bézier patches and no other kind of surface. */
  public boolean takesOnlyPatches() {
    return writer.isPresent() && writer.get().contentType() == PatchSurface.class;
  }

  /**
   * Reads a file with this format's reader.
   *
   * @throws InputException if the file is missing, unreadable or faulty
   */
  public Imported<?> read(Path file, Progress progress) {
    try {
      if (Files.size(file) > Limits.FILE_BYTES) {
        throw new InputException(
            file + ": the file is beyond the limit of " + (Limits.FILE_BYTES >> 30) + " GiB");
      }
      return reader.orElseThrow().read(file, progress);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  /**
   * Writes content that it {@link #canWrite}, whole or not at all.
   *
   * @throws InputException if the file cannot be written, or the format cannot hold the content
   */
  public void write(Object content, Path file, ExportOptions options, Progress progress) {
    try (WholeFile staged = stage(content, file, options, progress)) {
      staged.commit();
    }
  }

  /** Like {@link #write}, but leaves the commit to a caller who writes several files or none. */
  public WholeFile stage(Object content, Path file, ExportOptions options, Progress progress) {
    return stage(content, file, options, progress, note -> {});
  }

  /** Also passes on what the writer has to say of the file. */
  public WholeFile stage(
      Object content, Path file, ExportOptions options, Progress progress, Consumer<String> notes) {
    return WholeFile.stage(
        file,
        out -> {
          try {
            writeAs(writer.orElseThrow(), content, options, out, progress, notes);
          } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
          }
        });
  }

  private static <T> void writeAs(
      FormatWriter<T> writer,
      Object content,
      ExportOptions options,
      OutputStream out,
      Progress progress,
      Consumer<String> notes)
      throws IOException {
    writer.write(writer.contentType().cast(content), options, out, progress, notes);
  }
}
